import { expect, test } from "vitest";
import { violations } from "./support/axe.ts";
import { stopTheGradersClock } from "./support/clocks.ts";
import { answer, example, exercise, openMonaco, phone, shownCode, useBrowser } from "./support/pages.ts";

const visit = useBrowser();
const solution = answer("maybe/solution.ts");
const unimported = solution.replace(", Nothing }", " }");
const seen = ({ root }) => root.locator(".workbench").innerText();
const heightOf = async ({ root }) => (await root.locator("[data-result]").boundingBox()).height;
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

test("one problem leads, once, and its fix can be undone without losing the work from before a Reset", async () => {
  const page = await visit("/functor/", phone);
  const maybe = exercise(page);
  await maybe.fill("// earlier work");
  await maybe.button("Reset").click();
  await maybe.fill(unimported);
  await maybe.root.locator(".live-types .problem").waitFor();
  expect(await maybe.root.locator(".underlined").allTextContents()).toEqual(["Nothing"]);

  expect(await maybe.check()).toBe("failed");
  expect(await maybe.root.locator(".problem:visible mark").allTextContents()).toEqual(["Nothing"]);
  expect(await seen(maybe)).not.toContain("Cannot find name");
  expect(await maybe.result()).toContain("Cannot find name");
  expect(await maybe.root.textContent()).not.toMatch(/ReferenceError|This line threw/);
  expect(await violations(page)).toEqual([]);

  await maybe.root.locator(".fix:visible").click();
  expect(await focused(page)).toBe("Check");
  expect(await maybe.check()).toBe("solved");
  await maybe.button("Undo").click();
  expect([await maybe.code(), await maybe.status()]).toEqual([unimported, "failed"]);
  await maybe.button("Bring back earlier code").click();
  expect(await maybe.code()).toBe("// earlier work");
});

test("a fix does nothing to code that has changed, and Undo goes once there is typing to lose", async () => {
  const maybe = exercise(await visit("/functor/", phone));
  await maybe.fill(unimported);
  await maybe.check();
  await maybe.fill(`// moved\n${unimported}`);
  await maybe.root.locator("[data-result] .fix").dispatchEvent("click");
  expect(await maybe.code()).toBe(`// moved\n${unimported}`);

  await maybe.root.locator(".live-types .fix").click();
  await maybe.button("Undo").waitFor();
  await maybe.fill(`${await maybe.code()}// more`);
  expect(await maybe.button("Undo").count()).toBe(0);
});

test("a crash is held back while the compiler loads, and shown if it never does", async () => {
  let refuse;
  const held = new Promise((resolve) => (refuse = resolve));
  const hold = (context) => context.route("**/compiler-*", (route) => held.then(() => route.abort()));
  const maybe = exercise(await visit("/functor/", phone, hold));
  await maybe.fill(unimported);
  await maybe.button("Check").click();
  await expect.poll(maybe.result).toContain("Checking the types…");
  expect(await maybe.result()).not.toContain("not defined");
  refuse();
  await expect.poll(maybe.result).toMatch(/could not be loaded[^]*not defined/);
});

test("Run does not wait for the compiler, whose problem then replaces the crash, as text", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const hold = (context) => context.route("**/compiler-*", (route) => held.then(() => route.continue()));
  const bench = example(await visit("/playground/", phone, hold));
  await bench.fill('const tag = "<b>";\ntag("<img>");');
  expect(await bench.run()).toContain("not a function");
  release();
  await expect.poll(bench.result).toContain("Line 2: ");
  expect(await bench.root.textContent()).not.toContain("TypeError");
  expect(await bench.root.locator(".excerpt:visible").allTextContents()).toEqual(['tag("<img>");']);
});

