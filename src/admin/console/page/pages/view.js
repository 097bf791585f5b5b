// View as: one layer as one user gets it, beside the decision on each way of using it.

import { describe, encode, get, post, readArea } from "../server.js";
import { account } from "../session.js";
import { suggest } from "../ui/controls.js";
import {
  check,
  checkbox,
  element,
  field,
  heading,
  input,
  messageOf,
  quiet,
  section,
  table,
  tags,
  warning,
} from "../ui/dom.js";
import { pager, refresher, remember } from "../ui/list.js";
import { createMap, OUTLINE, picture } from "../ui/map.js";
import { explain } from "./explanation.js";

/** @typedef {import("./explanation.js").Explanation} Explanation */
/** @typedef {{user: string, role: string, layer: string, ip: string}} Question */

const PAGE = 25;

/** @param {unknown} value */
const cell = (value) =>
  value === null ? quiet("null") : typeof value === "object" ? JSON.stringify(value) : String(value);

/**
 * A URL is planned as the proxy would plan it, so it also shows a group's members and a refusal.
 * @param {string} layer @param {string | undefined} kind @returns {[string, Fields][]}
 */
function operations(layer, kind = "vector") {
  const by = (
    /** @type {string} */ service,
    /** @type {string} */ request,
    /** @type {Query | undefined} */ query = undefined,
  ) =>
    query && account.is_administrator
      ? { url: `/ows?${encode({ service, request, ...query })}` }
      : { service, request, layer };
  const map = {
    version: "1.1.1",
    layers: layer,
    srs: "EPSG:4326",
    bbox: "-180,-90,180,90",
    width: 1,
    height: 1,
    format: "image/png",
  };
  /** @type {[string, Fields][]} */
  const all = [
    ["Listing", by("WMS", "GetCapabilities")],
    ["Maps", by("WMS", "GetMap", map)],
  ];
  if (kind === "raster") all.push(["Coverage", by("WCS", "GetCoverage")]);
  if (kind === "vector") {
    all.push(["Features", by("WFS", "GetFeature", { version: "2.0.0", typeNames: layer })]);
    all.push(["Writing", by("WFS", "Transaction")]);
  }
  return all;
}

/** Whether a layer is listed also depends on the catalog mode and on its geometry. @param {Explanation} explanation @param {Layer} [details] */
function asListing(explanation, details) {
  const [layer] = explanation.layers;
  const geometries = details?.columns.filter((column) => column.is_geometry) ?? [];
  const { attributes } = layer?.limits ?? {};
  if (explanation.decision === "deny" && explanation.service_acl.passed && layer?.catalog_mode === "CHALLENGE") {
    return { ...explanation, decision: "allow", reason: "it is denied, but the catalog mode CHALLENGE lists it" };
  }
  if (attributes && geometries.length > 0 && geometries.every(({ name }) => (attributes[name] ?? "NONE") === "NONE")) {
    return { ...explanation, reason: "its geometry is hidden, so WFS alone lists it" };
  }
  return explanation;
}

