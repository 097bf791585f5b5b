// A filter in CQL, checked as it is typed.

import { post } from "../server.js";
import { element, field, typed, whileTyping } from "../ui/dom.js";
import { setProblem } from "../ui/validation.js";

/** @param {string} label @param {string} name @param {string | undefined} cql @param {() => string} layer */
export function filterEditor(label, name, cql, layer) {
  const text = element("textarea", { name, value: cql ?? "", rows: 1, spellcheck: false, placeholder: "All rows" });
  const status = element("p", { role: "status" });

  async function verify() {
    const asked = { cql: text.value, layer: layer() };
    // If this fails, the preview still checks the filter.
    const found = asked.cql.trim() ? await post("console/calls/filter", asked).catch(() => undefined) : undefined;
    if (asked.cql !== text.value || asked.layer !== layer()) return;
    setProblem(text, found?.problem ?? "");
    status.className = found?.warning ? "warning" : "fine";
    status.textContent = !found || found.problem ? "" : found.warning ? `${found.warning}.` : "Valid.";
  }

  text.addEventListener("input", () => {
    text.setCustomValidity("");
    status.replaceChildren();
  });
  whileTyping(text, verify);
  return { view: element("div", "stack tight", field(label, text), status), verify, value: () => typed(text) };
}
