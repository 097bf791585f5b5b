// Roles, with who holds each and how many rules name it.

import { suggest } from "../ui/controls.js";
import { counted, field, input, link, typed } from "../ui/dom.js";
import { directoryTable, nameEditor, status } from "./directory.js";

/** @typedef {{name: string, parent: string | null, users: number, groups: number, rules: number, is_administrator: boolean}} Row */

/** @param {Fields} [role] @returns {Form} */
function roleForm(role = {}) {
  const [name, parent] = [nameEditor(role.name), suggest(input(role.parent, { placeholder: "None" }), "roles")];
  return {
    view: [name.view, field("Parent", parent)],
    extra: () => ({ key: name.key() }),
    value: () => ({ parent: typed(parent) }),
  };
}

/** @param {State} state */
export const roles = (state) =>
  directoryTable(state, {
    kind: "role",
    title: "Roles",
    purpose: "Rules name roles. Who holds a role holds its parent too.",
    hint: "Name",
    whenEmpty: "There are no roles.",
    headings: ["Parent", "Users", "Groups", "Rules", "Status"],
    cells: (/** @type {Row} */ role) => [
      role.parent,
      link("users", { role: role.name }, counted(role.users, "user")),
      link("groups", { role: role.name }, counted(role.groups, "group")),
      link("rules", { role: role.name }, counted(role.rules, "rule")),
      status(role),
    ],
    form: roleForm,
  });
