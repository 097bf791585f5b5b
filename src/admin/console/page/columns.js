// A rule's columns and styles, chosen from those that the layer has.

import { check, checkbox, element, field, fill, quiet, select, table } from "./dom.js";

/** @typedef {import("./server.js").Layer} Layer */
/** @typedef {import("./server.js").Limits} Limits */

const ACCESS = { NONE: "Hidden", READONLY: "Read", READWRITE: "Read and write" };

/** @param {Limits} limits */
export function columnEditor({ attributes = [] }) {
  const chosen = new Map(attributes.map((attribute) => [attribute.name, attribute]));
  const isLimited = checkbox(chosen.size > 0);
  const list = element("div", { className: "card columns", hidden: !isLimited.checked });
  isLimited.onchange = () => (list.hidden = !isLimited.checked);
  /** @type {Map<string, HTMLSelectElement>} */
  let controls = new Map();

  /** @param {Layer} [layer] */
  function show(layer) {
    const columns = new Map(layer?.columns.map((column) => [column.name, column]));
    controls = new Map();
    const rows = [...new Set([...columns.keys(), ...chosen.keys()])].map((name) => {
      // A saved list hides what it leaves out. A new one starts with the geometry, which maps need.
      const usual = attributes.length === 0 && columns.get(name)?.is_geometry ? "READONLY" : "NONE";
      const control = Object.assign(select(ACCESS, chosen.get(name)?.access ?? usual), { ariaLabel: name });
      control.onchange = () => chosen.set(name, { ...chosen.get(name), name, access: control.value });
      controls.set(name, control);
      return [name, quiet(columns.get(name)?.type ?? (layer ? "not in the layer" : "")), control];
    });
    fill(list, table(["Column", "Type", "Access"], rows, "GeoServer lists no columns for this layer."));
  }

  function value() {
    if (!isLimited.checked) return [];
    if (controls.size === 0) throw new Error("The layer's columns are not known, so they cannot be limited here.");
    return [...controls].map(([name, control]) => ({ ...chosen.get(name), name, access: control.value }));
  }

  show();
  return { view: element("div", "stack tight", check("Limit the columns", isLimited), list), show, value };
}

/** @param {Limits} limits */
export function styleEditor({ allowed_styles: allowed = [], default_style: saved = "" }) {
  const chosen = new Set(allowed);
  const view = element("div", "stack tight");
  let standard = saved;

  /** @param {Layer} [layer] */
  function show(layer) {
    const names = [...new Set([...(layer?.styles ?? []), ...chosen, standard].filter(Boolean))];
    const boxes = names.map((name) => {
      const box = checkbox(chosen.has(name));
      box.onchange = () => (box.checked ? chosen.add(name) : chosen.delete(name));
      return check(name, box);
    });
    const control = select(
      { "": "The layer's own", ...Object.fromEntries(names.map((name) => [name, name])) },
      standard,
    );
    control.onchange = () => (standard = control.value);
    const hint = quiet("With no default and none ticked, any style may be used.");
    fill(view, field("Default style", control), element("div", "line", boxes), hint);
  }

  show();
  return { view, show, value: () => ({ allowed_styles: [...chosen], default_style: standard }) };
}
