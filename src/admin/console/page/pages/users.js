// Users: all of them, the members of a group, or the holders of a role.

import { fetchRecord, propose } from "../change/edit.js";
import { pairs, picker, suggest } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { button, check, checkbox, dateInput, element, field, input, line, link, tag, typed } from "../ui/dom.js";
import { directoryTable, nameEditor, nameLinks, status } from "./directory.js";
import { manageKeys } from "./keys.js";

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string | null} full_name
 * @property {string[]} groups
 * @property {string[]} roles
 * @property {string[]} inherited_roles
 * @property {number} keys
 * @property {string | null} valid_before
 * @property {boolean} has_ended
 * @property {boolean} is_administrator
 * @property {boolean} is_auditor
 */

/** @param {Fields} [user] @returns {Form} */
function userForm(user = { enabled: true }) {
  const name = nameEditor(user.name);
  const password = input("", {
    type: "password",
    autocomplete: "new-password",
    placeholder: user.password ? "Unchanged" : "None",
  });
  const [fullName, email] = [input(user.full_name), input(user.email)];
  const [roles, groups] = [picker("Roles", "roles", user.roles), picker("Groups", "groups", user.groups)];
  const [enabled, admin] = [checkbox(user.enabled), checkbox(user.admin)];
  const end = dateInput(user.valid_before, { name: "valid_before" });
  /** @type {[string, Literal][]} */
  const saved = Object.entries(user.attributes ?? {}).flatMap(([key, values]) =>
    values.map((/** @type {Literal} */ value) => [key, value]),
  );
  const attributes = pairs(
    "Attributes that rules can name. Repeat a name for several values",
    "attribute",
    saved,
    true,
  );
  const grouped = () =>
    [...Map.groupBy(attributes.value(), ([key]) => key)].map(([key, rows]) => [key, rows.map(([, value]) => value)]);
  return {
    view: [
      name.view,
      element("div", "grid", [
        field("Password", password),
        field("First day without access", end),
        field("Full name", fullName),
        field("Email", email),
        roles.view,
        groups.view,
      ]),
      attributes.view,
      check("Can sign in", enabled),
      check("Administrator, above all rules", admin),
    ],
    check: attributes.check,
    extra: () => ({ key: name.key(), password: password.value || undefined }),
    value: () => ({
      full_name: typed(fullName),
      email: typed(email),
      enabled: enabled.checked,
      admin: admin.checked,
      valid_before: typed(end),
      roles: roles.value(),
      groups: groups.value(),
      attributes: Object.fromEntries(grouped()),
    }),
  };
}

/** @param {"groups" | "roles"} list @param {string} name @param {string} title */
function addTo(list, name, title) {
  const user = suggest(input("", { required: true }), "users");
  /** @param {AbortSignal} closed */
  async function submit(closed) {
    const key = user.value.trim();
    const { version, record } = await fetchRecord("user", key);
    const patch = { [list]: [...record[list], name] };
    return propose({ kind: "user", key, action: "change", version, patch }, "Confirm the change", {
      seen: record,
      closed,
    });
  }
  return ask({ title, content: field("User", user), verb: "Save", submit });
}

/** @param {Row} user */
function cells(user) {
  const { name, roles, groups, keys, valid_before: end } = user;
  const inherited = user.inherited_roles.filter((role) => role !== "ROLE_ADMINISTRATOR");
  const ending = end && (user.has_ended ? tag(`ended on ${end}`, "deny") : tag(`ends on ${end}`, ""));
  return [
    roles.length + inherited.length > 0 && line(nameLinks("role", roles), nameLinks("role", inherited, "inherited")),
    groups.length > 0 && line(nameLinks("group", groups)),
    status(user, user.is_auditor && tag("auditor", "limit"), ending),
    button(keys ? `${keys} issued` : "None", () => manageKeys(name), "small", `URL keys of ${name}`),
  ];
}

/** @param {State} state */
export function users(state) {
  const { group, role } = state;
  const all = link("users", {}, "Show all users");
  const table = {
    kind: "user",
    hint: "Name or email",
    headings: ["Roles", "Groups", "Status", "URL keys"],
    cells,
    form: userForm,
  };
  if (group) {
    return directoryTable(state, {
      ...table,
      fixed: { group },
      title: `Members of ${group}`,
      purpose: ["Those whom LDAP or a token puts into the group are not known here. ", all],
      whenEmpty: "No user here is a member.",
      action: button("Add a member", () => addTo("groups", group, `Add a member to ${group}`)),
    });
  }
  if (role) {
    return directoryTable(state, {
      ...table,
      fixed: { role },
      title: `Holders of ${role}`,
      purpose: [
        "Also through a group or another role. Those who get it from LDAP or a token are not known here. ",
        all,
      ],
      whenEmpty: "No user here holds it.",
      action: button("Give it to a user", () => addTo("roles", role, `Give ${role} to a user`)),
    });
  }
  return directoryTable(state, {
    ...table,
    title: "Users",
    purpose:
      "Who can sign in here. People who sign in elsewhere are listed only if they were given roles. An outlined role comes through a group or another role.",
    whenEmpty: "There are no users.",
  });
}
