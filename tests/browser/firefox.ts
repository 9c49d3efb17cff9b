// Runs an example and solves an exercise in Firefox, against the tests' build of the site. CI runs it; `npm test` needs no Firefox.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import puppeteer from "puppeteer-core";
import sirv from "sirv";
import { HOST } from "./support/chromium.ts";
import { buildRoot, siteFolders } from "./support/site.ts";

const folders = siteFolders();
await buildRoot(folders);
const server = createServer(sirv(folders.root));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr",
  extraPrefsFirefox: {
    "network.dns.localDomains": HOST,
    "network.proxy.type": 0,
    "dom.security.https_first": false,
  },
});

try {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.setViewport({ width: 1280, height: 900 });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const textOf = async (selector) =>
    (await page.waitForSelector(selector)).evaluate((found) => found.textContent);

  async function write(root, code) {
    await page.locator(`${root} .code-area`).click();
    await page.waitForSelector(`${root} .monaco-editor`);
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type(code.replaceAll(/\n */g, " "));
    await page.locator(`${root} button.primary`).click();
  }

  await page.goto(`http://${HOST}:${server.address().port}/functor/`);
  assert.equal(await page.evaluate(() => isSecureContext), false);
  await page.locator("[data-example] button.primary").click();
  await page.waitForSelector("[data-example] .headline.good");
  assert.equal(await textOf("[data-example] .note.value"), '["€2.50", "€19.99"]');

  const maybe = '[data-exercise="functor/maybe"]';
  await page.locator(`${maybe} button.primary`).click();
  assert.match(await textOf(`${maybe}[data-status="failed"] [data-result]`), /fa {8}Just\(0\)/);
  await write(maybe, readFileSync("content/core/functor/exercises/maybe/solution.ts", "utf8"));
  await page.waitForSelector(`${maybe}[data-status="solved"]`);

  // Lines come from stack traces, which Firefox words differently.
  await write(
    "[data-example]",
    'import * as E from "lawful/effect"; console.log(E.prettyCallStack(E.runPureEff(E.runNonDet("OnEmptyKeep", E.emptyEff())).value)); JSON.parse("null").x',
  );
  assert.match(
    await textOf("[data-example] [data-result]:has(.row.bad)"),
    /Line 1 TypeError[^]*Line 1 CallStack[^]*emptyEff, called at main\.ts:1:/,
  );
  assert.deepEqual(errors, []);
  console.log(`✓ ${await browser.version()} ran an example and solved an exercise`);
} finally {
  await browser.close();
  server.close();
}
