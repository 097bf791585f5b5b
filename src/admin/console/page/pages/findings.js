// What the linter finds.

import { get } from "../server.js";
import { element, fill, heading, ruleLinks, tag, warning } from "../ui/dom.js";
import { pagedList, pageOf } from "../ui/list.js";

/** @typedef {{lint: string, severity: string, rules: number[], message: string, fix: string}} Finding */

/** @param {State} state */
export function findings(state) {
  const remarks = element("div", "stack");
  /** @type {Promise<{findings: Finding[], notes: string[]}>} */
  const linted = get("api/v1/lint");
  return [
    heading("Findings", "Rules that do not do what they seem to."),
    remarks,
    pagedList({
      page: "findings",
      state,
      hint: "Kind of finding, or any word",
      whenEmpty: "Nothing was found.",
      async load(query) {
        const { findings, notes } = await linted;
        fill(remarks, notes.map(warning));
        return pageOf(findings, ({ lint, message }) => `${lint} ${message}`, query);
      },
      headings: ["Finding", "Rules", "What it means, and the fix"],
      row: ({ lint, severity, rules, message, fix }) => [
        tag(lint, severity),
        ruleLinks(rules.slice(0, 8)),
        [element("p", "", message), element("p", "quiet", fix)],
      ],
    }),
  ];
}
