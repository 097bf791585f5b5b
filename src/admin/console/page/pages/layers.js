// GeoServer's layers, and for each one who can read and write it.

import { operationList } from "../change/effects.js";
import { get } from "../server.js";
import { element, fill, heading, line, link, quiet, ruleLinks, select, subject, tag, warning } from "../ui/dom.js";
import { pagedList, pageOf } from "../ui/list.js";

/** @typedef {{operations: string[], decision: string, limits: string[], rules: number[]}} Way */
/** @typedef {{who: Subject, condition: string | null, read: string | null, write: string | null, ways: Way[]}} Entry */

/** @param {Way} way */
const ofWay = ({ operations, limits, rules }) =>
  element("div", "way", [
    line(
      rules.length > 0 ? ruleLinks(rules) : "As an administrator",
      limits.map((limit) => tag(limit.replace("attributes", "columns"), "")),
    ),
    element("div", "quiet small", operationList(operations)),
  ]);

/** @param {string} layer @param {State} state */
function oneLayer(layer, state) {
  const remarks = element("div", "stack");
  /** @type {Promise<{entries: Entry[], notes: string[]}>} */
  const asked = get("api/v1/who", { layer });
  const level = (/** @type {string | null} */ word) => (word && word !== "deny" ? tag(word) : quiet("no"));
  const viewAs = (/** @type {Subject} */ { kind, name }) =>
    kind !== "signed_in" && element("div", "actions", link("view", { layer, [kind]: name }, "View as"));
  const purpose = [
    "Who can read and write it. Nobody else can. ",
    link("rules", { search: layer }, "Rules that name it"),
    " · ",
    link("audit", { layer }, "Its audit trail"),
  ];
  return [
    heading(layer, purpose),
    remarks,
    pagedList({
      page: "layers",
      state,
      fixed: { layer },
      filters: { only: ["Show", select({ "": "Readers and writers", write: "Only writers" }, state.only)] },
      hint: "User or role",
      whenEmpty: "Nobody can use this layer.",
      async load(query) {
        const { entries, notes } = await asked;
        fill(remarks, notes.map(warning));
        const wanted = entries.filter(({ write }) => !query.only || (write && write !== "deny"));
        return pageOf(wanted, ({ who }) => `${who.kind} ${who.name ?? ""}`, query);
      },
      headings: ["Who", "Reads", "Writes", "By which rules", ""],
      row: ({ who, condition, read, write, ways }) => [
        [subject(who), condition && element("div", "quiet", condition)],
        level(read),
        level(write),
        ways.map(ofWay),
        viewAs(who),
      ],
    }),
  ];
}

/** @param {State} state */
export function layers(state) {
  if (state.layer) return oneLayer(state.layer, state);
  return [
    heading("Layers", "What GeoServer lists. Choose one to see who can read and write it."),
    pagedList({
      page: "layers",
      state,
      hint: "Name or title",
      whenEmpty: "GeoServer lists no layers.",
      load: (query) => get("console/calls/layers", query),
      headings: ["Layer", "Title", "Kind"],
      row: (/** @type {{name: string, title: string, kind: string}} */ { name, title, kind }) => [
        link("layers", { layer: name }, name),
        title,
        quiet(kind),
      ],
    }),
  ];
}
