// Changes of rules, which are shown by their effect before they are made.

import { ask, element, notify, quiet, table, tag } from "./dom.js";
import { post } from "./server.js";

/**
 * @typedef {object} Effect
 * @property {{kind: string, name?: string}} who
 * @property {string} layer
 * @property {string | null} condition
 * @property {string} effect
 * @property {string} before
 * @property {string} after
 * @property {string[]} limits_before
 * @property {string[]} limits_after
 * @property {string[]} operations
 */

const SHOWN = 100;

/** @param {Effect} change */
function row({ who, layer, condition, effect, operations, ...levels }) {
  const level = (/** @type {string} */ name, /** @type {string[]} */ limits) => [
    tag(name),
    " ",
    quiet(limits.join(", ")),
  ];
  return [
    who.name ? [quiet(`${who.kind} `), who.name] : who.kind.replace("signed_in", "anyone signed in"),
    tag(effect),
    [layer, condition && quiet(` ${condition}`)],
    level(levels.before, levels.limits_before),
    level(levels.after, levels.limits_after),
    quiet(operations.join(", ")),
  ];
}

/**
 * @param {object} change One change, as the dry run takes it.
 * @param {string} title
 * @param {boolean} [alwaysAsk] Otherwise a change that affects nobody is made at once.
 * @returns {Promise<boolean>} Whether it was made.
 */
export async function changeRules(change, title, alwaysAsk = false) {
  const body = { changes: [change] };
  /** @type {{changes: Effect[], complete: boolean, notes: string[]}} */
  const { changes, complete, notes } = await post("api/v1/dry-run", body);
  const submit = async () => {
    await post("console/calls/rules", body);
    notify("The change is in force.");
    return true;
  };
  if (changes.length === 0 && complete && !alwaysAsk) return submit();
  const headings = ["Who", "Effect", "Layer", "Before", "After", "Operations"];
  const content = [
    element("div", "card", table(headings, changes.slice(0, SHOWN).map(row), "Nobody gains or loses access.")),
    (changes.length > SHOWN || !complete) && element("p", "warning", "There are more effects than are listed here."),
    notes.map((note) => element("p", "quiet", note)),
  ];
  return ask({ title, content: content.flat(), verb: "Apply", submit, large: changes.length > 0 });
}
