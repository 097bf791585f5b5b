// Users, groups and roles.

import {
  ask,
  button,
  check,
  checkbox,
  element,
  field,
  fill,
  heading,
  input,
  pager,
  quiet,
  refresher,
  table,
  tag,
  tags,
  whileTyping,
} from "./dom.js";
import { manageKeys } from "./keys.js";
import { encode, get, remember, send, suggest } from "./server.js";

/** @typedef {import("./dom.js").Child} Child */
/**
 * @typedef {object} Entry A user, a group or a role, with the fields of its kind.
 * @property {string} name
 * @property {boolean} [enabled]
 * @property {string | null} [valid_before]
 * @property {boolean} [admin]
 * @property {boolean} [external]
 * @property {string} [full_name]
 * @property {string} [email]
 * @property {string} [description]
 * @property {string} [parent]
 * @property {string[]} [roles]
 * @property {string[]} [groups]
 * @property {Record<string, unknown>} [attributes]
 * @property {number} [keys]
 */
/**
 * @typedef {object} Kind
 * @property {string} one
 * @property {string} purpose
 * @property {string[]} headings
 * @property {(entry: Entry, refresh: () => unknown) => Child[]} cells
 * @property {(entry: Entry) => {view: Child, value: () => object}} form
 */

const SIZE = 50;

/** @param {HTMLInputElement} control */
const optional = (control) => control.value.trim() || undefined;

/** @param {Entry} entry */
const status = ({ enabled, admin, external, valid_before: end }) =>
  element(
    "div",
    "line",
    !enabled && tag("disabled", "deny"),
    end && tag(`before ${end}`, ""),
    admin && tag("administrator", "limit"),
    external && tag("external", ""),
  );

/** Names from one of the server's lists. @param {string} one @param {string[]} [names] */
function picker(one, names = []) {
  const chosen = new Set(names);
  const [typed, list] = [input("", { placeholder: `Type a ${one}, then Enter` }), element("div", "line")];
  const drop = (/** @type {string} */ name) => (chosen.delete(name), show(), typed.focus());
  /** @type {() => unknown} */
  const show = () =>
    fill(
      list,
      [...chosen].map((name) => button(`${name} ×`, () => drop(name), "small", `Remove ${name}`)),
    );
  const add = () => {
    if (typed.value.trim()) chosen.add(typed.value.trim());
    typed.value = "";
    show();
  };
  typed.onkeydown = (event) => void (event.key === "Enter" && typed.value && (event.preventDefault(), add()));
  show();
  const view = element(
    "div",
    "stack tight",
    field(one === "role" ? "Roles" : "Groups", suggest(typed, `${one}s`)),
    list,
  );
  return { view, value: () => (add(), [...chosen]) };
}

/** @param {Kind} kind @returns {(state: Record<string, string>) => import("./dom.js").Leaf[]} */
function page({ one, purpose, headings, cells, form }) {
  const path = `console/calls/${one}s`;

  /** @param {Entry} [saved] */
  function edit(saved) {
    const name = input(saved?.name, { required: true, disabled: Boolean(saved) });
    const { view, value } = form(saved ?? { name: "", enabled: true });
    const submit = () => send("PUT", `${path}/save`, { is_new: !saved, name: name.value.trim(), ...value() });
    const content = element("div", "stack", field("Name", name), view);
    return ask({ title: saved ? `Edit ${one}` : `New ${one}`, content, verb: "Save", submit });
  }

  /** @param {Entry} entry */
  const remove = ({ name }) =>
    ask({
      title: `Delete the ${one} ${name}?`,
      content: "This cannot be undone.",
      verb: "Delete",
      submit: () => send("DELETE", `${path}?${encode({ name })}`),
    });

  return (state) => {
    const [search, list] = [input(state.search, { type: "search" }), element("div", "card")];
    let offset = 0;
    const then = async (/** @type {Promise<boolean>} */ change) => (await change) && refresh();
    const go = (/** @type {number} */ to) => ((offset = to), refresh());
    /** @type {() => Promise<void>} */
    const refresh = refresher(list, async () => {
      remember(`${one}s`, { search: search.value });
      /** @type {import("./server.js").Page<Entry>} */
      const { total, items } = await get(path, { search: search.value, offset, limit: SIZE });
      const rows = items.map((entry) => [
        element("strong", "", entry.name),
        ...cells(entry, refresh),
        element("div", "actions", [
          button("Edit", () => then(edit(entry)), "small", `Edit ${entry.name}`),
          button("Delete", () => then(remove(entry)), "small danger", `Delete ${entry.name}`),
        ]),
      ]);
      return [table(["Name", ...headings, ""], rows, `No ${one}s.`), pager(offset, SIZE, total, go)];
    });
    whileTyping(search, () => go(0));
    void refresh();
    const add = button(`New ${one}`, () => then(edit()), "primary");
    return [
      heading(`${one.charAt(0).toUpperCase()}${one.slice(1)}s`, purpose, add),
      element("div", "bar", field("Search", search)),
      list,
    ];
  };
}

