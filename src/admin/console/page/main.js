// Shows the page that the address names.

import { decisions } from "./decisions.js";
import { groups, roles, users } from "./directory.js";
import { fill, notify } from "./dom.js";
import { findings } from "./findings.js";
import { changeHistory } from "./history.js";
import { rules } from "./rules.js";
import { view } from "./view.js";

/** @type {Map<string, (state: Record<string, string>) => import("./dom.js").Leaf[]>} */
const PAGES = new Map(
  Object.entries({ view, rules, findings, users, groups, roles, decisions, history: changeHistory }),
);

const main = /** @type {HTMLElement} */ (document.querySelector("main"));

function show() {
  const [asked = "", query] = location.hash.slice(1).split("?");
  const name = PAGES.has(asked) ? asked : "view";
  for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll("nav a"))) {
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
    if (link.ariaCurrent) document.title = `${link.text} · mapwarden`;
  }
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
  notify("");
  fill(main, PAGES.get(name)?.(Object.fromEntries(new URLSearchParams(query))));
}

addEventListener("hashchange", () => {
  show();
  main.focus();
});
show();
