// Nothing is saved but what was meant: with a second tab, a slow server and a cut connection.

import assert from "node:assert/strict";
import {
  add,
  admin,
  askDataPort,
  eventually,
  password,
  rowsFor,
  ruleIds,
  scenario,
  stored,
  userWithRule,
} from "./harness.js";

const WEST = "POLYGON((20 60, 20.49 60, 20.49 61, 20 61, 20 60))";

/** @param {string} name @param {string} text */
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

scenario("two tabs edit one rule, and both changes hold", async (first) => {
  const id = await userWithRule("twice");
  const second = await first.another("rules");
  await first.open("rules");
  for (const tab of [first, second]) await tab.press(`Edit rule ${id}`);
  await first.type("Rows to read (CQL)", "kind = 'kelp'");
  await second.type("Priority", "7");
  await first.save();
  assert.equal(await first.focused(), `Edit rule ${id}`);
  await second.press("Save");
  await second.sees("Someone else has changed this");
  await second.top.getByRole("row", { name: "Rows to read none kind = 'kelp'" }).waitFor();
  await second.press("Go on");
  await second.confirm();
  assert.deepEqual([(await stored("rule", id)).priority, await rowsFor("twice")], [7, 11]);

  // A change between the preview and its confirmation.
  await first.press(`Edit rule ${id}`);
  await first.type("Rows to read (CQL)", "kind <> 'naval'");
  await first.press("Save");
  await first.sees("Its effect");
  await add("rule", "", {
    priority: 0,
    rule: { access: "LIMIT", scope: { user: "twice", workspace: "coast" }, limits: { hide: ["fee"] } },
  });
  await first.press("Apply");
  await first.sees("Someone else has changed the policy meanwhile");
  assert.equal((await stored("rule", id)).rule.limits.read, "kind = 'kelp'");
  await first.confirm();
  assert.equal(await rowsFor("twice"), 22);
});

scenario("a stale form neither enables a disabled user nor gives a role back", async (first) => {
  await add("user", "stale", { roles: ["FULL"], attributes: { code: ["01", 2.5, true] } });
  const second = await first.another("users");
  await first.open("users");
  for (const tab of [first, second]) await tab.press("Edit stale");
  await first.control("Can sign in").uncheck();
  await first.press("Remove FULL");
  await first.save();
  await second.type("Roles", "ROWS");
  await second.press("Save");
  await second.press("Go on");
  await second.confirm();
  const { roles, attributes } = await stored("user", "stale");
  assert.deepEqual(
    [roles, attributes, await rowsFor("stale")],
    [["ROWS"], { code: ["01", 2.5, true] }, "refused with 401"],
  );
});

scenario("a rule cannot be saved while its area has failed, is being read or is half drawn", async (tab) => {
  await add("user", "western", {});
  await tab.open("rules");
  await tab.press("New rule");
  await tab.type("User", "western");
  await tab.type("Layer", "coast:leases");
  const upload = (...what) => tab.page.locator("input[type=file]").setInputFiles(file(...what));
  await upload("bad.wkt", "POLYGON((20 60");
  await tab.sees("The file bad.wkt gave no area");
  await tab.isBlockedAt("Area as WKT", /gave no area/);
  await tab.cut("calls/area", "before");
  await upload("west.wkt", WEST);
  await tab.sees("connection to the server was lost");
  await tab.isBlockedAt("Area as WKT", /west.wkt gave no area/);

  await tab.press("Draw");
  await tab.page.keyboard.press("Enter");
  await tab.isBlockedAt("Area as WKT", /Finish the drawing/);
  await tab.page.keyboard.press("Escape");
  await tab.sees("No area: the rule holds everywhere");
  await tab.page.keyboard.press("Escape");
  await tab.sees("Discard your changes?");
  await tab.page.keyboard.press("Escape");
  await tab.hasDialogs(1);

  await upload("west.wkt", WEST);
  await tab.sees("A valid area");
  await tab.press("Clear");
  const gate = await tab.delay("calls/area");
  await upload("west.wkt", WEST);
  await gate.reached;
  await tab.isBlockedAt("Area as WKT", /Wait until/);
  assert.deepEqual(await ruleIds("western"), []);
  gate.release();
  await tab.sees("A valid area");

  await tab.top.getByText("More conditions").click();
  await tab.control("Valid before").pressSequentially("0231");
  await tab.isBlockedAt("Valid before", /incomplete or does not exist/);
  await tab.type("Valid before", "2999-01-01");
  await tab.type("Address range", "10.1");
  await tab.isBlockedAt("Address range", /such as 10.1.0.0\/16/);
  await tab.type("Address range", "");
  await tab.save();
  assert.equal(await rowsFor("western"), 8);
});

