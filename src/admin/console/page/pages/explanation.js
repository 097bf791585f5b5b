// Why an operation is decided as it is.

import { definitions, element, line, quiet, ruleLinks, sentence, tag, tags, warning } from "../ui/dom.js";

/** @typedef {{id: number, priority: number, access: string, summary: string}} Matched */
/** @typedef {{role: string | null, outcome: string | null, rules: Matched[], unreached: Matched[]}} Pass */
/** @typedef {{passed: boolean, rule: string | null}} Gate */
/**
 * @typedef {object} Merged
 * @property {string | null} read
 * @property {string | null} write
 * @property {string | null} intersect_area
 * @property {string | null} clip_area
 * @property {string[]} [area_from]
 * @property {boolean} [write_inside]
 * @property {string} [write_intersect_area]
 * @property {Record<string, string> | null} attributes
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
 * @property {Gate} write_acl
 * @property {string} catalog_mode
 * @property {string[]} warnings
 */
/**
 * @typedef {object} Explanation
 * @property {string} decision
 * @property {string} reason
 * @property {string[]} roles
 * @property {string} service
 * @property {string} request
 * @property {Gate} service_acl
 * @property {OfLayer[]} layers
 * @property {string[]} notes
 */

/** @param {Pass} pass */
function ofPass({ role, outcome, rules, unreached }) {
  const ofRule = (/** @type {Matched} */ rule, isReached = true) =>
    element(
      "div",
      isReached ? "rule" : "rule quiet",
      ruleLinks([rule.id]),
      rule.summary,
      !isReached && " (not reached)",
    );
  return element("div", "pass stack tight", [
    line(element("strong", "", role ?? "Without a role"), outcome ? tag(outcome) : quiet("no rule decides")),
    rules.map((rule) => ofRule(rule)),
    unreached.map((rule) => ofRule(rule, false)),
  ]);
}

/** Only those that bear on the operation. @param {Merged} limits @param {Explanation} explanation */
function ofLimits(limits, { service, request }) {
  const { read, write, intersect_area: whole, clip_area: clipped, attributes, styles, set } = limits;
  const writes = request.toLowerCase() === "transaction";
  const touching = limits.write_intersect_area ? ", or touching that of a role without this setting" : "";
  const filter = (/** @type {string | null} */ cql) => cql && (cql === "EXCLUDE" ? "None" : element("code", "", cql));
  const usable = Object.entries(attributes ?? {}).filter(([, access]) =>
    writes ? access === "READWRITE" : access !== "NONE",
  );
  const edge = clipped ? "features are clipped to it" : "features that touch it are given whole";
  return definitions([
    ["Rows", filter(read)],
    ["Rows to write", writes && filter(write)],
    ["Area", (whole || clipped) && `Outlined on the map${service === "WFS" && !writes ? `; ${edge}` : ""}`],
    ["Area from", limits.area_from?.join("; ")],
    ["Only", writes && limits.write_inside && `Features wholly inside the area${touching}`],
    ["Columns", attributes && (usable.length > 0 ? tags(usable.map(([name]) => name)) : "None")],
    ["Hidden", limits.hide && tags(limits.hide)],
    ["Sets", writes && set && tags(Object.entries(set).map((pair) => pair.join(" = ")))],
    ["Styles", service === "WMS" && styles && tags(styles)],
  ]);
}

/** @param {Gate} gate */
const ofGate = ({ passed, rule }) =>
  rule && element("p", passed ? "quiet" : "warning", `The ACL rule ${rule} ${passed ? "is passed" : "refuses it"}.`);

/** @param {string} title @param {Explanation} explanation */
export function explain(title, explanation) {
  const { decision, reason, service, request, service_acl: gate, layers } = explanation;
  const ofLayer = (/** @type {OfLayer} */ layer) => [
    layers.length > 1 && line(element("strong", "", layer.layer), tag(layer.decision)),
    layer.warnings.map(warning),
    layer.limits && layer.decision === "limit" && ofLimits(layer.limits, explanation),
    layer.passes.map(ofPass),
    ofGate(layer.read_acl),
    request.toLowerCase() === "transaction" && ofGate(layer.write_acl),
  ];
  return element("details", { className: "operation", ariaLabel: title }, [
    element("summary", "", line(element("strong", "", title), tag(decision)), element("p", "quiet", sentence(reason))),
    element("div", "stack tight", quiet(`Decided as ${service} ${request}.`), ofGate(gate), layers.map(ofLayer)),
  ]);
}
