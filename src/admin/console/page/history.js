// Who changed the policy, when, and how.

import { ask, button, element, heading, moment, quiet, refresher, table, tag } from "./dom.js";
import { get } from "./server.js";

/** @typedef {{version: number, time: string, actor: string, change_count: number}} Version */
/** @typedef {{action: string, kind: string, key?: string, before?: unknown, after?: unknown, from?: number, by?: number}} Change */

const SIZE = 50;
const SHOWN = 200;

/** @param {unknown} value @param {string} [name] @returns {[string, string][]} Each field that holds something. */
function fields(value, name = "") {
  if (value === null || value === undefined || (Array.isArray(value) && value.length === 0)) return [];
  if (typeof value !== "object" || Array.isArray(value))
    return [[name, typeof value === "string" ? value : JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, inner]) => fields(inner, key));
}

/** @param {Change} change */
function row({ action, kind, key, before, after, from, by }) {
  if (action === "shift") return [tag(action), `${kind}s`, "", `Priorities from ${from} on moved by ${by}`];
  const [old, now] = [before, after].map((record) => fields(record).map(([name, value]) => `${name}: ${value}`));
  const differing = (/** @type {string[]} */ lines = [], /** @type {string[]} */ others = []) =>
    element("pre", "", lines.filter((line) => !others.includes(line)).join("\n"));
  return [tag(action), [quiet(`${kind} `), key], differing(old, now), differing(now, old)];
}

/** @param {Version} version */
async function open({ version, actor, change_count: count }) {
  /** @type {{changes: Change[]}} */
  const { changes } = await get(`api/v1/history/${version}`);
  const listed = table(["Action", "What", "Before", "After"], changes.slice(0, SHOWN).map(row), "Nothing changed.");
  const rest = count > SHOWN && element("p", "quiet", `The API lists all ${count.toLocaleString()} changes.`);
  return ask({
    title: `Version ${version}, by ${actor}`,
    content: [element("div", "card", listed), rest],
    large: true,
  });
}

export function changeHistory() {
  const list = element("div", "card");
  /** @type {number | undefined} */
  let before;
  /** @type {() => Promise<void>} */
  const refresh = refresher(list, async () => {
    /** @type {{versions: Version[]}} */
    const { versions } = await get("api/v1/history", { before, limit: SIZE });
    const rows = versions.map((entry) => [
      entry.version,
      moment(entry.time),
      entry.actor,
      entry.change_count.toLocaleString(),
      element(
        "div",
        "actions",
        button("Show", () => open(entry), "small", `Show version ${entry.version}`),
      ),
    ]);
    const step = (/** @type {string} */ name, /** @type {number | undefined} */ to) =>
      button(name, () => ((before = to), refresh()), "small");
    const steps = [
      before && step("Latest", undefined),
      versions.length === SIZE && step("Older", versions.at(-1)?.version),
    ];
    return [
      table(["Version", "Time", "By", "Changes", ""], rows, "No changes."),
      steps.some(Boolean) && element("div", "pager", steps),
    ];
  });
  void refresh();
  return [heading("History", "Every change of the policy."), list];
}
