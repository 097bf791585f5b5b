// A user's URL keys.

import { ask, button, element, field, fill, input, messageOf, moment, quiet, refresher, table } from "./dom.js";
import { get, post, send } from "./server.js";

/** @typedef {{id: string, label: string | null, created: string | null, expires: string | null}} Key */

/** @param {string} user */
export function manageKeys(user) {
  const path = `api/v1/users/${encodeURIComponent(user)}/keys`;
  const [list, outcome] = [element("div", "card"), element("div", { role: "status" })];
  const [label, lastDay] = [input(""), input("", { type: "date" })];

  /** @param {() => Promise<import("./dom.js").Child>} change */
  async function make(change) {
    fill(outcome, await change().catch((error) => element("p", "problem", messageOf(error))));
    await refresh();
  }

  const issue = async () => {
    const expires = lastDay.value ? new Date(`${lastDay.value}T23:59:59`).toISOString() : undefined;
    const { key } = await post(path, { label: label.value.trim() || undefined, expires });
    return element("p", "warning", "Copy it now; it is not shown again: ", element("code", "", `authkey=${key}`));
  };

  const refresh = refresher(list, async () => {
    /** @type {{keys: Key[]}} */
    const { keys } = await get(path);
    const rows = keys.map(({ id, label, created, expires }) => {
      const revoke = () =>
        make(() => send("DELETE", `${path}/${encodeURIComponent(id)}`).then(() => "The key is revoked."));
      const action = element("div", "actions", button("Revoke", revoke, "small danger", `Revoke ${label ?? id}`));
      return [label ?? quiet(id), created && moment(created), expires ? moment(expires) : quiet("never"), action];
    });
    return [table(["Label", "Issued", "Expires", ""], rows, "No keys.")];
  });

  void refresh();
  const form = element(
    "div",
    "bar",
    field("Label", label),
    field("Last day", lastDay),
    button("Issue a key", () => make(issue), "primary"),
  );
  return ask({ title: `URL keys of ${user}`, content: [list, form, outcome] });
}
