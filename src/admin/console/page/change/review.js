// Every change is previewed, confirmed, and then made only on the policy that the preview has seen.

import { CallError, encode, isUnanswered, post } from "../server.js";
import { account } from "../session.js";
import { ask } from "../ui/dialog.js";
import { counted, element, link, messageOf, notify, section, warning } from "../ui/dom.js";
import { refreshPage } from "../ui/list.js";
import { FieldError } from "../ui/validation.js";
import { EFFECTS_PER_PAGE, showEffects, showTotals } from "./effects.js";
import { difference, isSame, overlaps, rebase } from "./patch.js";
import { fetchVersion, showRecords } from "./records.js";

/**
 * @typedef {object} Proposal
 * @property {string} title
 * @property {string} verb
 * @property {string} previewPath
 * @property {string} applyPath
 * @property {Edit} [edit]
 * @property {Fields} [seen] The record that the form was opened on.
 * @property {AbortSignal} [closed] Of that form.
 */

const SHOWN_RECORDS = 1;
const MOST_TRIES = 3;

/** @param {Proposal} proposal @param {Query} [query] @returns {Promise<Preview>} */
const preview = ({ previewPath, edit }, query = { limit: EFFECTS_PER_PAGE }) =>
  post(`${previewPath}?${encode(query)}`, edit);

/** @param {Preview} shown */
const substance = ({ records, record_count, warnings, effects }) => [records, record_count, warnings, effects?.digest];

/** If the change was made, it is the version after the one that was previewed. @param {Preview} shown */
async function wasMade({ policy_version: version, records }) {
  const next = await fetchVersion(version + 1).catch((error) => {
    if (isUnanswered(error)) throw error;
  });
  const [first] = records;
  const isFirst = (/** @type {RecordChange} */ { kind, key, after }) =>
    kind === first?.kind && key === first.key && isSame(difference(after, first.after ?? {}), {});
  return next?.actor === account.user && next.changes.some(isFirst);
}

/** @param {Preview} shown @param {Proposal} proposal @param {boolean} isRepeat */
function content(shown, proposal, isRepeat) {
  const { records, record_count: count, warnings, effects } = shown;
  const others = element("details", "", element("summary", "", `${counted(count - SHOWN_RECORDS, "more record")}`));
  others.addEventListener(
    "toggle",
    () => others.append(element("div", "stack", showRecords(records.slice(SHOWN_RECORDS)))),
    { once: true },
  );
  return [
    isRepeat &&
      warning("Someone else has changed the policy meanwhile, and nothing was saved. This is the effect now."),
    warnings.map(warning),
    showTotals(effects),
    section("The change", showRecords(records.slice(0, SHOWN_RECORDS)), count > SHOWN_RECORDS && others),
    section(
      "Its effect",
      records.some(({ kind }) => kind === "group") &&
        element("p", "quiet", "People whom LDAP or a token puts into the group are affected too, but are not listed."),
      showEffects(effects, async (query) => {
        const page = await preview(proposal, query);
        if (page.effects?.digest === effects.digest) return page.effects;
        throw new Error("The policy has changed meanwhile. Cancel, and save again to see the effect now");
      }),
    ),
  ];
}

/**
 * @param {Preview} shown @param {Proposal} proposal @param {boolean} isRepeat
 * @returns {Promise<"made" | "outdated" | "cancelled">}
 */
