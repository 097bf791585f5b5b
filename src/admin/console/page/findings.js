// What the linter finds.

import { element, heading, pager, refresher, ruleLinks, table, tag } from "./dom.js";
import { get } from "./server.js";

/** @typedef {{lint: string, severity: string, rules: number[], message: string, fix: string}} Finding */

const SIZE = 50;

export function findings() {
  const list = element("div", "stack", element("p", "card empty", "Checking…"));
  /** @type {Promise<{findings: Finding[], notes: string[]}>} */
  const linted = get("api/v1/lint");
  let offset = 0;
  const go = (/** @type {number} */ to) => ((offset = to), refresh());
  /** @type {() => Promise<void>} */
  const refresh = refresher(list, async () => {
    const { findings, notes } = await linted;
    const rows = findings
      .slice(offset, offset + SIZE)
      .map(({ lint, severity, rules, message, fix }) => [
        tag(lint, severity),
        ruleLinks(rules),
        [element("p", "", message), element("p", "quiet", fix)],
      ]);
    const listed = table(["Finding", "Rules", "What it means, and the fix"], rows, "Nothing was found.");
    return [
      notes.map((note) => element("p", "warning", note)),
      element("div", "card", listed, pager(offset, SIZE, findings.length, go)),
    ];
  });
  void refresh();
  return [heading("Findings", "Rules that do not do what they seem to."), list];
}
