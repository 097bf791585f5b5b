// Who changed the policy, when, and how, and the way back.

import { fetchVersion, showRecords } from "../change/records.js";
import { review } from "../change/review.js";
import { get } from "../server.js";
import { account } from "../session.js";
import { ask } from "../ui/dialog.js";
import {
  actions,
  button,
  counted,
  element,
  field,
  heading,
  input,
  moment,
  quiet,
  table,
  whileTyping,
} from "../ui/dom.js";
import { pager, refresher, remember, timeline } from "../ui/list.js";

/** @typedef {{version: number, time: string, actor: string, change_count: number, summary: string[]}} Version */

const SIZE = 20;
/** As the API pages them. */
const CHANGES_PER_PAGE = 1000;

/** @param {Version} version */
function open({ version, actor, change_count: count }) {
  const list = element("div", "stack");
  let offset = 0;
  /** @type {() => Promise<void>} */
  const refresh = refresher(list, async () => {
    const { changes } = await fetchVersion(version, Math.floor(offset / CHANGES_PER_PAGE));
    const shown = changes.slice(offset % CHANGES_PER_PAGE).slice(0, SIZE);
    return [showRecords(shown), count > SIZE && pager(offset, SIZE, count, (to) => ((offset = to), refresh()))];
  });
  void refresh();
  return ask({ title: `Version ${version}, by ${actor}`, content: list, large: true });
}

/** @param {Version} version */
function revert({ version }) {
  const path = `console/calls/history/${version}`;
  return review({
    title: `Revert version ${version}?`,
    verb: "Revert",
    previewPath: `${path}/preview`,
    applyPath: `${path}/revert`,
  });
}

/** @param {Version} entry */
function row(entry) {
  const { version, time, actor, change_count: count, summary } = entry;
  return [
    version,
    moment(time),
    actor,
    [
      summary.map((words) => element("div", "", words)),
      count > summary.length + 1 && quiet(`${counted(count, "change")} in all`),
    ],
    actions(
      button("Show", () => open(entry), "small", `Show version ${version}`),
      account.is_administrator && button("Revert", () => revert(entry), "small danger", `Revert version ${version}`),
    ),
  ];
}

/** @param {State} state */
export function changeHistory(state) {
  const search = input(state.search, { type: "search", placeholder: "Who, or a user, role, layer or #id" });
  const { list, restart } = timeline(async (before) => {
    remember("history", { search: search.value });
    /** @type {{items: Version[], next: number | null}} */
    const { items, next } = await get("console/calls/history", { search: search.value, before });
    const none = next ? `Nothing matches back to version ${next}. Choose Older to search on.` : "Nothing matches.";
    return { content: table(["Version", "Time", "By", "What", ""], items.map(row), none), next };
  });
  whileTyping(search, restart);
  return [heading("History", "Every change of the policy."), element("div", "bar", field("Search", search)), list];
}
