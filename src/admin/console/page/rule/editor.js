// The form for one data rule.

import { describe } from "../server.js";
import { element, field, input, section, select, typed, whileTyping } from "../ui/dom.js";
import { columnEditor, styleEditor } from "./columns.js";
import { dataEditor, placeEditor } from "./limits.js";
import { priorityEditor, scopeEditor } from "./scope.js";

export const CATALOG_MODES = { HIDE: "Hide", MIXED: "Mixed", CHALLENGE: "Challenge" };

/** @param {Partial<Ranked<Rule>>} [saved] @returns {Form} */
export function ruleForm({ priority: savedPriority, rule = { access: "ALLOW", scope: {} } } = {}) {
  const { limits = {} } = rule;
  const name = input(rule.name, { placeholder: "Optional" });
  const description = element("textarea", { className: "prose", value: rule.description ?? "", rows: 1 });
  const access = select({ ALLOW: "Allow", LIMIT: "Limit", DENY: "Deny" }, rule.access);
  const [priority, scope] = [priorityEditor(savedPriority), scopeEditor(rule.scope)];
  const firstLayer = scope.layerName();
  const [data, place] = [dataEditor(limits, scope.layerName), placeEditor(limits)];
  const lists = [columnEditor(limits, firstLayer), styleEditor(limits, firstLayer)];
  const mode = select({ "": "The site's", ...CATALOG_MODES }, limits.catalog_mode);
  const rows = section("Rows, columns and styles", data.view, ...lists.map((list) => list.view));
  const area = section("Area", place.view, field("Catalog mode", mode));

  const namesPlace = () => Object.values(scope.place()).some(Boolean);
  const allowsLayer = () => access.value === "ALLOW" && scope.layerName() !== "";

  /** A limit that is set stays in sight, so that it is never dropped unseen. */
  function arrange() {
    rows.hidden = area.hidden = access.value === "DENY";
    lists.forEach((list) => (list.view.hidden = !allowsLayer() && !list.isOn()));
  }

  async function learnLayer() {
    const asked = scope.layerName();
    const layer = await describe(asked);
    if (asked !== scope.layerName()) return;
    [...lists, place].forEach((editor) => editor.show(asked, layer));
    await data.show(layer);
  }

  function check() {
    [data, place].forEach((editor) => editor.check());
    lists.forEach((list) => list.check(allowsLayer()));
    const isLoose = !rows.hidden && data.isUsed() && !namesPlace();
    scope.layer.setCustomValidity(
      isLoose ? "Name a layer or a workspace, or clear the limits on rows and columns" : "",
    );
  }

  const limitsValue = () => ({
    ...data.value(),
    ...place.value(),
    ...Object.assign({}, ...lists.map((list) => list.value())),
    catalog_mode: mode.value || undefined,
    layer_type: allowsLayer() && scope.layerName() === firstLayer ? limits.layer_type : undefined,
  });

  access.onchange = arrange;
  scope.layer.addEventListener("input", () => {
    lists.forEach((list) => list.show(scope.layerName()));
    arrange();
  });
  whileTyping(scope.layer, learnLayer);
  arrange();
  void learnLayer();
  const matching = element("div", "grid", [
    field("Name", name, "wide"),
    field("Access", access),
    priority.view,
    scope.view,
    field("Description", description, "wide"),
  ]);
  return {
    view: element("div", "editor", element("div", "stack", section("Who and what", matching), rows), area),
    check,
    value: () => ({
      priority: priority.value(),
      rule: {
        name: typed(name),
        description: typed(description),
        access: access.value,
        scope: scope.value(),
        limits: access.value === "DENY" ? undefined : limitsValue(),
      },
    }),
  };
}
