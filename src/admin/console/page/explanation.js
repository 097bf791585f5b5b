// Why a request is decided as it is.

import { element, quiet, ruleLinks, tag, tags } from "./dom.js";

/** @typedef {{id: number, priority: number, access: string, summary: string}} Matched */
/** @typedef {{role: string | null, outcome: string | null, rules: Matched[], unreached: Matched[]}} Pass */
/** @typedef {{passed: boolean, rule: string | null}} Gate */
/**
 * @typedef {object} Merged
 * @property {string | null} read
 * @property {string | null} write
 * @property {string | null} intersect_area
 * @property {string | null} clip_area
 * @property {boolean} [write_inside]
 * @property {string} [write_intersect_area]
 * @property {Record<string, string> | null} attributes
 * @property {string[]} [area_from]
 * @property {string[]} [hide]
 * @property {Record<string, string>} [set]
 * @property {string[] | null} styles
 */
/**
 * @typedef {object} OfLayer
 * @property {string} layer
 * @property {string} decision
 * @property {Pass[]} passes
 * @property {Merged | null} limits
 * @property {Gate} read_acl
 * @property {string[]} warnings
 */
/**
 * @typedef {object} Explanation
 * @property {string} decision
 * @property {string} reason
 * @property {string[]} roles
 * @property {Gate} service_acl
 * @property {OfLayer[]} layers
 * @property {string[]} notes
 */

/** @param {string} title @param {import("./dom.js").Child[]} content */
const section = (title, ...content) => element("section", "stack tight", element("h3", "", title), ...content);

/** @param {Pass} pass */
function ofPass({ role, outcome, rules, unreached }) {
  const line = (/** @type {Matched} */ rule, isReached = true) =>
    element(
      "div",
      isReached ? "line" : "line quiet",
      ruleLinks([rule.id]),
      rule.summary,
      !isReached && " (not reached)",
    );
  const title = element(
    "div",
    "line",
    element("strong", "", role ?? "Without a role"),
    outcome ? tag(outcome) : quiet("no rule decides"),
  );
  return element(
    "div",
    "pass stack tight",
    title,
    rules.map((rule) => line(rule)),
    unreached.map((rule) => line(rule, false)),
  );
}

/** @param {Merged} limits */
function ofLimits(limits) {
  const { read, write, intersect_area: whole, clip_area: cut, attributes, styles } = limits;
  const touching = limits.write_intersect_area ? ", or touching that of a role without this setting" : "";
  const filter = (/** @type {string | null} */ cql) => cql && (cql === "EXCLUDE" ? "None" : element("code", "", cql));
  const readable = Object.entries(attributes ?? {}).filter(([, access]) => access !== "NONE");
  const edge = cut ? "cuts features to it" : "gives whole features that touch it";
  /** @type {[string, import("./dom.js").Leaf][]} */
  const lines = [
    ["Rows", filter(read)],
    ["Writes", filter(write)],
    ["Writes only", limits.write_inside ? `Features wholly inside the area${touching}` : null],
    ["Area", (whole || cut) && `Outlined on the map; WFS ${edge}`],
    ["Area from", limits.area_from && tags(limits.area_from)],
    ["Hidden", limits.hide && tags(limits.hide)],
    ["Set on every write", limits.set && tags(Object.entries(limits.set).map((pair) => pair.join(" = ")))],
    ["Columns", attributes && tags(readable.map(([name]) => name))],
    ["Styles", styles && tags(styles)],
  ];
  const listed = lines
    .filter(([, value]) => value)
    .map(([name, value]) => [element("dt", "", name), element("dd", "", value)]);
  return listed.length > 0 && section("Limits", element("dl", "", listed));
}

/** @param {Gate} gate */
const ofGate = ({ passed, rule }) =>
  rule && element("p", passed ? "quiet" : "warning", `The ACL rule ${rule} ${passed ? "is passed" : "refuses it"}.`);

/** @param {Explanation} explanation @returns {import("./dom.js").Child[]} */
export function explain({ decision, reason, roles, service_acl: gate, layers, notes }) {
  const ofLayer = (/** @type {OfLayer} */ layer) => [
    layers.length > 1 && element("div", "line", element("h2", "", layer.layer), tag(layer.decision)),
    ...layer.warnings.map((warning) => element("p", "warning", warning)),
    layer.limits && ofLimits(layer.limits),
    layer.passes.length > 0 && section("Rules, role by role", layer.passes.map(ofPass)),
    ofGate(layer.read_acl),
  ];
  return [
    element(
      "div",
      "stack tight",
      element("div", "line", element("h2", "", "Decision"), tag(decision)),
      element("p", "quiet", reason),
    ),
    section("Roles", tags(roles)),
    ofGate(gate),
    layers.map(ofLayer),
    notes.map((note) => element("p", "quiet", note)),
  ];
}
