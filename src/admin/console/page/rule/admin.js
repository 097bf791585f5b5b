// The form for one admin rule.

import { picker, suggest } from "../ui/controls.js";
import { check, checkbox, element, field, section, select } from "../ui/dom.js";
import { dataEditor, placeEditor } from "./limits.js";
import { priorityEditor, scopeControls } from "./scope.js";

const ACCESS = {
  ADMIN: "Administers it all",
  DELEGATED: "Manages some roles",
  USER: "Administers nothing",
};

/** @param {Partial<Ranked<AdminRule>>} [saved] @returns {Form} */
export function adminRuleForm({ priority: savedPriority, rule = { access: "ADMIN", scope: {} } } = {}) {
  const { delegation } = rule;
  const { layers: savedLayers, limits = {} } = delegation?.ceiling ?? {};
  const access = select(ACCESS, delegation && rule.access === "ADMIN" ? "DELEGATED" : rule.access);
  const priority = priorityEditor(savedPriority);
  const scope = scopeControls(rule.scope, ["user", "role", "workspace", "address_range", "instance"]);
  const [roles, layers] = [
    picker("Managed roles", "roles", delegation?.manages),
    picker("Only these layers", () => [], savedLayers),
  ];
  const hasCeiling = checkbox(Boolean(delegation?.ceiling));
  const [data, place] = [dataEditor(limits, () => ""), placeEditor(limits)];
  const ceiling = [section("Ceiling", layers.view, data.view), section("Area of the ceiling", place.view)];
  const delegated = element("div", "stack", roles.view, check("Set a ceiling on what those roles can get", hasCeiling));

  function arrange() {
    delegated.hidden = access.value !== "DELEGATED";
    ceiling.forEach((part) => (part.hidden = delegated.hidden || !hasCeiling.checked));
  }

  const ceilingValue = () => ({ layers: layers.value(), limits: { ...data.value(), ...place.value() } });

  access.onchange = hasCeiling.onchange = arrange;
  arrange();
  const matching = element("div", "grid", [
    field("Access", access),
    priority.view,
    field("User", suggest(scope.control("user"), "users")),
    field("Role", suggest(scope.control("role"), "roles")),
    field("Workspace", scope.control("workspace"), "wide"),
    field("Address range", scope.control("address_range")),
    field("Instance", scope.control("instance")),
  ]);
  return {
    view: element(
      "div",
      "editor",
      element("div", "stack", section("Who and where", matching), delegated, ceiling[0]),
      ceiling[1],
    ),
    check() {
      [data, place].forEach((editor) => editor.check());
      roles.control.setCustomValidity(roles.value().length > 0 ? "" : "Name at least one role");
    },
    value: () => ({
      priority: priority.value(),
      rule: {
        access: access.value === "USER" ? "USER" : "ADMIN",
        scope: scope.value(),
        delegation: delegated.hidden
          ? undefined
          : { manages: roles.value(), ceiling: hasCeiling.checked ? ceilingValue() : undefined },
      },
    }),
  };
}
