// Who gains and who loses by a change.

import { counted, definitions, element, line, quiet, subject, tag, warning } from "../ui/dom.js";
import { pagedList } from "../ui/list.js";

export const EFFECTS_PER_PAGE = 10;

/** @param {string[]} operations As `WMS GetMap`. */
export function operationList(operations) {
  const byService = Map.groupBy(operations, (operation) => operation.split(" ")[0]);
  const requests = (/** @type {string[]} */ own) => own.map((it) => it.split(" ").slice(1).join(" ")).join(", ");
  return [...byService].map(([service, own]) => `${service} ${requests(own)}`).join("; ");
}

/** @param {Effect} effect @param {"before" | "after"} side */
function level(effect, side) {
  const ways = effect.ways.map((way) => ({ way, limits: definitions(Object.entries(way[side] ?? {})) }));
  const isUniform = new Set(effect.ways.map((way) => JSON.stringify(way[side]))).size === 1;
  const each = ways.map(({ way, limits }) => limits && [quiet(operationList(way.operations)), limits]);
  return element("div", "limits", tag(effect[side]), isUniform ? ways[0]?.limits : each);
}

/** @param {Effect} effect */
const row = (effect) => [
  subject(effect.who),
  tag(effect.effect),
  [
    effect.layer,
    effect.condition && ` ${effect.condition}`,
    element("div", "quiet small", operationList(effect.ways.flatMap((way) => way.operations))),
  ],
  level(effect, "before"),
  level(effect, "after"),
];

/** @param {Effects} effects */
export function showTotals({ gains, loses, changes, subjects, layers }) {
  return (
    subjects > 0 &&
    line(
      gains > 0 && tag(counted(gains, "gain"), "gains"),
      loses > 0 && tag(`${loses.toLocaleString()} ${loses === 1 ? "loss" : "losses"}`, "loses"),
      changes > 0 && tag(`${changes.toLocaleString()} with other limits`, "changes"),
      quiet(
        `for ${subjects.toLocaleString()} ${subjects === 1 ? "user or role" : "users and roles"}, on ${counted(layers, "layer")}`,
      ),
    )
  );
}

/** @param {Effects} first The first page. @param {(query: Query) => Promise<Effects>} load */
export function showEffects(first, load) {
  const { is_complete: isComplete, notes } = first;
  const remarks = [
    !isComplete && warning("There is too much to compare, so the totals and the list are incomplete."),
    notes.map((note) => element("p", "quiet", note)),
  ];
  if (first.total === 0) return [isComplete && element("p", "", "Nobody gains or loses access to data."), remarks];
  const [bar, list] = pagedList({
    load: async (query) => (query.offset === 0 && !query.search ? first : load(query)),
    headings: ["Who", "Effect", "Layer", "Before", "After"],
    row,
    whenEmpty: "Nobody gains or loses access to data.",
    hint: "User, role, layer, gains or loses",
    size: EFFECTS_PER_PAGE,
    className: "effects",
  });
  return [remarks, first.total > EFFECTS_PER_PAGE && bar, list];
}
