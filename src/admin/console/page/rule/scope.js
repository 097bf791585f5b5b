// Which requests a rule is about.

import { suggest } from "../ui/controls.js";
import { dateInput, element, field, input, typed } from "../ui/dom.js";

const SERVICES = ["WMS", "WFS", "WCS", "GWC", "WPS", "FEATURES"];
const REQUESTS = ["GetMap", "GetFeatureInfo", "GetTile", "GetFeature", "Transaction", "GetCoverage", "Execute"];

/** The first colon ends the workspace, so that a layer's own name may hold one. @param {Scope} scope */
export const spell = ({ workspace, layer }) => (workspace || layer ? `${workspace ?? "*"}:${layer ?? "*"}` : "");

/** @param {string} text @returns {Scope} */
function parse(text) {
  const [workspace, layer] = (text.match(/^(?:([^:]*):)?(.*)$/) ?? []).slice(1).map((part) => part?.trim());
  const named = (/** @type {string | undefined} */ part) => (part && part !== "*" ? part : undefined);
  return { workspace: named(workspace), layer: named(layer) };
}

/** @param {number | undefined} saved */
export function priorityEditor(saved) {
  const limit = Number.MAX_SAFE_INTEGER;
  const control = input(saved, {
    type: "number",
    name: "priority",
    placeholder: "Last",
    required: saved !== undefined,
  });
  control.oninput = () => Object.assign(control, { min: -limit, max: limit });
  return { view: field("Priority", control), value: () => (control.value === "" ? undefined : +control.value) };
}

/** @param {Scope} scope @param {string[]} names */
export function scopeControls(scope, names) {
  const make = (/** @type {string} */ name) =>
    name.startsWith("valid_") ? dateInput(scope[name], { name }) : input(scope[name], { name, placeholder: "Any" });
  const controls = new Map(names.map((name) => [name, make(name)]));
  return {
    control: (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (controls.get(name)),
    /** @returns {Scope} */
    value: () => Object.fromEntries([...controls].map(([name, control]) => [name, typed(control)])),
  };
}

/** @param {Scope} scope */
export function scopeEditor(scope) {
  const rare = {
    valid_after: "Valid after",
    valid_before: "Valid before",
    address_range: "Address range",
    instance: "Instance",
    subfield: "WPS process",
  };
  const { control, value } = scopeControls(scope, ["user", "role", "service", "request", ...Object.keys(rare)]);
  const layer = input(spell(scope), { placeholder: "Any, workspace:*, or workspace:layer" });
  const spelt = layer.value;
  const place = () => (layer.value === spelt ? { workspace: scope.workspace, layer: scope.layer } : parse(layer.value));
  const conditions = Object.entries(rare).map(([name, label]) => field(label, control(name)));
  const view = [
    field("User", suggest(control("user"), "users")),
    field("Role", suggest(control("role"), "roles")),
    field("Layer", suggest(layer, "layers"), "wide"),
    field(
      "Service",
      suggest(control("service"), () => SERVICES),
    ),
    field(
      "Request",
      suggest(control("request"), () => REQUESTS),
    ),
    element("details", { className: "wide", open: Object.keys(rare).some((name) => scope[name]) }, [
      element("summary", "", "More conditions"),
      element("div", "grid", conditions),
    ]),
  ];
  return {
    view,
    layer,
    place,
    /** As GeoServer knows it, or empty unless the rule is about one layer. */
    layerName: () => (place().layer ? [place().workspace ?? [], place().layer].flat().join(":") : ""),
    value: () => ({ ...value(), ...place() }),
  };
}