export const users = page({
  one: "user",
  purpose: "Who can sign in here. People who sign in elsewhere are listed only if they were given roles.",
  headings: ["Full name", "Roles", "Groups", "Status", "URL keys"],
  cells: (user, refresh) => [
    user.full_name,
    tags(user.roles ?? []),
    tags(user.groups ?? []),
    status(user),
    button(
      user.keys ? `${user.keys} issued` : "None",
      () => manageKeys(user.name).then(refresh),
      "small",
      `URL keys of ${user.name}`,
    ),
  ],
  form(user) {
    const password = input("", {
      type: "password",
      autocomplete: "new-password",
      placeholder: user.name ? "Unchanged" : "",
    });
    const [fullName, email] = [input(user.full_name), input(user.email)];
    const [roles, groups] = [picker("role", user.roles), picker("group", user.groups)];
    const [enabled, admin] = [checkbox(Boolean(user.enabled)), checkbox(Boolean(user.admin))];
    const end = input(user.valid_before ?? "", { type: "date" });
    const saved = Object.keys(user.attributes ?? {}).length > 0 ? JSON.stringify(user.attributes) : "";
    const attributes = element("textarea", { value: saved, rows: 2, placeholder: '{"region": ["north"]}' });
    return {
      view: [
        field("Password", password),
        element("div", "grid", field("Full name", fullName), field("Email", email), roles.view, groups.view),
        field("Attributes that rules can name, as JSON", attributes),
        check("Can sign in", enabled),
        field("First day without access", end),
        check("Administrator, above all rules", admin),
      ],
      value: () => ({
        password: password.value || undefined,
        full_name: optional(fullName),
        email: optional(email),
        enabled: enabled.checked,
        valid_before: end.value,
        admin: admin.checked,
        roles: roles.value(),
        groups: groups.value(),
        attributes: JSON.parse(attributes.value.trim() || "{}"),
      }),
    };
  },
});

export const groups = page({
  one: "group",
  purpose: "A group's members hold its roles.",
  headings: ["Description", "Roles", "Status"],
  cells: (group) => [group.description, tags(group.roles ?? []), status(group)],
  form(group) {
    const [description, roles, enabled] = [
      input(group.description),
      picker("role", group.roles),
      checkbox(Boolean(group.enabled)),
    ];
    return {
      view: [field("Description", description), roles.view, check("Gives its roles to its members", enabled)],
      value: () => ({ description: optional(description), roles: roles.value(), enabled: enabled.checked }),
    };
  },
});

export const roles = page({
  one: "role",
  purpose: "Rules name roles. Who holds a role holds its parent too.",
  headings: ["Parent", "Rules"],
  cells: (role) => [
    role.parent ?? quiet("none"),
    element("a", { href: `#rules?${encode({ search: role.name })}` }, "Find"),
  ],
  form(role) {
    const parent = input(role.parent, { placeholder: "None" });
    return { view: field("Parent", suggest(parent, "roles")), value: () => ({ parent: optional(parent) }) };
  },
});
