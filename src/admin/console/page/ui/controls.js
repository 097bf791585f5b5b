// Controls for names, and for lists of names and values.

import { get } from "../server.js";
import { account, readsAll } from "../session.js";
import { button, element, field, fill, input, select, typed, uniqueId, whileTyping } from "./dom.js";

/** @typedef {"users" | "groups" | "roles" | "layers" | (() => string[])} Source */

/** @param {Source} source @param {string} search @returns {Promise<string[]>} */
async function namesIn(source, search) {
  if (typeof source === "function") return source();
  if (source !== "layers" && !readsAll()) {
    return source === "roles" ? account.parts.flatMap((part) => part.roles ?? []) : [];
  }
  /** @type {Page<{name: string}>} */
  const page = await get(`console/calls/${source}`, { search }).catch(() => ({ items: [] }));
  return page.items.map((item) => item.name);
}

/** Offers names as the user types. @param {HTMLInputElement} control @param {Source} source */
export function suggest(control, source) {
  const list = element("datalist", { id: uniqueId() });
  async function search() {
    const options = (await namesIn(source, control.value)).map((value) => element("option", { value }));
    control.after(fill(list, options));
  }
  control.setAttribute("list", list.id);
  control.addEventListener("focus", search);
  whileTyping(control, search);
  return control;
}

/**
 * A set of names. One that is typed and not yet entered counts too.
 * @param {string} label @param {Source} source @param {string[]} [names]
 */
export function picker(label, source, names = []) {
  const chosen = new Set(names);
  const control = suggest(input("", { placeholder: "Name, then Enter", name: label.toLowerCase() }), source);
  const list = element("div", "line");
  const value = () => [...new Set([...chosen, ...[typed(control) ?? []].flat()])].sort();

  function show() {
    const drop = (/** @type {string} */ name) => (chosen.delete(name), show(), control.focus());
    const chips = [...chosen].map((name) => button(`${name} ×`, () => drop(name), "chip", `Remove ${name}`));
    fill(list, chips).hidden = chosen.size === 0;
  }

  control.onkeydown = (event) => {
    if (event.key !== "Enter" || !control.value) return;
    event.preventDefault();
    value().forEach((name) => chosen.add(name));
    control.value = "";
    show();
  };
  show();
  return { view: element("div", "stack tight", field(label, control), list), control, value };
}

/** @param {string} text @param {string} type @returns {Literal | undefined} */
function literal(text, type) {
  if (type === "string") return text || undefined;
  if (type === "boolean") return { true: true, false: false }[text.toLowerCase()];
  const isExact = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) && Math.abs(+text) <= Number.MAX_SAFE_INTEGER;
  return isExact ? +text : undefined;
}

const TYPES = { string: "Text", number: "Number", boolean: "True or false" };
/** @type {Record<string, string>} */
const EXPECTED = { string: "Give a value", number: "Give a number, such as 12 or 0.5", boolean: "Give true or false" };

/**
 * Rows of a name and a value.
 * @param {string} title @param {string} noun @param {[string, Literal][]} saved
 * @param {boolean} mayRepeat Whether a name may have several values.
 */
export function pairs(title, noun, saved, mayRepeat) {
  /** @type {Set<{name: HTMLInputElement, text: HTMLInputElement, read: () => Literal | undefined}>} */
  const rows = new Set();
  const list = element("div", "stack tight");

  /** @param {string} key @param {Literal} value */
  function add(key, value) {
    const name = input(key, { ariaLabel: `Name of the ${noun}`, placeholder: "Name" });
    const text = input(String(value), { ariaLabel: `Value of the ${noun}`, placeholder: "Value" });
    const type = Object.assign(select(TYPES, typeof value), { ariaLabel: `Type of the ${noun}` });
    const isUntouched = () => key !== "" && text.value === String(value) && type.value === typeof value;
    const row = { name, text, type, read: () => (isUntouched() ? value : literal(text.value.trim(), type.value)) };
    const remove = button("×", () => (rows.delete(row), view.remove(), more.focus()), "small", `Remove the ${noun}`);
    const view = element("div", "pair", element("div", "field", name), element("div", "field", text), type, remove);
    text.oninput = type.oninput = () => (text.dataset.expected = EXPECTED[type.value]);
    rows.add(row);
    list.append(view);
    return name;
  }

  const filled = () => [...rows].filter(({ name, text }) => typed(name) || typed(text));

  function check() {
    const [seen, used] = [new Set(), filled()];
    for (const row of rows) {
      const [key, isUsed] = [typed(row.name), used.includes(row)];
      const repeats = !mayRepeat && seen.has(key) && `This ${noun} is listed twice`;
      row.name.setCustomValidity((isUsed && (key ? repeats : `Name the ${noun}`)) || "");
      row.text.setCustomValidity(
        isUsed && row.read() === undefined ? (row.text.dataset.expected ?? "Give a value") : "",
      );
      seen.add(key);
    }
  }

  const more = button(`Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`, () => add("", "").focus(), "small");
  saved.forEach(([key, value]) => add(key, value));
  return {
    view: element("div", "stack tight", element("span", "label", title), list, element("div", "", more)),
    check,
    /** @returns {[string, Literal][]} */
    value: () => filled().map(({ name, read }) => [name.value.trim(), read() ?? ""]),
  };
}
