// Signing in and out, with a password and at a provider.

import assert from "node:assert/strict";
import { scenario, stored } from "./harness.js";

scenario(
  "a wrong password and an ordinary user are told why",
  async (tab) => {
    await tab.type("User name", "admin");
    await tab.type("Password", "wrong");
    await tab.press("Sign in");
    await tab.sees("The user name or password is wrong.");
    await tab.signIn("rows");
    await tab.sees("The account rows is no administrator or auditor");
  },
  { user: "" },
);

scenario("signing out in one tab ends the other's session, but not its form", async (tab) => {
  await tab.open("roles");
  await tab.press("New role");
  await tab.type("Name", "KEPT");
  const other = await tab.another("users");
  await other.press("Sign out");
  await other.sees("Sign in to mapwarden");
  await tab.press("Save");
  await tab.sees("Your session has ended");
  await tab.signIn("admin");
  await tab.confirm();
  assert.equal((await stored("role", "KEPT")).name, "KEPT");
});

scenario(
  "single sign-on comes back to the page that was asked for",
  async (tab) => {
    await tab.open("roles");
    await tab.press("Use single sign-on");
    await tab.sees("Who holds a role holds its parent too.");
    assert.match(await tab.page.locator(".account").textContent(), /^olgaAdministrator/);
    assert.equal(new URL(tab.page.url()).search, "");
  },
  { user: "" },
);
