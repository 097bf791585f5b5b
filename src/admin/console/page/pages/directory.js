// What the tables of users, groups and roles have in common.

import { editAndDelete, editRecord, showRecord } from "../change/edit.js";
import { get } from "../server.js";
import { account } from "../session.js";
import { actions, button, element, field, heading, input, line, link, tag, typed } from "../ui/dom.js";
import { pagedList } from "../ui/list.js";

const MOST_NAMES = 3;

/** @param {string | undefined} saved A name cannot be changed. */
export function nameEditor(saved) {
  const control = input(saved, { required: true });
  return { view: !saved && field("Name", control), key: () => typed(control) };
}

/** Links to the members of groups, or to the holders of roles. @param {"group" | "role"} kind @param {string[]} names */
export function nameLinks(kind, names, className = "") {
  const one = (/** @type {string} */ name) =>
    Object.assign(link("users", { [kind]: name }, name), { className: `tag ${className}` });
  const rest = names.slice(MOST_NAMES);
  return [
    names.slice(0, MOST_NAMES).map(one),
    rest.length > 0 && Object.assign(tag(`+${rest.length}`, className), { title: rest.join(", ") }),
  ];
}

/** @param {{enabled?: boolean, external?: boolean, is_administrator: boolean}} entry @param {Child[]} more */
export function status({ enabled, external, is_administrator: isAdministrator }, ...more) {
  const all = [
    enabled === false && tag("disabled", "deny"),
    isAdministrator && tag("administrator", "limit"),
    external && tag("external", ""),
    ...more,
  ];
  return all.some(Boolean) && line(all);
}

/**
 * @template {{name: string, full_name?: string | null, description?: string | null}} Row
 * @param {State} state
 * @param {object} table
 * @param {string} table.kind
 * @param {string} table.title
 * @param {Child} table.purpose
 * @param {string} table.hint
 * @param {string} table.whenEmpty
 * @param {string[]} table.headings
 * @param {(row: Row) => Child[]} table.cells
 * @param {(record?: any) => Form} table.form
 * @param {Query} [table.fixed]
 * @param {Child} [table.action]
 */
export function directoryTable(state, { kind, title, purpose, headings, cells, form, action, ...rest }) {
  const add = button(`New ${kind}`, () => editRecord({ kind, title: `New ${kind}`, form }), "primary");
  const controls = (/** @type {string} */ name) =>
    account.is_administrator
      ? editAndDelete({ kind, key: name, name, form })
      : button("Show", () => showRecord(kind, name), "small", `Show ${name}`);
  return [
    heading(title, purpose, account.is_administrator && [action, add]),
    pagedList({
      ...rest,
      page: `${kind}s`,
      state,
      className: `${kind}s`,
      load: (query) => get(`console/calls/${kind}s`, query),
      headings: ["Name", ...headings, ""],
      row: (/** @type {Row} */ row) => [
        [element("strong", "", row.name), element("div", "quiet", row.full_name ?? row.description)],
        ...cells(row),
        actions(controls(row.name)),
      ],
    }),
  ];
}
