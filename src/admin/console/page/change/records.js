// Records before and after a change, field by field, with their areas on a map.

import { get, readArea } from "../server.js";
import { element, line, messageOf, quiet, table, tag } from "../ui/dom.js";
import { createMap, OUTLINE } from "../ui/map.js";
import { isObject } from "./patch.js";

/** @type {Map<string, string>} */
const LABELS = new Map(
  Object.entries({
    read: "Rows to read",
    write: "Rows to write",
    write_inside: "Writes only inside the area",
    spatial_filter: "Features on the edge",
    hide: "Hidden columns",
    set: "Set on every write",
    area_from: "Area from",
    admin: "Administrator",
    keys: "URL keys",
    subfield: "WPS process",
    mode: "Catalog mode",
    rest: "REST",
  }),
);
/** These only group fields. */
const GROUPINGS = ["rule", "scope", "limits", "delegation"];
/** The keys of these are names, not fields. */
const MAPS = ["attributes", "set", "layers", "services", "extensions"];
const UNSHOWN = ["id", "created"];
const MOST_MAPS = 3;
const BEFORE = { ...OUTLINE, className: "before" };
const AFTER = { color: "#0b7568", weight: 2, fillOpacity: 0.12, interactive: false, className: "after" };

/** @param {string} name */
const label = (name) => LABELS.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {any} value @returns {string} */
function words(value) {
  if (Array.isArray(value)) return value.map(words).join(", ");
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!isObject(value)) return String(value ?? "");
  return value.access ? `${value.name} (${value.access.toLowerCase()})` : (value.label ?? value.id);
}

/** @param {unknown} record @param {string} [prefix] @returns {[string, string][]} Each field that holds something. */
function fieldsOf(record, prefix = "") {
  return Object.entries(isObject(record) ? record : {}).flatMap(([name, value]) => {
    // A rule's attributes are a list of columns, and a user's are values by name.
    const own = name === "attributes" && Array.isArray(value) ? "Columns" : label(name);
    const title = prefix ? `${prefix}: ${own.toLowerCase()}` : own;
    if (GROUPINGS.includes(name)) return fieldsOf(value, prefix);
    if (name === "rest" || (MAPS.includes(name) && isObject(value))) {
      /** @type {[string, unknown][]} */
      const entries = Array.isArray(value) ? value : Object.entries(value);
      return entries.map(
        ([key, inner]) => /** @type {[string, string]} */ ([`${title}: ${key}`, words(inner) || "none"]),
      );
    }
    if (isObject(value)) return fieldsOf(value, title);
    return UNSHOWN.includes(name) || !words(value) ? [] : [[title, words(value)]];
  });
}

/** @param {string} text */
const shortened = (text) => (text.length > 600 ? `${text.slice(0, 600)}…` : text);

/** @param {Fields | null | undefined} record @returns {string | undefined} */
const areaOf = (record) => record?.rule?.limits?.area ?? record?.rule?.delegation?.ceiling?.limits.area ?? record?.area;

/** @param {string | undefined} before @param {string | undefined} after */
function areaMap(before, after) {
  const { container, fit, outline, showBackdrop } = createMap("The area before and after");
  const key = element("div", "map-note line");
  const read = (/** @type {string | undefined} */ wkt) => (wkt ? readArea(wkt) : undefined);
  const entry = (/** @type {string} */ name, /** @type {Area | undefined} */ area) =>
    element(
      "span",
      `key ${name.toLowerCase()}`,
      `${name}: ${area ? `${area.vertices.toLocaleString()} vertices` : "no area"}`,
    );
  Promise.all([read(before), read(after)]).then(
    ([old, now]) => {
      /** @type {[Area, L.PolylineOptions][]} */
      const areas = [];
      if (now) areas.push([now, AFTER]);
      if (old) areas.push([old, BEFORE]);
      fit(outline(areas));
      showBackdrop();
      key.append(entry("Before", old), entry("After", now));
    },
    (error) => key.append(messageOf(error)),
  );
  return element("div", "card", container, key);
}

/** @param {RecordChange} change */
const titleOf = ({ kind, key }) =>
  kind === "acls" ? "ACLs" : `${kind.replace("_", " ")} ${kind.endsWith("rule") ? "#" : ""}${key ?? ""}`;

/** @param {RecordChange} change @param {boolean} hasMap @param {[string, string]} headings */
function ofRecord(change, hasMap, headings) {
  const { action, kind, before, after, from, by } = change;
  if (action === "shift") {
    return element("p", "quiet", `The priorities of ${kind.replace("_", " ")}s from ${from} on moved by ${by}.`);
  }
  const [old, now] = [new Map(fieldsOf(before)), new Map(fieldsOf(after))];
  const isMapped = hasMap && areaOf(before) !== areaOf(after);
  const cell = (/** @type {string} */ name, /** @type {string | undefined} */ text) =>
    text === undefined ? quiet("none") : isMapped && /(^A|: a)rea$/.test(name) ? "on the map" : shortened(text);
  const sides = [before && old, after && now].filter((side) => side instanceof Map);
  const isDefault = (/** @type {string} */ name) =>
    sides.length === 1 && sides[0]?.get(name) === "no" && name !== "Enabled";
  const names = [...new Set([...old.keys(), ...now.keys()])].filter(
    (name) => old.get(name) !== now.get(name) && !isDefault(name),
  );
  const rows = names.map((name) => [quiet(name), ...sides.map((side) => cell(name, side.get(name)))]);
  const listed = table(["Field", ...(sides.length === 1 ? ["Value"] : headings)], rows, "No field differs.", "fields");
  const title = line(action && tag(action), element("strong", "", titleOf(change)));
  return element(
    "div",
    "stack tight",
    title,
    element("div", "card", listed),
    isMapped && areaMap(areaOf(before), areaOf(after)),
  );
}

/** @param {RecordChange[]} changes @param {[string, string]} [headings] */
export function showRecords(changes, headings = ["Before", "After"]) {
  const mapped = changes.filter(({ before, after }) => areaOf(before) !== areaOf(after)).slice(0, MOST_MAPS);
  return changes.map((change) => ofRecord(change, mapped.includes(change), headings));
}

/**
 * One page of what a version of the policy changed.
 * @param {number} version @param {number} [page] @returns {Promise<{actor: string, changes: RecordChange[]}>}
 */
export async function fetchVersion(version, page) {
  const found = await get(`api/v1/history/${version}`, { page });
  // A long area stands once on a page, and a rule holds its number.
  for (const { before, after } of found.changes) {
    for (const limits of [before, after].map((record) => record?.rule?.limits)) {
      if (typeof limits?.area === "number") limits.area = found.areas[limits.area];
    }
  }
  return found;
}
