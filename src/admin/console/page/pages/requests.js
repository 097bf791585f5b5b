// Requests to the data port: this node's latest, and the audit trail of all nodes.

import { encode, get, send } from "../server.js";
import { suggest } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import {
  actions,
  button,
  dateInput,
  definitions,
  element,
  field,
  heading,
  input,
  link,
  moment,
  quiet,
  ruleLinks,
  select,
  table,
  tag,
  typed,
  whileTyping,
} from "../ui/dom.js";
import { remember, timeline } from "../ui/list.js";

/**
 * @typedef {object} Entry A line of the decision log.
 * @property {string} time
 * @property {string} id
 * @property {string | null} user
 * @property {string | null} account The user whose credentials were refused.
 * @property {string} address
 * @property {string | null} key
 * @property {string | null} service
 * @property {string | null} request
 * @property {string[]} layers
 * @property {string[]} denied_layers
 * @property {string} decision
 * @property {string[]} limits
 * @property {number[]} rules
 * @property {string | null} reason What the caller was told.
 * @property {string | null} detail The true cause of a denial.
 * @property {number | null} status
 * @property {string | null} write
 * @property {string | null} format
 * @property {string | null} filter
 * @property {number | null} bytes
 * @property {number | null} rows
 * @property {boolean | null} complete
 * @property {object[]} actions
 * @property {number} policy_version
 */

const SIZE = 50;
const HEADINGS = ["Time", "User", "Request", "Layers", "Decision", "Status", ""];

/** @param {Entry} entry */
const layerLinks = ({ user, address, layers, denied_layers: denied }) =>
  [...new Set([...denied, ...layers])].map((layer) =>
    element("div", "", link("view", { user: user ?? "", layer, ip: address }, layer)),
  );

/** @param {Entry} entry */
const operation = ({ service, request }) => [service, request].filter(Boolean).join(" ");

/** @param {Entry} entry */
const caller = ({ user, account }) => user ?? (account ? [account, quiet(" (refused)")] : quiet("anonymous"));

/** @param {Entry} entry */
function showDetails(entry) {
  const sent = [
    entry.rows !== null && `${entry.rows.toLocaleString()} rows`,
    entry.bytes !== null && `${entry.bytes.toLocaleString()} bytes`,
    entry.complete === false && "broken off",
  ];
  const content = definitions([
    ["Decision", [tag(entry.decision), " ", entry.limits.join(", ")]],
    ["True cause", entry.detail],
    ["The caller was told", entry.reason],
    ["Rules", ruleLinks(entry.rules)],
    ["Time", moment(entry.time)],
    ["User", caller(entry)],
    ["URL key", entry.key],
    ["Address", entry.address],
    ["Request", operation(entry)],
    ["Layers", layerLinks(entry)],
    ["Filter", entry.filter && element("code", "", entry.filter)],
    ["Format", entry.format],
    ["Status", entry.status],
    ["Sent", sent.filter(Boolean).join(", ")],
    ["Write", entry.write],
    [
      "Actions",
      entry.actions.map((action) =>
        definitions(Object.entries(action).map(([name, value]) => [name, [value].flat().join(", ")])),
      ),
    ],
    ["Policy version", entry.policy_version],
    ["Request id", element("code", "", entry.id)],
  ]);
  return ask({ title: "Request", content });
}

/** @param {Entry} entry */
function row(entry) {
  const layers = layerLinks(entry);
  return [
    moment(entry.time),
    [caller(entry), element("div", "quiet", entry.address)],
    operation(entry),
    [layers.slice(0, 3), layers.length > 3 && quiet(`and ${layers.length - 3} more`)],
    [tag(entry.decision), " ", quiet(entry.detail ?? entry.reason ?? entry.limits.join(", "))],
    entry.status,
    actions(button("Details", () => showDetails(entry), "small", `Details of ${entry.id}`)),
  ];
}

/**
 * @param {string} page
 * @param {Record<string, [string, Control]>} filters
 * @param {(chosen: State, cursor?: string) => Promise<{content: Child, next?: string | null}>} load
 */
function searchable(page, filters, load) {
  const controls = Object.entries(filters);
  function chosen() {
    const invalid = controls.find(([, [, control]]) => !control.validity.valid)?.[1];
    if (invalid) throw new Error(`The date in ${invalid[0]} is incomplete or does not exist`);
    return Object.fromEntries(controls.map(([name, [, control]]) => [name, typed(control)]));
  }
  const { list, restart } = timeline(async (cursor) => (remember(page, chosen()), load(chosen(), cursor)));
  controls.forEach(([, [, control]]) => whileTyping(control, restart));
  const fields = controls.map(([, [label, control]]) => field(label, control));
  return { view: [element("div", "bar", fields), list], restart, chosen };
}

/** @param {State} state */
export function requests(state) {
  /** @type {Record<string, [string, Control]>} */
  const filters = {
    id: ["Request id", input(state.id, { placeholder: "From the X-Request-Id header", size: 36 })],
    user: ["User", suggest(input(state.user, { placeholder: "Any" }), "users")],
    decision: ["Decision", select({ "": "Any", allow: "Allow", limit: "Limit", deny: "Deny" }, state.decision)],
  };
  const { view, restart } = searchable("decisions", filters, async (chosen) => {
    const id = chosen.id?.replace(/^x-request-id:\s*/i, "");
    /** @type {Entry[]} */
    let entries = (await get("api/v1/decisions", id ? { id } : chosen)).decisions;
    if (id && entries.length === 0) entries = (await get("api/v1/audit", { id })).entries;
    const none = id
      ? "This id is neither among this node's latest requests nor in the audit trail. The decision log has every request."
      : "No such request is among this node's latest.";
    return { content: table(HEADINGS, entries.map(row), none) };
  });
  const purpose = "The latest requests to this node. An id is also looked up in the audit trail.";
  return [heading("Requests", purpose, button("Refresh", restart)), view];
}

/** Days are the browser's own, like the times in the table. @param {State} chosen */
const withMoments = ({ from, to, ...rest }) => ({
  ...rest,
  from: from && new Date(`${from}T00:00:00`).toISOString(),
  to: to && new Date(`${to}T23:59:59.999`).toISOString(),
});

/** @param {State} state */
export function audit(state) {
  /** @type {Record<string, [string, Control]>} */
  const filters = {
    user: ["User", suggest(input(state.user, { placeholder: "Any" }), "users")],
    layer: ["Layer", suggest(input(state.layer, { placeholder: "Any" }), "layers")],
    from: ["From", dateInput(state.from)],
    to: ["To", dateInput(state.to)],
    kind: ["Kind", select({ "": "Any", download: "Downloads", write: "Writes", denial: "Denials" }, state.kind)],
  };
  const { view, chosen } = searchable("audit", filters, async (chosen, cursor) => {
    const { entries, next } = await get("api/v1/audit", { ...withMoments(chosen), cursor, limit: SIZE });
    return { content: table(HEADINGS, entries.map(row), "The audit trail has no such entry."), next };
  });
  async function download() {
    const href = URL.createObjectURL(
      await send("GET", `api/v1/audit?${encode({ ...withMoments(chosen()), format: "csv" })}`),
    );
    element("a", { href, download: "audit.csv" }).click();
    URL.revokeObjectURL(href);
  }
  return [
    heading("Audit trail", "The downloads, writes and denials of all nodes.", button("Download as CSV", download)),
    view,
  ];
}
