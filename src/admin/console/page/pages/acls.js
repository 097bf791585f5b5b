// GeoServer's own kind of rules: lists of roles for layers, services and REST paths.

import { editAndDelete, editRecord } from "../change/edit.js";
import { CATALOG_MODES } from "../rule/editor.js";
import { get } from "../server.js";
import { account } from "../session.js";
import { picker } from "../ui/controls.js";
import { actions, button, element, field, fill, heading, input, line, quiet, select, tag, tags } from "../ui/dom.js";
import { pagedList } from "../ui/list.js";

/** @typedef {{list: keyof typeof LISTS, key: string, roles: string[]}} Row */

const LISTS = { layers: "Layers", services: "Services", rest: "REST paths" };
const FORMS =
  "For layers, workspace.layer.r, with w to write or a to administer. For services, wfs.Transaction. For REST, /rest/**:GET. A * stands for any name.";

/** @param {{roles: string[]}} [saved] @returns {Form} */
function aclForm(saved) {
  const [list, key] = [select(LISTS, "layers"), input("", { name: "key", required: true })];
  const roles = picker("Roles", "roles", saved?.roles);
  return {
    view: [
      !saved && [element("div", "grid", field("List", list), field("Key", key)), element("p", "quiet", FORMS)],
      roles.view,
      element("p", "quiet", "The role * is everyone. With no role, nobody passes."),
    ],
    extra: () => ({ key: key.value.trim() && `${list.value} ${key.value.trim()}` }),
    value: () => ({ roles: roles.value() }),
  };
}

/** @param {{mode: string}} saved @returns {Form} */
function modeForm({ mode }) {
  const control = select(CATALOG_MODES, mode);
  const meaning =
    "Hide makes a denied layer look missing. Challenge lists it and asks for a login. Mixed leaves it out of the lists and asks for a login.";
  return {
    view: [field("Catalog mode", control), element("p", "quiet", meaning)],
    value: () => ({ mode: control.value }),
  };
}

/** @param {State} state */
export function acls(state) {
  const mode = element("span", "");
  const editMode = () => editRecord({ kind: "catalog_mode", key: "", title: "How a denial looks", form: modeForm });
  const add = button(
    "New ACL rule",
    () => editRecord({ kind: "acl", title: "New ACL rule", form: aclForm }),
    "primary",
  );
  return [
    heading("ACLs", "A second gate: a request must pass both these and the rules.", account.is_administrator && add),
    line(
      quiet("Catalog mode"),
      mode,
      account.is_administrator && button("Change", editMode, "small", "Change the catalog mode"),
    ),
    pagedList({
      page: "acls",
      state,
      hint: "Key or role",
      whenEmpty: "There are no ACL rules.",
      async load(query) {
        const page = await get("console/calls/acls", query);
        fill(mode, tag(page.mode, ""));
        return page;
      },
      headings: ["List", "Key", "Roles", ""],
      row: (/** @type {Row} */ { list, key, roles }) => [
        LISTS[list],
        element("code", "", key),
        roles.length > 0 ? tags(roles.map((role) => (role === "*" ? "everyone" : role))) : quiet("nobody"),
        account.is_administrator &&
          actions(editAndDelete({ kind: "acl", key: `${list} ${key}`, name: key, form: aclForm })),
      ],
    }),
  ];
}
