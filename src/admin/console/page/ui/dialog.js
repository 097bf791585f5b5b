// Modal forms, one above the other.

import { button, element, messageOf, rememberFocus } from "./dom.js";
import { isValid, showAtField } from "./validation.js";

const INVALID = "Nothing was saved. Look at the marked field.";

/** @typedef {(closed: AbortSignal) => unknown} Submit Keeps the dialog open by throwing, or by giving false. */

/** @type {{close: () => void, dismiss: () => void}[]} */
const open = [];

// Left to the browser, a second Escape closes a dialog whatever it is doing.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.defaultPrevented || open.length === 0) return;
  event.preventDefault();
  open.at(-1)?.dismiss();
});

export const closeDialogs = () => open.toReversed().forEach((dialog) => dialog.close());

/**
 * @param {object} options
 * @param {string} options.title
 * @param {Child} options.content
 * @param {string} [options.verb] Without it, the dialog only shows something.
 * @param {Submit} [options.submit]
 * @param {{verb: string, submit: Submit}} [options.other] A second way on, which needs no valid form.
 * @param {() => void} [options.check] Runs before the controls are validated.
 * @param {() => boolean} [options.isDirty] Whether Escape would discard work.
 * @param {boolean} [options.writes] Whether `submit` changes something, and so cannot be cancelled once begun.
 * @param {boolean} [options.isDangerous]
 * @param {boolean} [options.large]
 * @returns {Promise<boolean>} Whether it was submitted.
 */
export function ask({ title, content, verb, submit, other, check, isDirty, writes, isDangerous, large }) {
  const [closed, restoreFocus] = [new AbortController(), rememberFocus()];
  const problem = element("p", { className: "problem", role: "alert" });
  const cancel = button(verb ? "Cancel" : "Close", () => close(false));
  const confirm = element("button", isDangerous ? "primary danger" : "primary", verb);
  const footer = element("footer", "", [
    problem,
    other && button(other.verb, () => run(other.submit)),
    cancel,
    verb && confirm,
  ]);
  const body = element("div", { className: "content stack", tabIndex: -1 }, content);
  const form = element("form", { noValidate: true }, element("h2", "", title), body, footer);
  const dialog = element("dialog", { className: large ? "large" : "", ariaLabel: title }, form);
  const { promise, resolve } = /** @type {PromiseWithResolvers<boolean>} */ (Promise.withResolvers());
  const entry = { close: () => close(false), dismiss };

  /** @param {boolean} isDone */
  function close(isDone) {
    if (closed.signal.aborted) return;
    closed.abort();
    open.splice(open.indexOf(entry), 1);
    dialog.close();
    dialog.remove();
    restoreFocus();
    resolve(isDone);
  }

  async function dismiss() {
    if (cancel.disabled) return;
    const question = { title: "Discard your changes?", content: "They have not been saved.", verb: "Discard" };
    if (!isDirty?.() || (await ask({ ...question, isDangerous: true }))) close(false);
  }

  /** @param {Submit | undefined} action */
  async function run(action) {
    if (confirm.ariaBusy) return;
    [confirm.ariaBusy, cancel.disabled, problem.textContent] = ["true", Boolean(writes), ""];
    try {
      if ((await action?.(closed.signal)) !== false) close(true);
    } catch (error) {
      problem.textContent = showAtField(form, error) ? INVALID : messageOf(error);
    }
    [confirm.ariaBusy, cancel.disabled] = [null, false];
  }

  form.onsubmit = (event) => {
    event.preventDefault();
    if (!verb || (writes && document.activeElement?.matches("[type=search]"))) return;
    check?.();
    if (isValid(form)) void run(submit);
    else problem.textContent = INVALID;
  };
  // The second click of a double click may land on a dialog that the first has opened.
  footer.addEventListener(
    "click",
    (event) => event.detail > 1 && (event.preventDefault(), event.stopPropagation()),
    true,
  );
  dialog.oncancel = (event) => event.target === dialog && (event.preventDefault(), dismiss());
  dialog.onclose = entry.close;
  open.push(entry);
  document.body.append(dialog);
  dialog.showModal();
  const first = ["[autofocus]", "input:enabled:not([type=search]), select"].map((it) => body.querySelector(it));
  /** @type {HTMLElement} */ (first[0] ?? first[1] ?? body).focus({ preventScroll: true });
  return promise;
}
