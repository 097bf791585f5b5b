// The table of rules.

import { changeRules } from "./changes.js";
import {
  button,
  element,
  field,
  heading,
  input,
  pager,
  quiet,
  refresher,
  select,
  table,
  tag,
  tags,
  whileTyping,
} from "./dom.js";
import { editRule } from "./editor.js";
import { get, remember } from "./server.js";

/**
 * @typedef {object} Row
 * @property {number} id
 * @property {number} priority
 * @property {string | null} name
 * @property {string} access
 * @property {import("./server.js").Scope} scope
 * @property {string[]} limits
 */

const SIZE = 50;
const HEADINGS = ["Priority", "Rule", "Access", "Who", "Layer", "Operation", "Limits", ""];

/** @param {import("./server.js").Scope} scope */
function describe({ user, role, workspace, layer, service, request, subfield, ...rest }) {
  const conditions = [
    rest.address_range && `from ${rest.address_range}`,
    rest.valid_after && `after ${rest.valid_after}`,
    rest.valid_before && `before ${rest.valid_before}`,
    rest.instance && `on ${rest.instance}`,
  ].filter(Boolean);
  const who = [user && [quiet("user "), user, " "], role && [quiet("role "), role], !user && !role && quiet("anyone")];
  return [
    [...who.flat(), conditions.length > 0 && element("div", "quiet", conditions.join(", "))],
    workspace || layer ? [quiet(`${workspace ?? "*"}:`), layer ?? "*"] : quiet("any"),
    [service, request, subfield].filter(Boolean).join(" ") || quiet("any"),
  ];
}

/** @param {Record<string, string>} state */
export function rules(state) {
  const search = input(state.search, { type: "search", placeholder: "Name, user, role, layer, service, or #id" });
  const access = select({ "": "Any", ALLOW: "Allow", LIMIT: "Limit", DENY: "Deny" }, state.access);
  const list = element("div", "card");
  let offset = Number(state.offset) || 0;

  const then = async (/** @type {Promise<boolean>} */ change) => (await change) && refresh();

  /** @param {Row} rule @param {Row | undefined} above @param {Row | undefined} below */
  function actions({ id }, above, below) {
    /** @param {string} arrow @param {string} way @param {number | undefined} priority */
    const move = (arrow, way, priority) => {
      const title = `Move rule ${id} ${way}`;
      const made = button(arrow, () => then(changeRules({ move: { ids: [id], priority } }, title)), "small", title);
      return Object.assign(made, { disabled: priority === undefined, id: `${way}-${id}` });
    };
    const edit = async () => then(editRule(await get(`console/calls/rules/${id}`)));
    const remove = () => then(changeRules({ delete: { id } }, `Delete rule ${id}`, true));
    return element("div", "actions", [
      move("↑", "up", above?.priority),
      move("↓", "down", below && below.priority + 1),
      Object.assign(button("Edit", edit, "small", `Edit rule ${id}`), { id: `edit-${id}` }),
      button("Delete", remove, "small danger", `Delete rule ${id}`),
    ]);
  }

  const refresh = refresher(list, async () => {
    const filter = { search: search.value, access: access.value };
    remember("rules", { ...filter, offset: offset || undefined });
    // One more on each side, so that a rule can move to the next page.
    const before = offset > 0 ? 1 : 0;
    /** @type {import("./server.js").Page<Row>} */
    const { total, items } = await get("console/calls/rules", { ...filter, offset: offset - before, limit: SIZE + 2 });
    const rows = items.map((rule, at) => [
      rule.priority,
      [quiet(`#${rule.id} `), rule.name],
      tag(rule.access),
      ...describe(rule.scope),
      tags(rule.limits),
      actions(rule, items[at - 1], items[at + 1]),
    ]);
    const none = search.value || access.value ? "No rule matches." : "There are no rules, so everything is denied.";
    return [table(HEADINGS, rows.slice(before, before + SIZE), none), pager(offset, SIZE, total, go)];
  });

  /** @param {number} to */
  function go(to) {
    offset = to;
    return refresh();
  }

  whileTyping(search, () => go(0));
  access.onchange = () => go(0);
  void refresh();
  const add = button("New rule", () => then(editRule()), "primary");
  return [
    heading("Rules", "Tried from the top, once for each role. The first ALLOW or DENY that matches decides.", add),
    element("div", "bar", field("Search", search), field("Access", access)),
    list,
  ];
}
