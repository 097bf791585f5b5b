// The latest requests, and how each was decided.

import {
  button,
  element,
  field,
  heading,
  input,
  moment,
  quiet,
  refresher,
  ruleLinks,
  select,
  table,
  tag,
  whileTyping,
} from "./dom.js";
import { encode, get, remember, suggest } from "./server.js";

/**
 * @typedef {object} Decision
 * @property {string} time
 * @property {string | null} user
 * @property {string} address
 * @property {string | null} service
 * @property {string | null} request
 * @property {string[]} layers
 * @property {string} decision
 * @property {string[]} limits
 * @property {number[]} rules
 * @property {string | null} reason
 * @property {number} status
 */

/** @param {Decision} entry */
function row({ time, user, address, service, request, layers, decision, limits, rules, reason, status }) {
  const link = (/** @type {string} */ layer) =>
    element("div", "", element("a", { href: `#view?${encode({ user: user ?? "", layer, ip: address })}` }, layer));
  return [
    moment(time),
    [user ?? quiet("anonymous"), element("div", "quiet", address)],
    [service, request].filter(Boolean).join(" "),
    [...layers.slice(0, 3).map(link), layers.length > 3 && quiet(`and ${layers.length - 3} more`)],
    [tag(decision), " ", quiet(reason ?? limits.join(", "))],
    ruleLinks(rules.slice(0, 8)),
    status,
  ];
}

/** @param {Record<string, string>} state */
export function decisions(state) {
  const user = input(state.user, { placeholder: "Any" });
  const outcome = select({ "": "Any", allow: "Allow", limit: "Limit", deny: "Deny" }, state.decision);
  const list = element("div", "card");
  const refresh = refresher(list, async () => {
    const filter = { user: user.value.trim(), decision: outcome.value };
    remember("decisions", filter);
    /** @type {{decisions: Decision[]}} */
    const { decisions } = await get("api/v1/decisions", filter);
    return [
      table(
        ["Time", "User", "Request", "Layers", "Decision", "Rules", "Status"],
        decisions.map(row),
        "No such request has come.",
      ),
    ];
  });
  whileTyping(user, refresh);
  outcome.onchange = refresh;
  void refresh();
  return [
    heading("Decisions", "The latest requests to this node.", button("Refresh", refresh)),
    element("div", "bar", field("User", suggest(user, "users")), field("Decision", outcome)),
    list,
  ];
}
