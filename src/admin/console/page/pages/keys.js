// A user's URL keys.

import { get, isUnanswered, post, send } from "../server.js";
import { account } from "../session.js";
import { ask } from "../ui/dialog.js";
import {
  actions,
  button,
  dateInput,
  element,
  field,
  fill,
  input,
  line,
  messageOf,
  moment,
  quiet,
  table,
  typed,
} from "../ui/dom.js";
import { refresher, refreshPage } from "../ui/list.js";

/** @typedef {{id: string, label: string | null, created: string | null, expires: string | null}} Key */

/** @param {string} user */
export async function manageKeys(user) {
  const path = `api/v1/users/${encodeURIComponent(user)}/keys`;
  const [list, outcome] = [element("div", "card"), element("div", { role: "status" })];

  async function issue() {
    const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const [label, lastDay] = [input(""), dateInput("", { min: today })];
    async function submit() {
      const expires = lastDay.value ? new Date(`${lastDay.value}T23:59:59`).toISOString() : undefined;
      try {
        const { key } = await post(path, { label: typed(label), expires });
        fill(
          outcome,
          element("p", "warning", "Copy it now; it is not shown again: ", element("code", "", `authkey=${key}`)),
        );
      } catch (error) {
        if (!isUnanswered(error)) throw error;
        fill(
          outcome,
          element(
            "p",
            "problem",
            `${messageOf(error)} A key may have been issued. If the list has a new one, revoke it.`,
          ),
        );
      }
    }
    const content = [
      element("p", "", `Whoever has the key gets all the data that ${user} gets. Without a last day it never expires.`),
      element("div", "grid", field("Label", label), field("Last day", lastDay)),
    ];
    if (await ask({ title: "New URL key", content, verb: "Issue the key", submit, writes: true })) await refresh();
  }

  /** @param {Key} key */
  async function revoke({ id, label }) {
    const submit = () => send("DELETE", `${path}/${encodeURIComponent(id)}`);
    const content = "Every link that holds it stops working at once. It cannot be brought back.";
    if (
      await ask({
        title: `Revoke the key ${label ?? id}?`,
        content,
        verb: "Revoke",
        submit,
        writes: true,
        isDangerous: true,
      })
    ) {
      fill(outcome, "The key is revoked.");
    }
    await refresh();
  }

  const refresh = refresher(list, async () => {
    /** @type {{keys: Key[]}} */
    const { keys } = await get(path);
    const rows = keys.map((key) => [
      key.label ?? quiet(key.id),
      key.created && moment(key.created),
      key.expires ? moment(key.expires) : quiet("never"),
      account.is_administrator &&
        actions(button("Revoke", () => revoke(key), "small danger", `Revoke ${key.label ?? key.id}`)),
    ]);
    return table(["Label", "Issued", "Expires", ""], rows, "No keys.");
  });

  void refresh();
  const add = account.is_administrator && line(button("New key", issue, "primary"));
  await ask({ title: `URL keys of ${user}`, content: [list, outcome, add] });
  refreshPage();
}
