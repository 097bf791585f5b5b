// The form for one rule.

import { areaEditor } from "./area.js";
import { changeRules } from "./changes.js";
import { columnEditor, styleEditor } from "./columns.js";
import { ask, element, field, input, select, whileTyping } from "./dom.js";
import { describe, post, suggest } from "./server.js";

/** @typedef {import("./server.js").Rule} Rule */

const SERVICES = ["WMS", "WFS", "WCS", "GWC", "WPS", "FEATURES"];
const REQUESTS = ["GetMap", "GetFeatureInfo", "GetTile", "GetFeature", "Transaction", "GetCoverage", "Execute"];
const MODES = { "": "The site's", HIDE: "Hide", MIXED: "Mixed", CHALLENGE: "Challenge" };

/** @template {object} Fields @param {Fields} fields @returns {Partial<Fields>} Less what is empty. */
const given = (fields) =>
  /** @type {Partial<Fields>} */ (
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value === true || (value && value.length)))
  );

/** @param {string} name @param {string | undefined} cql @param {() => string} layer */
function filterEditor(name, cql, layer) {
  const text = element("textarea", { value: cql ?? "", rows: 1, spellcheck: false, placeholder: "All rows" });
  const status = element("p", { role: "status" });
  async function verify() {
    const asked = text.value;
    const { problem } = asked.trim()
      ? await post("console/calls/filter", { cql: asked, layer: layer() })
      : { problem: null };
    if (asked !== text.value) return;
    text.ariaInvalid = String(Boolean(problem));
    Object.assign(status, {
      className: problem ? "problem" : "fine",
      textContent: problem ?? (asked.trim() && "Valid."),
    });
  }
  whileTyping(text, verify);
  return { view: element("div", "stack tight", field(name, text), status), verify, value: () => text.value.trim() };
}

/** @param {import("./server.js").Scope} scope */
function scopeEditor(scope) {
  const anything = (/** @type {string} */ name, type = "text") => input(scope[name], { type, placeholder: "Any" });
  const place = scope.workspace ? `${scope.workspace}:${scope.layer ?? "*"}` : scope.layer;
  const layer = input(place, { placeholder: "Any, workspace:*, or workspace:layer" });
  const controls = {
    user: anything("user"),
    role: anything("role"),
    service: anything("service"),
    request: anything("request"),
    subfield: anything("subfield"),
    instance: anything("instance"),
    address_range: anything("address_range"),
    valid_after: anything("valid_after", "date"),
    valid_before: anything("valid_before", "date"),
  };
  const rare = [
    field("Valid after", controls.valid_after),
    field("Valid before", controls.valid_before),
    field("Address range", controls.address_range),
    field("Instance", controls.instance),
    field("WPS process", controls.subfield),
  ];
  const isOpen = ["subfield", "instance", "address_range", "valid_after", "valid_before"].some((name) => scope[name]);
  const view = [
    field("User", suggest(controls.user, "users")),
    field("Role", suggest(controls.role, "roles")),
    field("Layer", suggest(layer, "layers"), "wide"),
    field("Service", suggest(controls.service, SERVICES)),
    field("Request", suggest(controls.request, REQUESTS)),
    element(
      "details",
      { className: "wide", open: isOpen },
      element("summary", "", "More conditions"),
      element("div", "grid", rare),
    ),
  ];
  /** @returns {import("./server.js").Scope} */
  function value() {
    const [, workspace, name] = layer.value.trim().match(/^(?:([^:]*):)?(.*)$/) ?? [];
    const typed = Object.fromEntries(Object.entries(controls).map(([key, control]) => [key, control.value.trim()]));
    return given({ ...typed, workspace, layer: name === "*" ? "" : name });
  }
  return { view, layer, value };
}

/**
 * @param {{id: number, priority: number, rule: Rule}} [saved]
 * @returns {Promise<boolean>} Whether the rule was saved.
 */
export function editRule(saved) {
  const { access: effect = "ALLOW", scope: where = {}, limits = {} } = saved?.rule ?? {};
  const access = select({ ALLOW: "Allow", LIMIT: "Limit", DENY: "Deny" }, effect);
  const priority = input(saved?.priority, { type: "number", placeholder: "Last" });
  const scope = scopeEditor(where);
  const layerName = () => scope.layer.value.trim();
  const [read, write] = [
    filterEditor("Rows to read (CQL)", limits.read, layerName),
    filterEditor("Rows to write (CQL)", limits.write, layerName),
  ];
  const [columns, styles, area] = [columnEditor(limits), styleEditor(limits), areaEditor(limits.area)];
  const cutting = select({ "": "Given whole", CLIP: "Cut to the area" }, limits.spatial_filter);
  const mode = select(MODES, limits.catalog_mode);
  const inside = select({ "": "Touch the area", yes: "Lie wholly inside the area" }, limits.write_inside ? "yes" : "");
  const rows = [read.view, write.view, field("Features to write must", inside)];
  const details = element("div", "stack", element("h3", "", "Rows and styles"), rows, styles.view);
  const options = element("div", "grid", field("Features on its edge are", cutting), field("Catalog mode", mode));
  const limited = element("div", "stack", element("h3", "", "Area"), area.view, options, columns.view);

  function arrange() {
    limited.hidden = access.value === "DENY";
    details.hidden = columns.view.hidden = access.value !== "ALLOW" || !scope.value().layer;
  }

  async function learnLayer() {
    const name = layerName();
    arrange();
    const layer = await describe(name);
    if (name !== layerName()) return;
    [columns, styles].forEach((editor) => editor.show(layer));
    area.show(name, layer);
    await Promise.all([read.verify(), write.verify()]);
  }

  function submit() {
    arrange();
    const writes = { write: write.value(), write_inside: Boolean(inside.value) };
    const fine = given({ read: read.value(), ...writes, attributes: columns.value(), ...styles.value() });
    // Saving without them would quietly give more than the form has shown.
    if (access.value !== "DENY" && details.hidden && Object.keys(fine).length > 0) {
      throw new Error(
        "Only an ALLOW on one layer can limit rows, columns or styles. Name a layer, or clear them first.",
      );
    }
    const kept = {
      layer_type: details.hidden ? "" : limits.layer_type,
      spatial_filter: cutting.value || (limits.spatial_filter && "INTERSECT"),
    };
    const all = limited.hidden ? {} : given({ ...fine, ...kept, area: area.value(), catalog_mode: mode.value });
    const rule = { access: access.value, scope: scope.value(), limits: Object.keys(all).length > 0 ? all : undefined };
    const wanted = priority.value === "" || +priority.value === saved?.priority ? undefined : +priority.value;
    const change = saved
      ? { update: { id: saved.id, rule, priority: wanted } }
      : { insert: { rule, priority: wanted } };
    return changeRules(change, "What this changes");
  }

  access.onchange = arrange;
  whileTyping(scope.layer, learnLayer);
  void learnLayer();
  const matching = element("div", "grid", field("Access", access), field("Priority", priority), scope.view);
  const content = element(
    "div",
    "editor",
    element("div", "stack", element("h3", "", "Who and what"), matching, details),
    limited,
  );
  return ask({ title: saved ? `Rule ${saved.id}` : "New rule", content, verb: "Save", submit, large: true });
}