/** @param {State} state */
export function view(state) {
  const user = input(state.user, { placeholder: "Anonymous" });
  const role = input(state.role, { placeholder: "None" });
  const layer = input(state.layer, { placeholder: "workspace:layer", required: true, size: 28 });
  const ip = input(state.ip, { placeholder: "None", size: 14 });
  const showsRest = checkbox(state.rest !== "false");
  const { container, map, fit, outline } = createMap("The map that the user gets");
  const note = element("p", { role: "status" });
  const say = (/** @type {string} */ text, className = "problem") =>
    Object.assign(note, { textContent: text, hidden: !text, className: `map-note ${className}` });
  const showWhole = picture(map, { opacity: 0.16, className: "whole", zIndex: 1, alt: "The whole layer" });
  const showOwn = picture(map, { className: "own", zIndex: 2, alt: "What the user gets" }, say);
  const features = element("section", { className: "card", ariaLabel: "Attribute table" });
  const reasons = element("aside", { className: "card padded stack", ariaLabel: "Explanation" });
  const data = element("div", "stack", element("div", "card", container, note), account.is_administrator && features);
  const results = element("div", { className: "view", hidden: true }, data, reasons);
  const welcome = element("p", "card empty", "Choose a layer, and a user or a role, to see what they get and why.");
  /** @type {Question} */
  let asked = { user: "", role: "", layer: "", ip: "" };
  /** @type {Promise<Layer | undefined>} */
  let described;
  let offset = 0;

  const listFeatures = refresher(features, async () => {
    const query = { ...asked, offset: offset || undefined };
    if (((await described)?.kind ?? "vector") !== "vector")
      return element("p", "empty", "Only a vector layer has an attribute table.");
    /** @type {{features: {id: string, properties: object}[], numberMatched: number, exceptions?: {text: string}[]}} */
    const page = await get("console/calls/features", query);
    if (page.exceptions) throw new Error(page.exceptions[0]?.text);
    const rows = page.features.map(({ id, properties }) => [quiet(id), ...Object.values(properties).map(cell)]);
    const listed = table(
      ["Id", ...Object.keys(page.features[0]?.properties ?? {})],
      rows,
      "The user gets no rows.",
      "wide",
    );
    listed.classList.add("features");
    return [listed, pager(offset, PAGE, page.numberMatched, (to) => ((offset = to), listFeatures()))];
  });

  const giveReasons = refresher(reasons, async () => {
    const [question, details] = [asked, await described];
    const caller = {
      user: question.user || undefined,
      roles: question.role ? [question.role] : undefined,
      ip: question.ip || undefined,
    };
    const asking = operations(question.layer, details?.kind);
    /** @type {Explanation[]} */
    const all = await Promise.all(asking.map(([, operation]) => post("api/v1/explain", { ...caller, ...operation })));
    const limits = all.slice(1).flatMap(({ layers }) => layers.map((layer) => layer.limits));
    const areas = new Set(limits.flatMap((it) => [it?.intersect_area ?? [], it?.clip_area ?? []].flat()));
    const outlines = await Promise.all([...areas].map((wkt) => readArea(wkt))).catch(messageOf);
    if (question === asked && Array.isArray(outlines)) outline(outlines.map((area) => [area, OUTLINE]));
    const title = [question.user || (!question.role && "Anonymous"), question.role && `role ${question.role}`]
      .filter(Boolean)
      .join(" with the ");
    return [
      element("h2", "", title, quiet(` on ${question.layer}`)),
      typeof outlines === "string" && warning(`The area cannot be drawn. ${outlines}`),
      element(
        "div",
        "",
        all.map((one, at) => explain(asking[at]?.[0] ?? "", at === 0 ? asListing(one, details) : one)),
      ),
      section("Roles", tags(all[0]?.roles ?? [])),
      [...new Set(all.flatMap(({ notes }) => notes))].map((text) => element("p", "quiet", text)),
    ];
  });

  /** The last answer goes before the next is asked for, so that it never stands under another name. */
  async function show() {
    const before = asked.layer;
    const question = (asked = {
      user: user.value.trim(),
      role: role.value.trim(),
      layer: layer.value.trim(),
      ip: ip.value.trim(),
    });
    remember("view", { ...question, rest: showsRest.checked && undefined });
    [results.hidden, welcome.hidden, offset, described] = [false, true, 0, describe(question.layer)];
    [showOwn, showWhole].forEach((draw) => draw());
    outline([]);
    say(account.is_administrator ? "Loading…" : "Only an administrator sees another user's map and rows.", "quiet");
    void giveReasons(true);
    if (account.is_administrator) void listFeatures(true);
    const details = await described;
    if (question !== asked) return;
    if (question.layer !== before) fit(details?.bounds);
    if (!account.is_administrator) return;
    showOwn(question);
    showWhole(showsRest.checked && details ? { layer: question.layer, whole: true } : undefined);
  }

  const form = element("form", "bar", [
    field("User", suggest(user, "users")),
    field("With the role", suggest(role, "roles")),
    field("Layer", suggest(layer, "layers")),
    field("From address", ip),
    element("button", "primary", "Show"),
    account.is_administrator && check("Show the rest in grey", showsRest),
  ]);
  form.onsubmit = (event) => (event.preventDefault(), show());
  showsRest.onchange = () => layer.value && show();
  if (layer.value) void show();
  return [heading("View as", "What a user gets through the proxy."), form, welcome, results];
}
