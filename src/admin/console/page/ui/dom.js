// Building blocks. Text only ever becomes a text node, never markup.

import { encode } from "../server.js";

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

/** @param {Child} child @returns {(Node | string)[]} */
function leaves(child) {
  if (Array.isArray(child)) return child.flatMap(leaves);
  if (child instanceof Node) return [child];
  return child || child === 0 ? [String(child)] : [];
}

/** @template {HTMLElement} Parent @param {Parent} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...leaves(children));
  return parent;
}

/** @param {string} word @param {string} [kind] */
export const tag = (word, kind = word) => element("span", `tag ${kind.toLowerCase()}`, word);

/** @param {Child[]} children */
export const line = (...children) => element("div", "line", children);

/** @param {string[]} words */
export const tags = (words) => line(words.map((word) => tag(word, "")));

/** @param {string} text */
export const quiet = (text) => element("span", "quiet", text);

/** @param {string} text */
export const warning = (text) => element("p", "warning", text);

/** @param {string} title @param {Child[]} content */
export const section = (title, ...content) => element("section", "stack", element("h3", "", title), content);

/** @param {[string, Child][]} pairs Those without a value are left out. */
export function definitions(pairs) {
  const given = pairs.filter(([, value]) => leaves(value).length > 0);
  const rows = given.map(([name, value]) => [element("dt", "", name), element("dd", "", value)]);
  return given.length > 0 && element("dl", "", rows);
}

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} page @param {Query} query @param {Child} text */
export const link = (page, query, text) => element("a", { href: `#${page}?${encode(query)}` }, text);

/** @param {number[]} ids */
export const ruleLinks = (ids) =>
  ids.length > 0 && line(ids.map((id) => link("rules", { search: `#${id}` }, `#${id}`)));

/** @param {Subject} who */
export const subject = ({ kind, name }) =>
  name ? [quiet(`${kind} `), name] : kind === "signed_in" ? "anyone signed in" : kind;

let lastId = 0;

export const uniqueId = () => `id-${++lastId}`;

/** @param {string} name @param {Control} control @param {string} [className] */
export function field(name, control, className = "") {
  control.id ||= uniqueId();
  return element("div", `field ${className}`, element("label", { htmlFor: control.id }, name), control);
}

/** @param {string | number | null | undefined} value @param {Partial<HTMLInputElement>} [properties] */
export const input = (value, properties = {}) =>
  element("input", { autocomplete: "off", spellcheck: false, ...properties, value: String(value ?? "") });

/** @param {string | null | undefined} value @param {Partial<HTMLInputElement>} [properties] */
export const dateInput = (value, properties) =>
  input(value, { type: "date", min: "1900-01-01", max: "9999-12-31", ...properties });

/** What is typed, or nothing. @param {Control} control */
export const typed = (control) => control.value.trim() || undefined;

/** @param {string} name @param {HTMLInputElement} box */
export const check = (name, box) => element("div", "field", element("label", "check", box, name));

/** @param {boolean | undefined} checked */
export const checkbox = (checked) => element("input", { type: "checkbox", checked: Boolean(checked) });

/** @param {Record<string, string>} choices Their names by value. @param {string} [value] */
export function select(choices, value = "") {
  const option = (/** @type {[string, string]} */ [key, name]) =>
    element("option", { value: key, selected: key === value }, name);
  return element("select", "", Object.entries(choices).map(option));
}

/**
 * It takes no second press while its action runs.
 * @param {string} name @param {() => unknown} action @param {string} [className] @param {string} [label]
 */
export function button(name, action, className = "", label) {
  const made = element("button", { type: "button", className }, name);
  made.onclick = async () => {
    if (made.ariaBusy) return;
    made.ariaBusy = "true";
    await attempt(action);
    made.ariaBusy = null;
  };
  if (label) made.ariaLabel = made.title = label;
  return made;
}

/**
 * On a narrow screen each row becomes a card, unless the table is of the class `wide`.
 * @param {string[]} headings @param {Child[][]} rows @param {string} whenEmpty @param {string} [className]
 */
export function table(headings, rows, whenEmpty, className = "") {
  if (rows.length === 0) return element("p", "empty", whenEmpty);
  const cell = (/** @type {Child} */ content, /** @type {number} */ at) => {
    const made = element("td", "", leaves(content).length > 0 && element("div", "", content));
    made.dataset.heading = headings[at] ?? "";
    return made;
  };
  const head = headings.map((heading) => element("th", { scope: "col" }, heading));
  const body = rows.map((cells) => element("tr", "", cells.map(cell)));
  const whole = element("table", className, element("thead", "", element("tr", "", head)), element("tbody", "", body));
  return element("div", { className: "scroll", tabIndex: 0 }, whole);
}

/** @param {Child[]} buttons */
export const actions = (...buttons) => element("div", "actions", buttons);

/** @param {string} title @param {Child} purpose @param {Child} [action] */
export const heading = (title, purpose, action) =>
  element("header", "", element("div", "", element("h1", "", title), element("p", "quiet", purpose)), line(action));

/** @param {string} time */
export const moment = (time) => element("time", { dateTime: time, title: time }, new Date(time).toLocaleString());

/** The server's messages are clauses. @param {string} text */
export const sentence = (text) => `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "."}`;

/** @param {unknown} error */
export const messageOf = (error) => sentence(error instanceof Error ? error.message : String(error));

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

/** Calls `action` once the typing pauses. @param {HTMLElement} control @param {() => unknown} action */
export function whileTyping(control, action) {
  let timer = 0;
  control.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => control.isConnected && attempt(action), 200);
  });
}

/** @returns {() => void} Puts the focus back: where it is now, on what has replaced that, or on what held it. */
export function rememberFocus() {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement)) return () => {};
  const place = focused.closest(".live");
  const name = (/** @type {Element} */ control) => control.ariaLabel ?? control.textContent;
  return () => {
    const others = [...(place?.querySelectorAll("a, button:enabled") ?? [])];
    const next = focused.isConnected ? focused : (others.find((other) => name(other) === name(focused)) ?? place);
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
  };
}
