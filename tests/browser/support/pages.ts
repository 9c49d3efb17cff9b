import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { HOST, launchChromium } from "./chromium.ts";
import { holdLimits } from "./clocks.ts";

export const origin = `http://${HOST}:${inject("port")}`;
export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const answer = (file) => readFileSync(`content/core/functor/exercises/${file}`, "utf8");

/**
 * Gives a function that opens a page as a new visitor. After each test it is checked that no page
 * threw, and that none asked another origin for anything. Time limits run out only with `realLimits`,
 * or at a test's word.
 */
export function useBrowser() {
  let browser;
  const contexts = [];
  const faults = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });

  return async function visit(path, { realLimits = false, ...options } = {}, prepare = () => {}) {
    const context = await browser.newContext(options);
    contexts.push(context);
    context.setDefaultTimeout(90_000);
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => {
      if (/^(http|ws)/.test(request.url()) && new URL(request.url()).origin !== origin)
        faults.push(request.url());
    });
    if (!realLimits) await holdLimits(context);
    await prepare(context);
    const page = await context.newPage();
    await page.goto(origin + path);
    return page;
  };
}

export async function openTab(page, path) {
  const tab = await page.context().newPage();
  await tab.goto(origin + path);
  return tab;
}

/** An example, an exercise or the playground. */
export function workbench(root) {
  const button = (name) => root.getByRole("button", { name, exact: true });
  const result = () => root.locator("[data-result]").textContent();
  const status = () => root.getAttribute("data-status");
  return {
    root,
    button,
    result,
    status,
    code: () => root.locator("textarea").inputValue(),
    fill: (code) => root.locator("textarea").fill(code),
    async run() {
      await button("Run").click();
      await expect.poll(result).not.toContain("Running…");
      return result();
    },
    async check() {
      await button("Check").click();
      await expect.poll(status).not.toBe("checking");
      return status();
    },
  };
}

export const exercise = (page, id = "functor/maybe") => workbench(page.locator(`[data-exercise="${id}"]`));
export const example = (page, index = 0) => workbench(page.locator("[data-example]").nth(index));

export async function openMonaco({ root }, code) {
  await root.locator(".code-area").click();
  await root.locator(".monaco-editor").waitFor();
  if (code === undefined) return;
  await root.page().keyboard.press("ControlOrMeta+a");
  await root.page().keyboard.insertText(code);
}

export const shownCode = async ({ root }) =>
  (await root.locator(".view-lines").innerText()).replaceAll("\u00a0", " ");

export async function downloadedText(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}
