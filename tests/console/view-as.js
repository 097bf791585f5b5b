// An administrator's first steps in a real browser. tests/e2e/console.rs runs this: node view-as.js URL PASSWORD.
// With SCREENSHOTS set to a folder, it leaves a picture of each page there.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const [url, password] = process.argv.slice(2);
const MARKUP = "<img src=x onerror=alert(1)>";

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });

/** Waits until `read` gives what is expected. */
async function eventually(read, expected) {
  for (let tries = 0; tries < 300 && (await read()) !== expected; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  assert.equal(await read(), expected);
}

try {
  const stranger = await browser.newContext({ httpCredentials: { username: "rows", password } });
  assert.equal((await (await stranger.newPage()).goto(url)).status(), 403);

  const httpCredentials = { username: "admin", password };
  const page = await (await browser.newContext({ httpCredentials, viewport: { width: 1360, height: 900 } })).newPage();
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url().includes(url) || request.url().startsWith("data:") || faults.push(request.url()),
  );
  const shoot = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  const open = (name) => page.getByRole("link", { name, exact: true }).press("Enter");
  const press = (name) => page.getByRole("button", { name, exact: true }).last().press("Enter");
  const type = (name, text) => page.getByLabel(name, { exact: true }).last().fill(text);
  const seen = (text) => page.getByText(text).first().waitFor();
  const closed = () => eventually(() => page.locator("dialog").count(), 0);
  await page.goto(url);

  await open("Roles");
  await press("New role");
  await type("Name", "SURVEY");
  await press("Save");
  await closed();

  await open("Users");
  await press("New user");
  await type("Name", "surveyor");
  await type("Full name", MARKUP);
  await type("Roles", "SURVEY");
  await press("Save");
  await seen(MARKUP);
  await press("URL keys of surveyor");
  await press("Issue a key");
  await seen("authkey=");
  await press("Close");
  await seen("1 issued");
  await shoot("users");

  await page.goto(`${url}#view?user=surveyor&layer=coast:leases&rest=false`);
  await seen("Could not find layer coast:leases");

  await open("Rules");
  await press("New rule");
  await type("Role", "SURVEY");
  await type("Layer", "coast:leases");
  await type("Rows to read (CQL)", "knd <> 'naval'");
  await seen('has no column "knd"');
  await type("Rows to read (CQL)", "kind <> 'naval'");
  await seen("Valid.");
  await page.getByLabel("Limit the columns").check();
  for (const column of ["name", "kind", "depth", "harvest", "granted"]) {
    await page.getByLabel(column, { exact: true }).selectOption("READONLY");
  }
  await page.getByAltText("The whole layer").waitFor();
  await press("Draw");
  for (const [x, y] of [
    [160, 50],
    [235, 35],
    [290, 140],
    [262, 225],
    [165, 205],
  ]) {
    await page.locator("dialog .map").click({ position: { x, y } });
  }
  await press("Finish");
  await seen("A valid area of 6 vertices");
  await shoot("editor");
  await press("Save");
  await page
    .getByRole("row", { name: /role SURVEY gains coast:leases/ })
    .first()
    .waitFor();
  await shoot("effects");
  await press("Apply");
  await closed();
  await shoot("rules");
  await type("Search", "survey lease");
  await seen("1–1 of 1");

  await open("View as");
  await type("User", "surveyor");
  await type("Layer", "coast:leases");
  await press("Show");
  const [rows, reasons] = [page.getByLabel("Attribute table"), page.getByLabel("Explanation")];
  await reasons.getByText("Outlined on the map").waitFor();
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
  await shoot("view-as");

  // Saving a rule that GeoFence could not express changes nothing in it.
  const rule = {
    access: "LIMIT",
    scope: { role: "NOBODY", workspace: "coast" },
    limits: {
      area_from: { layer: "coast:leases", filter: "kind = ${user.kind}" },
      read: "depth > 1",
      hide: ["fee", "holder"],
      set: { crew: "${user.name}", animals: 3 },
    },
    name: "Kept whole",
    description: "Two\nlines",
  };
  await page.request.post(`${url}console/calls/rules`, { data: { changes: [{ insert: { rule } }] } });
  const [{ id }] = (await (await page.request.get(`${url}console/calls/rules?search=kept`)).json()).items;
  await page.goto(`${url}#rules?search=kept`);
  await press(`Edit rule ${id}`);
  await type("Name", "Kept and renamed");
  await shoot("editor-extended");
  await press("Save");
  await seen("Kept and renamed");
  const stored = await (await page.request.get(`${url}console/calls/rules/${id}`)).json();
  assert.deepEqual(stored.rule, { ...rule, name: "Kept and renamed" });

  await open("Findings");
  await page.locator("main table, main .empty:text('Nothing was found.')").waitFor();
  await shoot("findings");
  await open("Decisions");
  await page
    .getByRole("row", { name: /guest|anonymous/ })
    .first()
    .waitFor();
  await shoot("decisions");
  await open("History");
  await page
    .getByRole("button", { name: /Show version/ })
    .first()
    .press("Enter");
  await seen("Kept and renamed");
  await shoot("history");
  assert.deepEqual(faults, []);
} finally {
  await browser.close();
}