scenario("what was not touched stays as it is, and another layer starts without the old columns", async (tab) => {
  const attributes = ["geom", "kind", "name"].map((name) => ({ name, access: "READONLY" }));
  const id = await userWithRule("narrow", { attributes, allowed_styles: ["coast:leases_bold"], layer_type: "VECTOR" });
  const odd = {
    access: "ALLOW",
    scope: { role: "ODD", layer: "sf:restricted" },
    limits: {
      area_from: { layer: "coast:leases", filter: "kind = ${user.kind}" },
      spatial_filter: "INTERSECT",
      hide: ["a", "b"],
      set: { crew: "${user.name}", animals: 3 },
    },
    description: " Two\r\nlines ",
  };
  await add("rule", "", { rule: odd });
  await tab.open("rules?search=%23" + [id, ...(await ruleIds("ODD"))].join("+%23"));
  for (const rule of [id, ...(await ruleIds("ODD"))]) {
    const before = (await stored("rule", rule)).rule;
    await tab.press(`Edit rule ${rule}`);
    if (rule === id) await tab.control("holder").waitFor();
    await tab.type("Name", "Renamed");
    await tab.save();
    assert.deepEqual((await stored("rule", rule)).rule, { ...before, name: "Renamed" });
  }

  await tab.press(`Edit rule ${id}`);
  await tab.type("Layer", "coast:routes");
  await tab.isBlockedAt("Limit the columns", /Choose the columns of coast:routes/);
  await tab.control("title").selectOption("READONLY");
  await tab.isBlockedAt("Limit the styles", /Choose the styles of coast:routes/);
  await tab.control("Limit the styles").uncheck();
  await tab.save();
  assert.deepEqual((await stored("rule", id)).rule.limits, {
    attributes: ["track", "title"].map((name) => ({ name, access: "READONLY" })),
  });
  assert.deepEqual(Object.keys((await (await askDataPort("narrow", "routes")).json()).features[0].properties), [
    "title",
  ]);
});

scenario("a slow save cannot be cancelled, and a cut one is made once", async (tab) => {
  await add("user", "patient", {});
  await tab.open("rules?search=patient");
  const propose = async (access, layer) => {
    await tab.press("New rule");
    await tab.control("Access").selectOption(access);
    await tab.type("User", "patient");
    await tab.type("Layer", layer);
    await tab.press("Save");
    await tab.sees("Its effect");
  };
  await propose("ALLOW", "coast:leases");
  const gate = await tab.delay("calls/change");
  await tab.press("Apply");
  await gate.reached;
  for (const key of ["Escape", "Escape", "Enter"]) await tab.page.keyboard.press(key);
  assert.ok(await tab.button("Cancel").isDisabled());
  await tab.hasDialogs(2);
  gate.release();
  await tab.sees("The change is in force.");
  await tab.sees("1–1 of 1");
  assert.equal(await rowsFor("patient"), 32);

  await propose("LIMIT", "coast:routes");
  await tab.cut("calls/change", "after");
  await tab.confirm();
  await tab.sees("1–2 of 2");

  await propose("LIMIT", "coast:patrols");
  await tab.cut("calls/change", "before");
  await tab.press("Apply");
  await tab.sees("The change may not have been made");
  assert.equal((await ruleIds("patient")).length, 2);
  await tab.confirm();
  assert.equal((await ruleIds("patient")).length, 3);
});

scenario("a key needs a whole date, and a double click issues one", async (tab) => {
  const keys = async () => (await admin("api/v1/users/rows/keys")).keys;
  await tab.open("users");
  await tab.press("URL keys of rows");
  await tab.press("New key");
  for (const digits of ["12", "02312999"]) {
    await tab.control("Label").focus();
    await tab.control("Last day").pressSequentially(digits);
    await tab.isBlockedAt("Last day", /incomplete or does not exist/, "Issue the key");
  }
  await tab.type("Last day", "2999-06-15");
  await tab.button("Issue the key").dblclick();
  await tab.sees("authkey=");
  assert.deepEqual(
    (await keys()).map(({ expires }) => expires.slice(0, 7)),
    ["2999-06"],
  );
  await tab.hasDialogs(1);
  await tab.press("New key");
  await tab.cut("users/rows/keys$", "after");
  await tab.press("Issue the key");
  await tab.sees("A key may have been issued");
  await tab.press("Close");
  await tab.sees("2 issued");
  await eventually(tab.focused, "URL keys of rows");
});

scenario("a new user keeps the roles that the name had as an external one", async (tab) => {
  await tab.open("users");
  await tab.press("New user");
  await tab.type("Name", "visitor");
  await tab.type("Password", password);
  await tab.type("Roles", "COLUMNS");
  await tab.press("Save");
  await tab.sees("signs in elsewhere. The new user keeps");
  await tab.confirm();
  assert.deepEqual([(await stored("user", "visitor")).roles, await rowsFor("visitor")], [["COLUMNS", "FULL"], 32]);
});