test("a likely slip in code that compiles leads, above the counterexample", async () => {
  const outline = exercise(await visit("/do-notation/", phone), "do-notation/outline");
  await outline.fill(`import { Do, Reader } from "lawful";
const R = Reader<string>();
export const outline = (section: { readonly title: string }): Reader<string, readonly string[]> =>
  Do(R, function* ($) {
    R.asks((indent) => indent + section.title);
    return [yield* $(R.ask)];
  });`);
  await outline.root.locator(".live-types .warning-card").waitFor();
  await outline.check();
  expect(await outline.root.locator("[data-result] .parts > .warning-card ~ .broken").count()).toBe(1);
  expect(await heightOf(outline)).toBeLessThanOrEqual(480);
});

test("a counterexample can be traced and tried, and trying leaves the status alone", async () => {
  const page = await visit("/functor/", phone, stopTheGradersClock);
  const maybe = exercise(page);
  await maybe.fill(answer("maybe/wrong/tests-the-value.ts"));
  await maybe.check();
  expect(await seen(maybe)).not.toContain("→ Nothing");
  await maybe.root.getByText("What your code did").first().click();
  expect(await seen(maybe)).toMatch(/fmap\(.*Just\(0\)\) → Nothing/);
  expect(await violations(page)).toEqual([]);

  await maybe.button("Try this input").click();
  expect(await focused(page)).toBe("Run");
  expect(await maybe.run()).toContain("Nothing");
  expect(await maybe.status()).toBe("failed");

  const tried = await maybe.code();
  const mended = solution + tried.slice(tried.indexOf("// ---- Try it here"));
  await maybe.fill(mended);
  expect(await maybe.check()).toBe("solved");
  await maybe.fill(`${mended}throw new Error("only a trial");`);
  expect(await maybe.run()).toContain("only a trial");
  expect([await maybe.status(), await maybe.check()]).toEqual(["solved", "solved"]);
});

test("on a phone a long verdict is cut short until asked for, and a hint keeps the code in sight", async () => {
  const page = await visit("/functor/", phone);
  const maybe = exercise(page);
  const throwing = solution.replace(
    "return",
    'if (f.name !== "?") throw new Error("long ".repeat(300));\n  return',
  );
  await maybe.fill("\n".repeat(60) + throwing);
  await maybe.check();
  expect(await heightOf(maybe)).toBeLessThanOrEqual(480);
  await maybe.button("Show all").click();
  expect(await heightOf(maybe)).toBeGreaterThan(480);

  for (const name of ["Hint", "Next hint", "Next hint"]) {
    await maybe.button(name).click();
    const line = await maybe.root.locator(".code-area .line", { hasText: "export function" }).boundingBox();
    const hint = await maybe.root.locator(".hint[open]").boundingBox();
    expect(line.y).toBeGreaterThan(100);
    expect(hint.y + hint.height).toBeLessThanOrEqual(phone.viewport.height);
  }
});

test("Monaco imports on completion, hints at parameters, completes tags and offers a quick fix", async () => {
  const page = await visit("/playground/");
  const bench = example(page);
  const popUp = (selector) =>
    expect.poll(() => page.locator(`${selector}.visible`).allInnerTexts().then(String));
  await openMonaco(bench, "const m = ");
  await page.keyboard.type("Jus");
  await popUp(".suggest-widget").toContain("lawful");
  await page.keyboard.press("Tab");
  await expect.poll(() => shownCode(bench)).toMatch(/^import { Just } from "lawful";[^]*const m = Just$/);

  await page.keyboard.type("(");
  await popUp(".parameter-hints-widget").toContain("Just<A>(value: A)");
  await page.keyboard.type('1); m.tag === "');
  await popUp(".suggest-widget").toMatch(/Just[^]*Nothing/);

  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText("Nothing;");
  await page.keyboard.press("Home");
  await bench.root.locator(".squiggly-error").waitFor();
  await expect
    .poll(async () => {
      await page.keyboard.press("ControlOrMeta+.");
      return page.locator(".action-widget").allInnerTexts().then(String);
    })
    .toContain("Import");
  await page.keyboard.press("Enter");
  await expect.poll(() => shownCode(bench)).toContain('import { Nothing } from "lawful";');
});
