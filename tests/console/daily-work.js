// Effects before a change, the records after it, and the pages of those who are no administrators.

import assert from "node:assert/strict";
import { add, askDataPort, eventually, rowsFor, ruleIds, scenario, stored, userWithRule } from "./harness.js";

const UNKNOWN = "refused with 400";
const square = (east) => `POLYGON((20 60, ${east} 60, ${east} 61, 20 61, 20 60))`;

scenario("deleting a group shows the DENY that it lifts, and a role in use offers the cascade", async (tab) => {
  await add("role", "BARRED", {});
  await add("group", "barred", { roles: ["BARRED"] });
  await add("user", "member", { groups: ["barred"] });
  await add("rule", "", { priority: 1, rule: { access: "ALLOW", scope: { user: "member", workspace: "coast" } } });
  await add("rule", "", { priority: 1, rule: { access: "DENY", scope: { role: "BARRED" } } });
  await tab.open("groups");
  await tab.press("Delete barred");
  await tab.sees(/^\d+ gains$/);
  await tab.top.getByText(/^1–10 of \d+$/).waitFor();
  await tab.press("Next");
  await tab.top.getByText(/^11–/).waitFor();
  await tab.type("Search", "leases");
  await tab.top.getByRole("row", { name: /user member gains coast:leases .*deny allow/ }).waitFor();
  assert.equal(await rowsFor("member"), UNKNOWN);
  await tab.confirm("Delete");
  assert.equal(await rowsFor("member"), 32);

  await tab.open("roles");
  await tab.press("Delete BARRED");
  await tab.sees("The role BARRED is in use");
  await tab.top.getByRole("link", { name: "1 rule" }).click();
  await tab.sees("Only those that name the role BARRED");
  await tab.sees("1–1 of 1");
  await tab.open("roles");
  await tab.press("Delete BARRED");
  await tab.press("Delete them too");
  await tab.confirm("Delete");
  assert.deepEqual(await ruleIds("BARRED"), []);
});

scenario("a preview warns of what GeoServer lacks", async (tab) => {
  await tab.open("rules");
  await tab.press("New rule");
  await tab.type("Layer", "coast:leases");
  await tab.type("Columns to hide", "fees");
  await tab.press("Save");
  await tab.sees('coast:leases has no column "fees".');
  await tab.press("Cancel");
  await tab.type("Layer", "cost:*");
  await tab.press("Save");
  await tab.sees("GeoServer lists no layer in a workspace cost.");
});

scenario("history is searched, shows both areas, and reverts", async (tab) => {
  const long = square(20.49).replace(
    "20 61,",
    `${Array.from({ length: 150 }, (_, at) => `${20.45 - at / 400} 61`).join(", ")}, 20 61,`,
  );
  const id = await userWithRule("moved", { area: long });
  await tab.open("rules");
  await tab.press(`Edit rule ${id}`);
  await tab.type("Area as WKT", square(20.99));
  await tab.sees("A valid area of 5 vertices");
  await tab.save();
  assert.equal(await rowsFor("moved"), 16);
  await tab.open("history?search=changed+moved");
  await tab.sees(`Changed rule #${id}, ALLOW for user moved on coast:leases: area`);
  await tab.page.getByRole("button", { name: /Show version/ }).press("Enter");
  await tab.sees("Before: 155 vertices");
  assert.equal(await tab.top.locator(".map path.before, .map path.after").count(), 2);
  await tab.press("Close");
  await tab.page.getByRole("button", { name: /Revert version/ }).press("Enter");
  await tab.confirm("Revert");
  assert.equal((await stored("rule", id)).rule.limits.area, long);
});

scenario("a request is found by its id, and the audit trail by user, layer and day", async (tab) => {
  const id = (await askDataPort("rows", "wrecks")).headers.get("x-request-id");
  await tab.open("decisions");
  await tab.type("Request id", id);
  await tab.press(`Details of ${id}`);
  assert.match(await tab.top.innerText(), /True cause\s+Rule \d+ denies coast:wrecks/);
  await tab.open("audit?user=rows&layer=coast:wrecks&from=2020-01-01");
  await tab.button(`Details of ${id}`).waitFor();
  await tab.type("To", "2020-01-02");
  await tab.sees("The audit trail has no such entry.");
});

scenario("a layer's page follows an ACL rule", async (tab) => {
  await tab.open("acls");
  await tab.press("New ACL rule");
  await tab.type("Key", "coast.routes");
  await tab.isBlockedAt("Key", /must end in r, w or a/);
  await tab.type("Key", "coast.routes.r");
  await tab.type("Roles", "FULL");
  await tab.press("Save");
  await tab.top.getByRole("row", { name: /role ROWS loses coast:routes/ }).waitFor();
  await tab.confirm();
  assert.deepEqual([await rowsFor("rows", "routes"), await rowsFor("full", "routes")], [UNKNOWN, 4]);
  await tab.open("layers?search=routes");
  await tab.page.getByRole("link", { name: "coast:routes" }).click();
  const who = () => tab.page.locator("td[data-heading=Who]").allTextContents();
  await eventually(who, ["role FULL", "user admin", "user full"]);
});

scenario("a district's manager is appointed, and gets her own part", async (tab) => {
  await add("role", "CREW", {});
  await add("user", "nora", { roles: ["CREW"] });
  await tab.open("admin-rules");
  await tab.press("New admin rule");
  await tab.control("Access").selectOption("DELEGATED");
  await tab.type("User", "nora");
  await tab.type("Workspace", "coast");
  await tab.isBlockedAt("Managed roles", /at least one/);
  await tab.type("Managed roles", "CREW");
  await tab.control("Set a ceiling on what those roles can get").check();
  await tab.type("Only these layers", "leases");
  await tab.type("Area as WKT", square(20.49));
  await tab.sees("A valid area");
  await tab.save();

  await tab.press("Sign out");
  await tab.signIn("nora");
  await tab.sees("Your part has no rules.");
  assert.deepEqual(await tab.page.locator("nav a").allTextContents(), ["View as", "Findings", "Rules", "History"]);
  await tab.press("New rule");
  await tab.type("Role", "FULL");
  await tab.type("Layer", "coast:*");
  await tab.press("Save");
  await tab.sees("You manage only the data rules");
  await tab.type("Role", "CREW");
  await tab.save();
  assert.equal(await rowsFor("nora"), 8);
  await tab.open("history");
  await tab.sees("ALLOW for role CREW on coast:*");
  assert.equal(await tab.page.locator("tbody tr").count(), 1);
  await tab.open("view?role=CREW&layer=coast:leases");
  await tab.sees("under the ceiling of CREW");
});

scenario(
  "an auditor reads every page and is offered no change",
  async (tab) => {
    await add("role", "ROLE_AUDITOR", {});
    await add("user", "otto", { roles: ["ROLE_AUDITOR"] });
    await tab.signIn("otto");
    await tab.sees("Sign out");
    for (const page of [
      "layers",
      "layers?layer=coast:leases",
      "rules",
      "admin-rules",
      "acls",
      "users",
      "groups",
      "roles",
      "decisions",
      "audit",
      "history",
      "view?user=rows&layer=coast:leases",
    ]) {
      await tab.open(page);
      await eventually(() => tab.page.locator("main .live[aria-busy]").count(), 0);
      assert.deepEqual(await tab.page.locator("main .problem").allTextContents(), [], page);
      assert.equal(await tab.page.getByRole("button", { name: /^(New|Edit|Delete|Revert|Move)/ }).count(), 0, page);
    }
    await tab.sees("Only an administrator sees another user's map and rows.");
  },
  { user: "" },
);
