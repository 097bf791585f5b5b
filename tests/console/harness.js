// What the browser tests share. tests/e2e/console.rs runs each: node FILE ADMIN_URL DATA_URL PASSWORD.
// With SCREENSHOTS set to a folder, they leave pictures there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

export const [url, dataUrl, password] = process.argv.slice(2);
const PATIENCE = 60_000;

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
after(() => browser.close());

/** Waits until `read` gives what is expected. @param {() => unknown} read @param {unknown} expected */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline && JSON.stringify(await read()) !== JSON.stringify(expected)) await setTimeout(50);
  assert.deepEqual(await read(), expected);
}

/** @param {string} user */
const basic = (user) => ({ authorization: `Basic ${btoa(`${user}:${password}`)}` });

/** A call by an administrator's script. @param {string} path @param {object} [body] */
export async function admin(path, body) {
  const response = await fetch(url + path, {
    method: body ? "POST" : "GET",
    headers: basic("admin"),
    body: JSON.stringify(body),
  });
  assert.ok(response.ok, `${path}: ${await response.clone().text()}`);
  return response.json();
}

/** @param {string} kind @param {string | number} key */
export const stored = async (kind, key) => (await admin(`console/calls/record?kind=${kind}&key=${key}`)).record;

/** @param {string} kind @param {string} key @param {object} patch */
export const add = (kind, key, patch) =>
  admin("console/calls/change", { kind, key, action: "add", patch, password: kind === "user" ? password : undefined });

/** @param {string} search @returns {Promise<number[]>} */
export const ruleIds = async (search) =>
  (await admin(`console/calls/rules?search=${search}`)).items.map(({ id }) => id);

/** A new user whose own rule is tried first. @param {string} user @param {object} [limits] @returns {Promise<number>} Its id. */
export async function userWithRule(user, limits) {
  await add("user", user, {});
  await add("rule", "", {
    priority: 1,
    rule: { access: "ALLOW", scope: { user, workspace: "coast", layer: "leases" }, limits },
  });
  return (await ruleIds(user))[0];
}

/** @param {string} user @param {string} [layer] */
export const askDataPort = (user, layer = "leases") =>
  fetch(
    `${dataUrl}/wfs?service=WFS&version=2.0.0&request=GetFeature&outputFormat=application/json&typeNames=coast:${layer}`,
    { headers: basic(user) },
  );

/** How many rows the data port gives the user, or else its status. @param {string} user @param {string} [layer] */
export async function rowsFor(user, layer) {
  const response = await askDataPort(user, layer);
  return (await response.json().catch(() => ({}))).features?.length ?? `refused with ${response.status}`;
}

/** One tab of the console. */
class Tab {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** The dialog on top, or else the page. */
  get top() {
    return this.page.locator("body:not(:has(dialog)), dialog").last();
  }

  /** @param {string} name */
  button = (name) => this.top.getByRole("button", { name, exact: true }).last();
  /** @param {string} name */
  control = (name) => this.top.getByLabel(name, { exact: true }).last();
  /** By keyboard. @param {string} name */
  press = (name) => this.button(name).press("Enter");
  /** @param {string} name @param {string} text */
  type = (name, text) => this.control(name).fill(text);
  /** @param {string | RegExp} text */
  sees = (text) => this.page.getByText(text).filter({ visible: true }).first().waitFor();
  /** @param {number} count */
  hasDialogs = (count) => eventually(() => this.page.locator("dialog").count(), count);
  focused = () => this.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  /** @param {string} name */
  shoot = (name) => process.env.SCREENSHOTS && this.page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

  /** @param {string} address */
  async open(address) {
    await this.page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          history.replaceState(null, "", "#");
          addEventListener("hashchange", () => resolve(undefined), { once: true });
          location.hash = hash;
        }),
      address,
    );
  }

  /** @param {string} user */
  async signIn(user) {
    await this.type("User name", user);
    await this.type("Password", password);
    await this.press("Sign in");
  }

  /** @param {string} [verb] */
  async confirm(verb = "Apply") {
    await this.sees("Its effect");
    await this.press(verb);
    await this.hasDialogs(0);
  }

  async save() {
    await this.press("Save");
    await this.confirm();
  }

  /** Presses Save, and expects a message beside the control. @param {string} name @param {RegExp} message */
  async isBlockedAt(name, message, verb = "Save") {
    const dialogs = await this.page.locator("dialog").count();
    await this.press(verb);
    await this.top.getByText("Nothing was saved").waitFor();
    const id = await this.control(name).getAttribute("aria-describedby");
    assert.match(await this.page.locator(`#${id}`).textContent(), message);
    await this.hasDialogs(dialogs);
  }

  /**
   * A slow server: the next such call is made, and its answer is held back.
   * @param {string} call @returns {Promise<{reached: Promise<void>, release: () => void}>}
   */
  async delay(call) {
    const gate = {};
    const released = new Promise((resolve) => (gate.release = resolve));
    const reached = new Promise((resolve) => (gate.reach = resolve));
    const hold = async (route) => {
      const response = await route.fetch();
      gate.reach();
      await released;
      await route.fulfill({ response });
    };
    await this.page.route(new RegExp(call), hold, { times: 1 });
    return { reached, release: gate.release };
  }

  /** A cut connection for the next such call. @param {string} call @param {"before" | "after"} when The server gets it. */
  cut = (call, when) =>
    this.page.route(
      new RegExp(call),
      async (route) => {
        if (when === "after") await route.fetch();
        await route.abort("connectionreset");
      },
      { times: 1 },
    );

  /** A second tab of the same browser. @param {string} address */
  async another(address) {
    const tab = new Tab(await this.page.context().newPage());
    await tab.page.goto(`${url}#${address}`);
    return tab;
  }
}

/**
 * A test in a fresh browser profile. It fails on any script error, and on any request to another host.
 * @param {string} name
 * @param {(tab: Tab) => Promise<void>} steps
 * @param {{user?: string, maps?: boolean}} [options] An empty user stays signed out. Without `maps`, none is drawn.
 */
export function scenario(name, steps, { user = "admin", maps = false } = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, locale: "en-US" });
    const faults = [];
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && faults.push(message.text()),
    );
    context.on(
      "request",
      (request) => /^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    if (!maps) await context.route("**/console/calls/map?*", (route) => route.abort());
    const tab = new Tab(await context.newPage());
    try {
      await tab.page.goto(url);
      if (user) await tab.signIn(user).then(() => tab.sees("Sign out"));
      await steps(tab);
    } catch (error) {
      console.error(await tab.top.innerText(), faults);
      throw error;
    } finally {
      await context.close();
    }
    assert.deepEqual(faults, []);
  });
}
