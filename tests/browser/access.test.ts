import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { answer, example, exercise, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

test("an exercise can be solved by keyboard alone, and its verdict is announced in words", async () => {
  const page = await visit("/functor/");
  const maybe = exercise(page);
  const inEditor = () =>
    maybe.root.locator(".code-area").evaluate((area) => area.contains(document.activeElement));
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  for (let presses = 0; presses < 60 && !(await inEditor()); presses++) await page.keyboard.press("Tab");
  expect(await inEditor()).toBe(true);

  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(answer("maybe/solution.ts"));
  await maybe.root.locator(".monaco-editor").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  await expect.poll(maybe.status).toBe("solved");
  expect(await maybe.root.getByRole("status").innerText()).toContain("Solved");
});

test("on paper, a chapter has dark code with the learner's edits, whole lines, and no buttons", async () => {
  const page = await visit("/functor/", { colorScheme: "dark", viewport: { width: 720, height: 1000 } });
  await exercise(page).fill(`// ${"mine ".repeat(60)}`);
  await page.locator(".monaco-editor").waitFor();
  await page.keyboard.type("typed");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("main button:visible").count()).toBe(0);
  expect(await exercise(page).root.innerText()).toContain("mine typed");
  const listings = page.locator("pre.astro-code:visible");
  expect(
    await listings.evaluateAll((all) => all.filter((pre) => pre.scrollWidth > pre.clientWidth).length),
  ).toBe(0);
  expect(await listings.first().evaluate((pre) => getComputedStyle(pre).color)).toBe("rgb(31, 35, 40)");
});

test("reading takes at most 60 KB of gzipped script, and the first run at most 250 KB", async () => {
  const sizes = [];
  const weigh = (response) =>
    /\.js$/.test(response.url()) && sizes.push(response.body().then((body) => gzipSync(body).length));
  const page = await visit("/functor/", {}, (context) => context.on("response", weigh));
  const inline = gzipSync((await page.locator("script:not([src])").allTextContents()).join("\n")).length;
  const total = async () => (await Promise.all(sizes)).reduce((sum, size) => sum + size, inline);
  await page.waitForLoadState("networkidle");
  expect(await total()).toBeLessThanOrEqual(60_000);
  await example(page).run();
  expect(await total()).toBeLessThanOrEqual(250_000);
});
