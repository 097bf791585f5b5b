// The limits that a rule and a ceiling have in common.

import { pairs, picker, suggest } from "../ui/controls.js";
import { element, field, input, select, typed, whileTyping } from "../ui/dom.js";
import { areaEditor } from "./area.js";
import { filterEditor } from "./filter.js";

/** Which rows may be read and written, and which columns are hidden or set. @param {Limits} limits @param {() => string} layer */
export function dataEditor(limits, layer) {
  const read = filterEditor("Rows to read (CQL)", "read", limits.read, layer);
  const write = filterEditor("Rows to write (CQL)", "write", limits.write, layer);
  const inside = select({ "": "Touch the area", yes: "Lie wholly inside the area" }, limits.write_inside ? "yes" : "");
  /** @type {string[]} */
  let columns = [];
  const hide = picker("Columns to hide", () => columns, limits.hide);
  const set = pairs(
    "Set on every write, to a value or to ${user.name}",
    "column",
    Object.entries(limits.set ?? {}),
    false,
  );
  return {
    view: element("div", "stack", read.view, write.view, field("Features to write must", inside), hide.view, set.view),
    check: set.check,
    isUsed: () =>
      Boolean(read.value() ?? write.value() ?? inside.value) || hide.value().length + set.value().length > 0,
    value: () => ({
      read: read.value(),
      write: write.value(),
      write_inside: Boolean(inside.value),
      hide: hide.value(),
      set: Object.fromEntries(set.value()),
    }),
    /** @param {Layer} [details] */
    show(details) {
      columns = details?.columns.map((column) => column.name) ?? [];
      return Promise.all([read.verify(), write.verify()]);
    },
  };
}

/** Where access holds: in an area of its own, or in one that a layer's features make. @param {Limits} limits */
export function placeEditor(limits) {
  const area = areaEditor(limits.area);
  const source = suggest(input(limits.area_from?.layer, { placeholder: "workspace:layer" }), "layers");
  const filter = filterEditor("Its features that count (CQL)", "filter", limits.area_from?.filter, () =>
    source.value.trim(),
  );
  const edge = select({ "": "Given whole", CLIP: "Clipped to the area" }, limits.spatial_filter);
  const fromLayer = element("details", { open: Boolean(limits.area_from) }, [
    element("summary", "", "Or take the area from a layer"),
    element("div", "stack", field("Layer of the area", source), filter.view),
  ]);
  whileTyping(source, filter.verify);
  return {
    view: [area.view, fromLayer, field("Features on the area's edge are", edge)],
    show: area.show,
    check() {
      const problem = typed(source)
        ? area.value() && "There can be only one area. Clear this, or the one on the map"
        : filter.value() && "Name the layer that the area comes from, or clear its filter";
      source.setCustomValidity(problem || "");
    },
    value: () => ({
      area: area.value(),
      area_from: typed(source) && { layer: typed(source), filter: filter.value() },
      spatial_filter: edge.value || undefined,
    }),
  };
}
