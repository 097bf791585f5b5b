// Keeps a form from being sent while a control is invalid, and says why beside that control.

import { element, sentence, uniqueId } from "./dom.js";

/** What the server has found wrong with one field. */
export class FieldError extends Error {
  /** @param {string} path Ends in the name of the control. @param {string} message */
  constructor(path, message) {
    super(message);
    this.controlName = path.split(".").at(-1);
  }
}

/** @param {HTMLElement} form @returns {Control[]} */
const controlsOf = (form) =>
  [.../** @type {NodeListOf<Control>} */ (form.querySelectorAll("input, select, textarea"))].filter(
    (control) => !control.closest("[hidden]"),
  );

/** A date that is half typed has no value at all, and would pass for none. @param {Control} control */
function problemOf(control) {
  const { valid, customError, valueMissing, badInput } = control.validity;
  if (valid) return "";
  if (customError) return control.validationMessage;
  if (control.type === "date" && badInput) return "This date is incomplete or does not exist. Correct it, or clear it.";
  if (control.type === "number" && !valueMissing) return "Give a whole number.";
  return valueMissing ? "This is required." : control.validationMessage;
}

/** @param {Control} control @param {string} text Empty removes the message. */
export function showProblem(control, text) {
  const field = control.closest(".field") ?? control.parentElement;
  field?.querySelector(":scope > .problem")?.remove();
  control.ariaInvalid = text ? "true" : null;
  if (!text) return control.removeAttribute("aria-describedby");
  const message = element("p", { className: "problem", id: uniqueId() }, sentence(text));
  control.setAttribute("aria-describedby", message.id);
  field?.append(message);
  control.addEventListener("input", () => showProblem(control, ""), { once: true });
}

/** Blocks the form, or with an empty text frees it. @param {Control} control @param {string} text */
export function setProblem(control, text) {
  control.setCustomValidity(text);
  showProblem(control, text);
}

/** @param {Control} control */
function reveal(control) {
  const details = control.closest("details");
  if (details) details.open = true;
  control.focus();
}

/** @param {HTMLElement} form */
export function isValid(form) {
  const controls = controlsOf(form);
  controls.forEach((control) => showProblem(control, ""));
  const invalid = controls.filter(problemOf);
  invalid.forEach((control) => showProblem(control, problemOf(control)));
  if (invalid[0]) reveal(invalid[0]);
  return invalid.length === 0;
}

/** @param {HTMLElement} form @param {unknown} error @returns {boolean} Whether a control now shows the error. */
export function showAtField(form, error) {
  if (!(error instanceof FieldError)) return false;
  const control = controlsOf(form).find(({ name }) => name === error.controlName);
  if (!control) return false;
  showProblem(control, error.message);
  reveal(control);
  return true;
}
