// Groups of users.

import { picker } from "../ui/controls.js";
import { check, checkbox, counted, field, input, line, link, typed } from "../ui/dom.js";
import { directoryTable, nameEditor, nameLinks, status } from "./directory.js";

/** @typedef {{name: string, description: string | null, roles: string[], members: number, is_administrator: boolean}} Row */

/** @param {Fields} [group] @returns {Form} */
function groupForm(group = { enabled: true }) {
  const [name, description] = [nameEditor(group.name), input(group.description)];
  const [roles, enabled] = [picker("Roles", "roles", group.roles), checkbox(group.enabled)];
  return {
    view: [name.view, field("Description", description), roles.view, check("Gives its roles to its members", enabled)],
    extra: () => ({ key: name.key() }),
    value: () => ({ description: typed(description), roles: roles.value(), enabled: enabled.checked }),
  };
}

/** @param {State} state */
export const groups = (state) =>
  directoryTable(state, {
    kind: "group",
    title: state.role ? `Groups that give ${state.role}` : "Groups",
    purpose: ["A group's members hold its roles. ", state.role && link("groups", {}, "Show all groups")],
    hint: "Name or description",
    whenEmpty: state.role ? "No group gives it." : "There are no groups.",
    fixed: { role: state.role },
    headings: ["Roles", "Members", "Status"],
    cells: (/** @type {Row} */ group) => [
      group.roles.length > 0 && line(nameLinks("role", group.roles)),
      link("users", { group: group.name }, counted(group.members, "member")),
      status(group),
    ],
    form: groupForm,
  });
