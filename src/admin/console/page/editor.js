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
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value === true || (value && Object.keys(value).length)))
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

/** @param {import("./server.js").Limits["area_from"]} saved */
function areaLayerEditor(saved) {
  const name = input(saved?.layer, { placeholder: "workspace:layer" });
  const filter = filterEditor("Its features that make the area (CQL)", saved?.filter, () => name.value.trim());
  whileTyping(name, filter.verify);
  function value() {
    const layer = name.value.trim();
    if (!layer && filter.value()) throw new Error("Name the layer that the area comes from, or clear its filter.");
    return layer ? given({ layer, filter: filter.value() }) : undefined;
  }
  return { view: [field("Or the area of a layer", suggest(name, "layers")), filter.view], value };
}

/** @param {import("./server.js").Limits} limits */
function hideAndSetEditor({ hide = [], set }) {
  const hidden = input(hide.join(", "), { placeholder: "fee, holder" });
  const values = input(set && JSON.stringify(set), { placeholder: '{"updated_by": "${user.name}"}' });
  return {
    view: [field("Columns to hide", hidden), field("Columns to set on every write, as JSON", values)],
    value: () => ({
      hide: hidden.value.split(",").flatMap((name) => name.trim() || []),
      set: JSON.parse(values.value.trim() || "{}"),
    }),
  };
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
  const [name, description] = [input(saved?.rule.name), element("textarea", { value: saved?.rule.description ?? "" })];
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
  const [areaLayer, hideAndSet] = [areaLayerEditor(limits.area_from), hideAndSetEditor(limits)];
  const rows = [read.view, write.view, field("Features to write must", inside), ...hideAndSet.view];
  const details = element("div", "stack", element("h3", "", "Rows, columns and styles"), rows, styles.view);
  const options = element("div", "grid", field("Features on its edge are", cutting), field("Catalog mode", mode));
  const limited = element("div", "stack", element("h3", "", "Area"), area.view, areaLayer.view, options, columns.view);

  function arrange() {
    const { workspace, layer } = scope.value();
    limited.hidden = access.value === "DENY";
    details.hidden = limited.hidden || !(workspace || layer);
    styles.view.hidden = columns.view.hidden = access.value !== "ALLOW" || !layer;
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
    const data = given({ read: read.value(), ...writes, ...hideAndSet.value() });
    const lists = given({ attributes: columns.value(), ...styles.value() });
    // Saving without them would quietly give more than the form has shown.
    if (!limited.hidden && details.hidden && Object.keys(data).length > 0) {
      throw new Error("Only a rule on a layer or a workspace can limit rows or columns. Name one, or clear them first.");
    }
    if (!limited.hidden && columns.view.hidden && Object.keys(lists).length > 0) {
      throw new Error("Only an ALLOW on one layer can list columns or styles. Name a layer, or clear them first.");
    }
    const kept = {
      layer_type: columns.view.hidden ? "" : limits.layer_type,
      spatial_filter: cutting.value || (limits.spatial_filter && "INTERSECT"),
    };
    const place = () => ({ area: area.value(), area_from: areaLayer.value(), catalog_mode: mode.value });
    const all = limited.hidden ? {} : given({ ...data, ...lists, ...kept, ...place() });
    const label = { name: name.value.trim(), description: description.value.trim() };
    const rule = { access: access.value, scope: scope.value(), ...given({ limits: all, ...label }) };
    const wanted = priority.value === "" || +priority.value === saved?.priority ? undefined : +priority.value;
    const change = saved
      ? { update: { id: saved.id, rule, priority: wanted } }
      : { insert: { rule, priority: wanted } };
    return changeRules(change, "What this changes");
  }

  access.onchange = arrange;
  whileTyping(scope.layer, learnLayer);
  void learnLayer();
  const label = [field("Name", name, "wide"), field("Description", description, "wide")];
  const matching = element("div", "grid", label, field("Access", access), field("Priority", priority), scope.view);
  const content = element(
    "div",
    "editor",
    element("div", "stack", element("h3", "", "Who and what"), matching, details),
    limited,
  );
  return ask({ title: saved ? `Rule ${saved.id}` : "New rule", content, verb: "Save", submit, large: true });
}