async function confirm(shown, proposal, isRepeat) {
  let [current, isInDoubt] = [shown, false];
  /** @type {"made" | "outdated" | "cancelled"} */
  let outcome = "cancelled";

  async function apply() {
    for (let tries = 1; ; tries++) {
      try {
        await post(proposal.applyPath, proposal.edit, { "If-Match": `"v${current.policy_version}"` });
        return true;
      } catch (error) {
        isInDoubt ||= isUnanswered(error);
        if (isInDoubt && (await wasMade(current))) return true;
        if (!(error instanceof CallError) || ![409, 412].includes(error.status)) throw error;
        isInDoubt = false;
        // A change elsewhere that leaves the effect as it was shown needs no second look.
        const now = await preview(proposal);
        if (now.policy_version === current.policy_version) throw error;
        if (tries === MOST_TRIES || !isSame(substance(now), substance(shown))) return false;
        current = now;
      }
    }
  }

  async function submit() {
    const isMade = await apply().catch((error) => {
      if (!isUnanswered(error) || !isInDoubt) throw error;
      throw new Error(`${messageOf(error)} The change may not have been made. Try again: it cannot be made twice`);
    });
    [outcome, isInDoubt] = [isMade ? "made" : "outdated", false];
    if (isMade) notify("The change is in force.");
    refreshPage();
  }

  const { title, verb, edit } = proposal;
  const isDangerous = edit?.action === "delete";
  await ask({
    title,
    verb,
    submit,
    isDangerous,
    content: content(shown, proposal, isRepeat),
    writes: true,
    large: true,
  });
  if (isInDoubt) {
    notify("It is not known whether the change was made. The history shows it if it was.");
    refreshPage();
  }
  return outcome;
}

/** @param {Edit} edit @param {Fields} seen @param {Fields} now @returns {Promise<boolean>} Whether to go on. */
async function acceptConflict({ kind, key, patch = {} }, seen, now) {
  const theirs = difference(seen, now);
  const isOverlapping = overlaps(patch, theirs);
  // Adding a rule shifts the priorities of others.
  if (!isOverlapping && isSame(Object.keys(theirs), ["priority"])) return true;
  return ask({
    title: "Someone else has changed this",
    content: [
      element("p", "", "It was changed after you opened it, and nothing of yours has been saved."),
      showRecords([{ action: "change", kind, key, before: seen, after: now }], ["When you opened it", "Now"]),
      isOverlapping
        ? warning("You have changed the same field. If you go on, your value replaces theirs.")
        : element("p", "", "If you go on, their change is kept, and yours is added to it."),
    ],
    verb: "Go on",
    large: true,
  });
}

/** @param {Edit} edit @param {{rules: number, admin_rules: number}} naming */
function acceptCascade({ kind, key }, { rules, admin_rules: adminRules }) {
  const item = (/** @type {string} */ page, /** @type {number} */ count, /** @type {string} */ noun) =>
    count > 0 && element("li", "", link(page, { [kind]: key }, counted(count, noun)));
  return ask({
    title: `The ${kind} ${key} is in use`,
    content: [
      element("p", "", `These name the ${kind}, and would apply to whoever got the name next:`),
      element("ul", "", item("rules", rules, "rule"), item("admin-rules", adminRules, "admin rule")),
      element("p", "", "You can delete them too. The effect is shown first."),
    ],
    verb: "Delete them too",
    isDangerous: true,
  });
}

/** @param {Proposal} proposal @returns {Promise<boolean>} Whether the change was made, or was none. */
export async function review(proposal) {
  let isRepeat = false;
  for (;;) {
    const shown = await preview(proposal);
    const { edit, seen = {}, closed } = proposal;
    if (closed?.aborted) return false;
    if (shown.invalid) throw new FieldError(shown.invalid.path, shown.invalid.message);
    if (edit && shown.changed) {
      const { version, record } = shown.changed;
      if (!(await acceptConflict(edit, seen, record))) return false;
      proposal = {
        ...proposal,
        seen: record,
        edit: { ...edit, version, patch: rebase(edit.patch ?? {}, seen, record) },
      };
    } else if (edit && shown.in_use) {
      if (!(await acceptCascade(edit, shown.in_use))) return false;
      proposal = { ...proposal, edit: { ...edit, cascade: true } };
    } else if (shown.record_count === 0) {
      notify("Nothing has changed.");
      refreshPage();
      return true;
    } else {
      const outcome = await confirm(shown, proposal, isRepeat);
      if (outcome !== "outdated") return outcome === "made";
      isRepeat = true;
    }
  }
}
