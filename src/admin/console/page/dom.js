// Building blocks. Text only ever becomes a text node, never markup.

/** @typedef {Node | string | number | null | undefined | false} Leaf */
/** @typedef {Leaf | Leaf[] | Leaf[][]} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {string | Partial<HTMLElementTagNameMap[Name]>} properties A string is the class.
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Name]}
 */
export function element(name, properties, ...children) {
  const made = document.createElement(name);
  Object.assign(made, typeof properties === "string" ? { className: properties } : properties);
  return fill(made, ...children);
}

/**
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 * @returns {Parent}
 */
export function fill(parent, ...children) {
  const leaves = children.flat(2).filter((leaf) => leaf || leaf === 0);
  parent.replaceChildren(...leaves.map((leaf) => (leaf instanceof Node ? leaf : String(leaf))));
  return parent;
}

/** @param {string} word @param {string} [kind] */
export const tag = (word, kind = word) => element("span", `tag ${kind.toLowerCase()}`, word);

/** @param {string[]} words */
export const tags = (words) =>
  element(
    "div",
    "line",
    words.map((word) => tag(word, "")),
  );

/** @param {string} text */
export const quiet = (text) => element("span", "quiet", text);

/** @param {string} name @param {HTMLElement} control @param {string} [className] */
export const field = (name, control, className = "") => element("label", className, name, control);

/** @param {string | number | null | undefined} value @param {Partial<HTMLInputElement>} [properties] */
export const input = (value, properties = {}) =>
  element("input", { value: String(value ?? ""), autocomplete: "off", spellcheck: false, ...properties });

/** @param {string} name @param {HTMLInputElement} box */
export const check = (name, box) => element("label", "check", box, name);

/** @param {boolean} checked */
export const checkbox = (checked) => element("input", { type: "checkbox", checked });

/** @param {Record<string, string>} choices Their names by value. @param {string} [value] */
export function select(choices, value = "") {
  const option = (/** @type {[string, string]} */ [key, name]) =>
    element("option", { value: key, selected: key === value }, name);
  return element("select", "", Object.entries(choices).map(option));
}

/** @param {string} name @param {() => unknown} action @param {string} [className] @param {string} [label] */
export function button(name, action, className = "", label) {
  const made = element("button", { type: "button", className, onclick: () => attempt(action) }, name);
  if (label) made.ariaLabel = made.title = label;
  return made;
}

/** @param {string[]} headings @param {Child[][]} rows @param {string} whenEmpty */
export function table(headings, rows, whenEmpty) {
  if (rows.length === 0) return element("p", "empty", whenEmpty);
  const head = element(
    "tr",
    "",
    headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  const body = rows.map((cells) =>
    element(
      "tr",
      "",
      cells.map((cell) => element("td", "", cell)),
    ),
  );
  const whole = element("table", "", element("thead", "", head), element("tbody", "", body));
  return element("div", { className: "scroll", tabIndex: 0 }, whole);
}

/** @param {number} offset @param {number} size @param {number} total @param {(offset: number) => unknown} go */
export function pager(offset, size, total, go) {
  const last = Math.max(0, Math.ceil(total / size) - 1) * size;
  const step = (/** @type {string} */ name, /** @type {number} */ to) =>
    Object.assign(
      button(name, () => go(to), "small"),
      { disabled: to === offset, id: `page-${name}` },
    );
  const [from, to, all] = [offset + 1, Math.min(offset + size, total), total].map((n) => n.toLocaleString());
  const steps = [
    step("First", 0),
    step("Previous", Math.max(0, offset - size)),
    step("Next", Math.min(last, offset + size)),
    step("Last", last),
  ];
  return total > 0 && element("div", "pager", element("span", "", `${from}–${to} of ${all}`), total > size && steps);
}

/** @param {string} title @param {string} purpose @param {Child} [action] */
export const heading = (title, purpose, action) =>
  element("header", "", element("div", "", element("h1", "", title), element("p", "quiet", purpose)), action);

/** @param {string} time */
export const moment = (time) => element("time", { dateTime: time, title: time }, new Date(time).toLocaleString());

/** @param {number[]} ids */
export const ruleLinks = (ids) =>
  element(
    "span",
    "line",
    ids.map((id) => element("a", { href: `#rules?search=%23${id}` }, `#${id}`)),
  );

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

let noticeTimer = 0;

/** @param {string} text */
export function notify(text) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), 8000);
}

/** Runs an action, and shows why if it fails. @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(messageOf(error));
  }
}

/**
 * Keeps a part of the page in step with the latest call of `draw`, however its answers are ordered.
 * @param {HTMLElement} place
 * @param {() => Promise<Child[]>} draw
 */
export function refresher(place, draw) {
  let latest = 0;
  return async () => {
    const turn = ++latest;
    const content = await draw().catch((error) => [element("p", "empty problem", messageOf(error))]);
    if (turn !== latest) return;
    const focused = place.contains(document.activeElement) && document.activeElement?.id;
    fill(place, ...content);
    if (focused) document.getElementById(focused)?.focus();
  };
}

/** Calls `action` once the typing pauses. @param {HTMLElement} control @param {() => unknown} action */
export function whileTyping(control, action) {
  let timer = 0;
  control.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => attempt(action), 200);
  });
}

/**
 * A modal form. It stays open, with the reason, if `submit` throws, and without one if that gives false.
 * @param {{title: string, content: Child, verb?: string, submit?: () => unknown, large?: boolean}} form
 * @returns {Promise<boolean>} Whether it was submitted.
 */
export function ask({ title, content, verb, submit, large }) {
  const problem = element("p", { className: "problem", role: "alert" });
  const confirm = verb ? element("button", "primary", verb) : undefined;
  const footer = element(
    "footer",
    "",
    problem,
    button(verb ? "Cancel" : "Close", () => dialog.close()),
    confirm,
  );
  const form = element("form", "", element("h2", "", title), element("div", "content stack", content), footer);
  /** @type {HTMLDialogElement} */
  const dialog = element("dialog", { className: large ? "large" : "", ariaLabel: title }, form);
  let isBusy = false;
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (isBusy || !verb) return;
    isBusy = true;
    problem.textContent = "";
    try {
      if ((await submit?.()) !== false) dialog.close("done");
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    isBusy = false;
  };
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "done");
    };
  });
}
