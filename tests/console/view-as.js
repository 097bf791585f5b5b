// An administrator's first steps, and what "View as" and the tables say.

import assert from "node:assert/strict";
import { add, admin, eventually, rowsFor, ruleIds, scenario, stored, userWithRule } from "./harness.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const CORNERS = [
  [160, 50],
  [235, 35],
  [290, 140],
  [262, 225],
  [165, 205],
];

scenario(
  "an area-limited rule is made, and its effect is seen",
  async (tab) => {
    const { page } = tab;
    await tab.open("roles");
    await tab.press("New role");
    await tab.type("Name", "SURVEY");
    await tab.save();

    await tab.open("users");
    await tab.press("New user");
    await tab.type("Name", "surveyor");
    await tab.type("Full name", MARKUP);
    await tab.type("Roles", "SURVEY");
    await tab.save();
    await tab.sees(MARKUP);

    await tab.open("rules");
    await tab.press("New rule");
    await tab.type("Role", "SURVEY");
    await tab.type("Layer", "coast:leases");
    await tab.type("Rows to read (CQL)", "knd <> 'naval'");
    await tab.sees('has no column "knd"');
    await tab.type("Rows to read (CQL)", "kind <> 'naval'");
    await tab.sees("Valid.");
    await tab.control("Limit the columns").check();
    for (const column of ["name", "kind", "depth", "harvest", "granted"])
      await tab.control(column).selectOption("READONLY");
    await page.getByAltText("The whole layer").waitFor();
    await tab.type("Backdrop", "coast:chart");
    await page.getByAltText("The backdrop").waitFor();
    await tab.press("Draw");
    for (const [x, y] of CORNERS) await page.locator("dialog .map").click({ position: { x, y } });
    await tab.press("Finish");
    await tab.sees("A valid area of 6 vertices");
    await tab.shoot("editor");
    await page.evaluate(() => localStorage.removeItem("backdrop"));
    await tab.press("Save");
    await page
      .getByRole("row", { name: /role SURVEY gains coast:leases.*NOT \("kind" = 'naval'\)/ })
      .first()
      .waitFor();
    await tab.confirm();

    await tab.open("view");
    await tab.type("User", "surveyor");
    await tab.type("Layer", "coast:leases");
    await tab.press("Show");
    const rows = page.getByLabel("Attribute table");
    await page.getByLabel("Features").getByText("Features", { exact: true }).click();
    await tab.sees("Outlined on the map");
    await rows.getByText("Skär 1", { exact: true }).waitFor();
    assert.deepEqual(await rows.locator("th").allTextContents(), ["Id", "name", "kind", "depth", "harvest", "granted"]);
    assert.doesNotMatch(await rows.textContent(), /SECRET|Skär 8/);
    await page.getByAltText("The whole layer").waitFor();
    const painted = await page.getByAltText("What the user gets").evaluate(async (image) => {
      await image.decode();
      const [width, height] = [image.naturalWidth, image.naturalHeight];
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const count = (from, share) =>
        canvas.getImageData(from * width, 0, share * width, height).data.filter((value, at) => at % 4 === 3 && value)
          .length;
      return { west: count(0, 0.5), east: count(0.58, 0.42) };
    });
    assert.ok(painted.west > 10_000 && painted.east === 0, JSON.stringify(painted));
    await tab.shoot("view-as");
  },
  { maps: true },
);

scenario("each operation has its own decision, and no rows stand under another's name", async (tab) => {
  await userWithRule("tabular");
  await add("rule", "", { priority: 1, rule: { access: "DENY", scope: { user: "tabular", request: "GetMap" } } });
  await tab.open("view?user=tabular&layer=coast:leases");
  const decisions = () => tab.page.locator(".operation summary .line").allTextContents();
  await eventually(decisions, ["Listingallow", "Mapsdeny", "Featuresallow", "Writingallow"]);
  await tab.sees("1–25 of 32");
  assert.equal(await rowsFor("tabular"), 32);

  const gates = [await tab.delay("calls/layer\\?"), await tab.delay("calls/features")];
  await tab.type("User", "rows");
  await tab.press("Show");
  for (const gate of gates) {
    await gate.reached;
    assert.equal(await tab.page.getByLabel("Attribute table").textContent(), "Loading…");
    assert.doesNotMatch(await tab.page.getByLabel("Explanation").textContent(), /tabular/);
    gate.release();
  }
  await tab.sees(`of ${await rowsFor("rows")}`);
});

scenario("a long slanted edge is drawn where it is enforced", async (tab) => {
  const id = await userWithRule("slanted", { area: "POLYGON((0 0, 70 70, 0 70, 0 0))" });
  await tab.open("rules");
  await tab.press(`Edit rule ${id}`);
  await tab.sees("A valid area");
  const holds = await tab.page.locator("dialog .map path").evaluate((path) => {
    const box = path.getBBox();
    const north = (lat) => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));
    const at = (lon, lat) =>
      new DOMPoint(box.x + (box.width * lon) / 70, box.y + box.height * (1 - north(lat) / north(70)));
    return [at(40, 42), at(40, 38)].map((point) => path.isPointInFill(point));
  });
  assert.deepEqual(holds, [true, false]);
});

scenario("administrators by role or group are marked, and members and holders are listed", async (tab) => {
  await add("role", "CHIEF", { parent: "ADMIN" });
  await add("group", "chiefs", { roles: ["CHIEF"] });
  await add("user", "boss", {});
  await tab.open("groups");
  await tab.page.getByRole("link", { name: "0 members" }).click();
  await tab.press("Add a member");
  await tab.type("User", "boss");
  await tab.press("Save");
  await tab.sees("Administrators, above all rules: this adds boss.");
  await tab.confirm();
  await tab.open("users?role=CHIEF");
  await tab.page.getByRole("row", { name: /boss .*CHIEF chiefs administrator/ }).waitFor();
  await tab.sees("1–1 of 1");
});

scenario(
  "the table finds a layer as it spells it, moves rules the right way, and outlives its last page",
  async (tab) => {
    for (let number = 0; number < 51; number++) {
      await add("rule", "", {
        rule: { access: "DENY", scope: { role: `R${number}`, workspace: "topp", layer: "states" } },
      });
    }
    const [first, , third] = await ruleIds("topp:states");
    await tab.open(`rules?search=%23${third}+%23${first}`);
    await tab.press(`Move rule ${third} up`);
    await tab.confirm();
    assert.deepEqual((await ruleIds("topp:states")).slice(0, 2), [third, first]);
    await eventually(() => tab.button(`Move rule ${third} up`).isDisabled(), true);

    await tab.type("Search", "topp:states");
    await tab.sees("1–50 of 51");
    await tab.press("Last");
    await tab.sees("51–51 of 51");
    await tab.page.getByRole("button", { name: /Delete rule/ }).press("Enter");
    await tab.confirm("Delete");
    await tab.sees("1–50 of 50");
    assert.equal((await admin("console/calls/rules?search=topp:states")).total, 50);
    assert.ok(await tab.page.evaluate(() => document.activeElement.matches("main .live")));
    assert.equal((await stored("rule", first)).rule.scope.role, "R0");
  },
);
