// The tables of data rules and of admin rules.

import { editAndDelete, editRecord, propose, showRecord } from "../change/edit.js";
import { adminRuleForm } from "../rule/admin.js";
import { ruleForm } from "../rule/editor.js";
import { spell } from "../rule/scope.js";
import { get } from "../server.js";
import { account, readsAll } from "../session.js";
import { actions, button, element, heading, link, quiet, select, tag, tags } from "../ui/dom.js";
import { pagedList } from "../ui/list.js";

/**
 * @typedef {object} Row
 * @property {number} id
 * @property {number} priority
 * @property {string} access
 * @property {Scope} scope
 * @property {{name?: string, limits?: string[], manages?: string[], has_ceiling?: boolean}} details
 * @property {number} [above] The id of the rule that the table has before it.
 * @property {number} [below]
 */

/** @param {Scope} scope */
function who({ user, role, address_range: range, valid_after: after, valid_before: before, instance }) {
  const conditions = [
    range && `from ${range}`,
    after && `after ${after}`,
    before && `before ${before}`,
    instance && `on ${instance}`,
  ];
  return [
    user && element("div", "", quiet("user "), user),
    role && element("div", "", quiet("role "), role),
    !user && !role && quiet("anyone"),
    conditions.some(Boolean) && element("div", "quiet", conditions.filter(Boolean).join(", ")),
  ];
}

/** Asks for one more on each side, so that a rule can move to the next page. @param {string} page @param {Query & {offset: number, limit: number}} query */
async function withNeighbours(page, query) {
  const lead = query.offset > 0 ? 1 : 0;
  /** @type {Page<Row>} */
  const { total, items } = await get(`console/calls/${page}`, {
    ...query,
    offset: query.offset - lead,
    limit: query.limit + 2,
  });
  const linked = items.map((rule, at) => ({ ...rule, above: items[at - 1]?.id, below: items[at + 1]?.id }));
  return { total, items: linked.slice(lead, lead + query.limit) };
}

/**
 * @param {State} state
 * @param {object} table
 * @param {string} table.kind
 * @param {string} table.title
 * @param {string} table.purpose
 * @param {string} table.whenEmpty
 * @param {string} table.hint
 * @param {boolean} table.canEdit
 * @param {Record<string, string>} table.choices
 * @param {string[]} table.headings
 * @param {(row: Row) => Child[]} table.cells
 * @param {(record?: any) => Form} table.form
 */
function ruleTable(state, { kind, title, purpose, whenEmpty, hint, canEdit, choices, headings, cells, form }) {
  const [noun, page] = [kind.replace("_", " "), `${kind.replace("_", "-")}s`];
  const fixed = { user: state.user, role: state.role };
  const named = state.user ? `the user ${state.user}` : state.role && `the role ${state.role}`;

  /** @param {Row} row */
  function controls({ id, above, below }) {
    /** @param {string} arrow @param {string} way @param {"above" | "below"} side @param {number | undefined} neighbour */
    function move(arrow, way, side, neighbour) {
      const ask = () =>
        propose(
          { kind, key: String(id), action: `move_${side}`, neighbour },
          `Move ${noun} ${id} ${side} ${noun} ${neighbour}?`,
        );
      return Object.assign(button(arrow, ask, "small", `Move ${noun} ${id} ${way}`), {
        disabled: neighbour === undefined,
      });
    }
    const record = { kind, key: String(id), name: `${noun} ${id}`, form, large: true };
    return actions(move("↑", "up", "above", above), move("↓", "down", "below", below), editAndDelete(record));
  }

  const add = button(`New ${noun}`, () => editRecord({ kind, title: `New ${noun}`, form, large: true }), "primary");
  return [
    heading(title, named ? [`Only those that name ${named}. `, link(page, {}, "Show all")] : purpose, canEdit && add),
    pagedList({
      page,
      state,
      fixed,
      hint,
      filters: { access: ["Access", select({ "": "Any", ...choices }, state.access)] },
      load: (query) => withNeighbours(page, query),
      headings: ["Priority", "Access", "Rule", "Who", ...headings, ""],
      row: (row) => [
        row.priority,
        [tag(row.access), row.details.limits?.map((limit) => element("div", "quiet small", limit))],
        [element("span", "quiet id", `#${row.id}`), " ", row.details.name],
        who(row.scope),
        ...cells(row),
        canEdit
          ? controls(row)
          : actions(button("Show", () => showRecord(kind, String(row.id)), "small", `Show ${noun} ${row.id}`)),
      ],
      whenEmpty: named ? `No ${noun} names ${named}.` : whenEmpty,
      className: "rules",
    }),
  ];
}

/** @param {State} state */
export function rules(state) {
  const parts = account.parts.map(({ workspace, roles }) =>
    roles ? `${roles.join(", ")} in ${workspace}` : workspace,
  );
  const order = "Tried from the top, once for each role. The first ALLOW or DENY that matches decides.";
  return ruleTable(state, {
    kind: "rule",
    title: "Rules",
    purpose: readsAll() ? order : `Your part: ${parts.join("; ")}. Other rules may come before and between these.`,
    whenEmpty: readsAll() ? "There are no rules, so everything is denied." : "Your part has no rules.",
    hint: "Name, user, role, layer, filter, or #id",
    canEdit: account.is_administrator || parts.length > 0,
    choices: { ALLOW: "Allow", LIMIT: "Limit", DENY: "Deny" },
    headings: ["What"],
    cells: ({ scope }) => [
      [
        spell(scope) || quiet("any layer"),
        element("div", "quiet small", [scope.service, scope.request, scope.subfield].filter(Boolean).join(" ")),
      ],
    ],
    form: ruleForm,
  });
}

/** @param {State} state */
export const adminRules = (state) =>
  ruleTable(state, {
    kind: "admin_rule",
    title: "Admin rules",
    purpose: "Who manages the rules of a workspace, or of some roles in it. They give no access to data.",
    whenEmpty: "There are no admin rules, so only administrators manage rules.",
    hint: "User, role, workspace, or #id",
    canEdit: account.is_administrator,
    choices: { ADMIN: "Admin", USER: "User" },
    headings: ["Workspace", "Manages"],
    cells: ({ access, scope, details }) => [
      scope.workspace ?? quiet("any"),
      details.manages
        ? [tags(details.manages), quiet(details.has_ceiling ? "under a ceiling" : "with no ceiling")]
        : quiet(access === "ADMIN" ? "all its rules" : "nothing"),
    ],
    form: adminRuleForm,
  });
