// A rule's columns and styles. They are chosen for one layer, and another layer starts without them.

import { check, checkbox, element, field, fill, line, quiet, select, table } from "../ui/dom.js";

const ACCESS = { NONE: "Hidden", READONLY: "Read", READWRITE: "Read and write" };

/**
 * A limit that can be switched on, with one choice for each layer that has been named.
 * @template Choice
 * @param {object} options
 * @param {string} options.noun
 * @param {string} options.layerName
 * @param {Choice} options.saved
 * @param {() => Choice} options.blank
 * @param {(choice: Choice) => boolean} options.isMade
 * @param {(choice: Choice, layer?: Layer) => Child} options.draw
 */
function layerLimit({ noun, layerName, saved, blank, isMade, draw }) {
  const choices = new Map([[layerName, saved]]);
  const isOn = checkbox(isMade(saved));
  const list = element("div", { className: "stack tight", hidden: !isOn.checked });
  let [name, choice] = [layerName, saved];
  isOn.onchange = () => (list.hidden = !isOn.checked);
  fill(list, draw(choice));
  return {
    view: element("div", "stack tight", check(`Limit the ${noun}`, isOn), list),
    isOn: () => isOn.checked,
    choice: () => (isOn.checked ? choice : blank()),
    /** @param {string} wanted @param {Layer} [layer] Absent until GeoServer has described it. */
    show(wanted, layer) {
      [name, choice] = [wanted, choices.get(wanted) ?? blank()];
      choices.set(name, choice);
      fill(list, draw(choice, layer));
    },
    /** Saving an empty choice would limit nothing. @param {boolean} isPossible */
    check(isPossible) {
      const problem = isPossible
        ? !isMade(choice) && `Choose the ${noun} of ${name}, or switch this limit off`
        : `Only an ALLOW on one layer can limit ${noun}. Name a layer, or switch this limit off`;
      isOn.setCustomValidity((isOn.checked && problem) || "");
    },
  };
}

/** @param {Limits} limits @param {string} layerName */
export function columnEditor({ attributes = [] }, layerName) {
  /** A list hides what it leaves out. @param {Map<string, Attribute>} chosen @param {Layer} [layer] */
  function draw(chosen, layer) {
    const columns = new Map(layer?.columns.map((column) => [column.name, column]));
    // A new list starts with the geometry, which maps need.
    const starting = chosen.size === 0 ? [...columns.values()].filter((column) => column.is_geometry) : [];
    const rows = [...new Set([...columns.keys(), ...chosen.keys()])].map((name) => {
      const usual = starting.some((column) => column.name === name) ? "READONLY" : "NONE";
      const control = Object.assign(select(ACCESS, chosen.get(name)?.access ?? usual), { ariaLabel: name });
      control.onchange = () => {
        starting.splice(0).forEach((column) => chosen.set(column.name, { name: column.name, access: "READONLY" }));
        chosen.set(name, { ...chosen.get(name), name, access: control.value });
      };
      return [name, quiet(columns.get(name)?.type ?? (layer ? "not in the layer" : "")), control];
    });
    return element("div", "card columns", table(["Column", "Type", "Access"], rows, "No columns are known.", "wide"));
  }

  const limit = layerLimit({
    noun: "columns",
    layerName,
    saved: new Map(attributes.map((attribute) => [attribute.name, attribute])),
    blank: () => new Map(),
    isMade: (chosen) => chosen.size > 0,
    draw,
  });
  return { ...limit, value: () => ({ attributes: [...limit.choice().values()] }) };
}

/** @param {Limits} limits @param {string} layerName */
export function styleEditor({ allowed_styles: allowed = [], default_style: standard = "" }, layerName) {
  /** @param {{allowed: Set<string>, standard: string}} choice @param {Layer} [layer] */
  function draw(choice, layer) {
    const names = [...new Set([...(layer?.styles ?? []), ...choice.allowed, choice.standard].filter(Boolean))];
    const boxes = names.map((name) => {
      const box = checkbox(choice.allowed.has(name));
      box.onchange = () => (box.checked ? choice.allowed.add(name) : choice.allowed.delete(name));
      return check(name, box);
    });
    const offered = Object.fromEntries(names.map((name) => [name, name]));
    const control = select({ "": "The layer's own", ...offered }, choice.standard);
    control.onchange = () => (choice.standard = control.value);
    return [line(boxes), field("Default style", control)];
  }

  const limit = layerLimit({
    noun: "styles",
    layerName,
    saved: { allowed: new Set(allowed), standard },
    blank: () => ({ allowed: new Set(), standard: "" }),
    isMade: (choice) => choice.allowed.size > 0 || choice.standard !== "",
    draw,
  });
  const value = () => ({
    allowed_styles: [...limit.choice().allowed].sort(),
    default_style: limit.choice().standard || undefined,
  });
  return { ...limit, value };
}
