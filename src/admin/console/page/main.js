// Shows the page that the address names, and links to those that the account may use.

import { acls } from "./pages/acls.js";
import { findings } from "./pages/findings.js";
import { groups } from "./pages/groups.js";
import { changeHistory } from "./pages/history.js";
import { layers } from "./pages/layers.js";
import { audit, requests } from "./pages/requests.js";
import { roles } from "./pages/roles.js";
import { adminRules, rules } from "./pages/rules.js";
import { users } from "./pages/users.js";
import { view } from "./pages/view.js";
import { account, openSession, readsAll, signOut } from "./session.js";
import { closeDialogs } from "./ui/dialog.js";
import { button, element, fill, messageOf } from "./ui/dom.js";

/** @type {{name: string, title: string, draw: (state: State) => Child, isForParts?: boolean}[][]} */
const SECTIONS = [
  [
    { name: "view", title: "View as", draw: view, isForParts: true },
    { name: "layers", title: "Layers", draw: layers },
    { name: "findings", title: "Findings", draw: findings, isForParts: true },
  ],
  [
    { name: "rules", title: "Rules", draw: rules, isForParts: true },
    { name: "admin-rules", title: "Admin rules", draw: adminRules },
    { name: "acls", title: "ACLs", draw: acls },
  ],
  [
    { name: "users", title: "Users", draw: users },
    { name: "groups", title: "Groups", draw: groups },
    { name: "roles", title: "Roles", draw: roles },
  ],
  [
    { name: "decisions", title: "Requests", draw: requests },
    { name: "audit", title: "Audit trail", draw: audit },
    { name: "history", title: "History", draw: changeHistory, isForParts: true },
  ],
];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const nav = /** @type {HTMLElement} */ (document.querySelector("nav"));

const offered = () => SECTIONS.map((pages) => pages.filter((page) => page.isForParts || readsAll()));

function drawNavigation() {
  const links = offered()
    .filter((pages) => pages.length > 0)
    .map((pages) => pages.map(({ name, title }) => element("a", { href: `#${name}` }, title)));
  const standing = account.is_administrator ? "Administrator" : account.is_auditor ? "Auditor" : "Manages a part";
  fill(nav, [
    element("div", "brand", element("img", { src: "console/page/icon.svg", alt: "" }), "mapwarden"),
    element(
      "div",
      "links",
      links.map((section) => element("div", "", section)),
    ),
    element("div", "account", [
      element("div", "", element("strong", "", account.user), element("small", "", standing)),
      account.can_sign_out && button("Sign out", signOut, "small"),
    ]),
  ]);
  nav.hidden = false;
}

function show() {
  const [, asked, query] = location.hash.match(/^#([^?]*)\??(.*)$/) ?? [];
  const named = (/** @type {string | undefined} */ name) =>
    offered()
      .flat()
      .find((page) => page.name === name);
  const page = named(asked) ?? named(account.is_administrator ? "view" : "rules");
  for (const link of nav.querySelectorAll("a")) link.ariaCurrent = link.hash === `#${page?.name}` ? "page" : null;
  nav.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
  document.title = `${page?.title} · mapwarden`;
  closeDialogs();
  fill(main, page?.draw(Object.fromEntries(new URLSearchParams(query))));
}

const instead = await openSession().catch((error) => element("p", "card empty problem", messageOf(error)));
if (instead) {
  fill(main, instead).querySelector("input")?.focus();
} else {
  drawNavigation();
  addEventListener("hashchange", () => {
    show();
    main.focus();
  });
  show();
}
