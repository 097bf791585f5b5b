// View as: one layer as one user gets it, beside the reasons.

import { check, checkbox, element, field, heading, input, pager, quiet, refresher, table } from "./dom.js";
import { explain } from "./explanation.js";
import { createMap, picture } from "./map.js";
import { describe, encode, get, post, remember, suggest } from "./server.js";

const PAGE = 25;

/** @param {unknown} value */
const cell = (value) =>
  value === null ? quiet("null") : typeof value === "object" ? JSON.stringify(value) : String(value);

/** @param {Record<string, string>} state */
export function view(state) {
  const user = input(state.user, { placeholder: "Anonymous" });
  const layer = input(state.layer, { placeholder: "workspace:layer", required: true, size: 30 });
  const ip = input(state.ip, { placeholder: "None", size: 14 });
  const showsRest = checkbox(state.rest !== "false");
  const { container, map, fit, outline } = createMap("The map that the user gets");
  const note = element("p", { className: "map-note problem", role: "status", hidden: true });
  const showWhole = picture(map, { opacity: 0.16, className: "whole", zIndex: 1, alt: "The whole layer" });
  const showOwn = picture(map, { className: "own", zIndex: 2, alt: "What the user gets" }, (problem) =>
    Object.assign(note, { textContent: problem, hidden: !problem }),
  );
  const features = element("section", { className: "card", ariaLabel: "Attribute table" });
  const reasons = element("aside", { className: "card padded stack", ariaLabel: "Explanation" });
  const results = element(
    "div",
    { className: "view", hidden: true },
    element("div", "stack", element("div", "card", container, note), features),
    reasons,
  );
  const welcome = element(
    "p",
    "card empty",
    "Choose a user and a layer to see the map and the rows that this user gets, and why.",
  );
  let asked = { user: "", layer: "", ip: "" };
  let [offset, isVector] = [0, true];

  const listFeatures = refresher(features, async () => {
    if (!isVector) return [element("p", "empty", "Only a vector layer has an attribute table.")];
    /** @type {{features: {id: string, properties: object}[], numberMatched: number, exceptions?: {text: string}[]}} */
    const page = await get("console/calls/features", { ...asked, offset: offset || undefined });
    if (page.exceptions) throw new Error(page.exceptions[0]?.text);
    const rows = page.features.map(({ id, properties }) => [quiet(id), ...Object.values(properties).map(cell)]);
    const listed = table(["Id", ...Object.keys(page.features[0]?.properties ?? {})], rows, "The user gets no rows.");
    listed.classList.add("features");
    const go = (/** @type {number} */ to) => ((offset = to), listFeatures());
    return [listed, pager(offset, PAGE, page.numberMatched, go)];
  });

  const giveReasons = refresher(reasons, async () => {
    const question = asked;
    const request = {
      request: "GetMap",
      layers: question.layer,
      srs: "EPSG:4326",
      bbox: "-180,-90,180,90",
      width: 1,
      height: 1,
    };
    const url = `/wms?${encode({ ...request, format: "image/png" })}`;
    /** @type {import("./explanation.js").Explanation} */
    const explanation = await post("api/v1/explain", {
      user: question.user || undefined,
      ip: question.ip || undefined,
      url,
    });
    const areas = new Set(
      explanation.layers.flatMap(({ limits }) => [limits?.intersect_area, limits?.clip_area]).filter(Boolean),
    );
    const outlines = await Promise.all([...areas].map((wkt) => post("console/calls/area", wkt)));
    if (question === asked) outline(outlines);
    return explain(explanation);
  });

  async function show() {
    const before = asked.layer;
    const question = (asked = { user: user.value.trim(), layer: layer.value.trim(), ip: ip.value.trim() });
    remember("view", { ...question, rest: showsRest.checked && undefined });
    const details = await describe(question.layer);
    if (question !== asked) return;
    [results.hidden, welcome.hidden, note.hidden, offset, isVector] = [
      false,
      true,
      true,
      0,
      details?.is_vector ?? true,
    ];
    if (question.layer !== before) fit(details?.bounds);
    outline([]);
    showOwn(question);
    showWhole(showsRest.checked && details ? { layer: question.layer, whole: true } : undefined);
    await Promise.all([listFeatures(), giveReasons()]);
  }

  const choices = [
    field("User", suggest(user, "users")),
    field("Layer", suggest(layer, "layers")),
    field("From address", ip),
  ];
  const form = element(
    "form",
    "bar",
    choices,
    element("button", "primary", "Show"),
    check("Show the rest of the layer in grey", showsRest),
  );
  form.onsubmit = (event) => (event.preventDefault(), show());
  showsRest.onchange = () => layer.value && show();
  if (layer.value) void show();
  return [heading("View as", "What a user gets through the proxy."), form, welcome, results];
}
