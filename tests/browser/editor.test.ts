import { expect, test } from "vitest";
import { answer, example, exercise, openMonaco, phone, shownCode, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

test("Monaco has type errors, hovers with our doc comments, completion, and results beside their lines", async () => {
  const page = await visit("/functor/");
  const first = example(page, 1);
  await openMonaco(first);

  await first.root.locator(".view-line:has-text('Just(500)') span span", { hasText: /^fmap$/ }).hover();
  await expect
    .poll(() => page.locator(".monaco-hover:visible").allInnerTexts().then(String))
    .toContain("changes nothing else");

  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\nMaybe.");
  await expect.poll(() => page.locator(".suggest-widget").allInnerTexts().then(String)).toContain("apFirst");
  await page.keyboard.type("missing;");
  await first.root.locator(".squiggly-error").waitFor();

  await page.keyboard.press("ControlOrMeta+Enter");
  await expect.poll(() => shownCode(first)).toContain('Just(500));  → Just("€5.00")');
});

test("editors on one page do not see each other's variables", async () => {
  const page = await visit("/functor/");
  const [first, second] = [example(page, 0), example(page, 1)];
  await openMonaco(first, "const mine = 1; mine + 1");
  await openMonaco(second, "mine");
  await second.root.locator(".squiggly-error").waitFor();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect.poll(second.result).toContain("Cannot find name 'mine'");
  expect(await first.result()).toBe("");
  expect(await first.root.locator(".squiggly-error").count()).toBe(0);
});

test("opening Monaco moves nothing, the wheel still scrolls the page, and Escape leaves", async () => {
  const page = await visit("/functor/");
  const first = example(page, 1);
  const height = async () => (await first.root.boundingBox()).height;
  const before = await height();
  await openMonaco(first);
  expect(await height()).toBe(before);

  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);

  expect(await first.root.locator(".keys").innerText()).toContain("Esc to leave");
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Run");
});

test("cut and paste work on plain HTTP", async () => {
  const page = await visit("/playground/");
  await openMonaco(example(page), "21 +");
  for (const key of ["a", "x", "v", "v"]) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect.poll(() => shownCode(example(page))).toBe("21 +21 +");
});

test("what is typed while Monaco loads is kept, and so is the caret", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const page = await visit("/playground/", {}, (context) =>
    context.route("**/monaco-*.js", (route) => held.then(() => route.continue())),
  );
  await example(page).fill("12");
  await page.keyboard.press("ArrowLeft");
  release();
  await page.locator(".monaco-editor").waitFor();
  await page.keyboard.type("0");
  await expect.poll(() => shownCode(example(page))).toBe("102");
});

test("anyone can choose the plain editor, and the choice is remembered", async () => {
  const page = await visit("/functor/");
  const maybe = exercise(page);
  await openMonaco(maybe, "// mine");
  await maybe.root.getByLabel("Plain editor").check();
  expect(await maybe.code()).toBe("// mine");

  await page.reload();
  await maybe.fill(answer("maybe/solution.ts"));
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect.poll(maybe.status).toBe("solved");
  expect(await page.locator(".monaco-editor").count()).toBe(0);
});

test("on a phone, a tap turns an example into a textarea, and errors point at their line", async () => {
  const first = example(await visit("/functor/", phone));
  await first.root
    .locator(".line")
    .first()
    .tap({ position: { x: 60, y: 5 } });
  await first.fill('const a = 1;\nthrow new Error("<b>bold</b>");');
  expect(await first.run()).toContain("Line 2 Error: <b>bold</b>");
  expect(await first.root.locator(".line:has-text('throw') + .note.error").count()).toBe(1);
  expect(await first.root.locator("b").count()).toBe(0);
});

const blocking = (pattern) => (context) => context.route(pattern, (route) => route.abort());

test("a failed load of the runner says so, and can be tried again", async () => {
  const page = await visit("/functor/", {}, blocking("**/sandbox-*"));
  expect(await example(page).run()).toContain("The code runner could not be loaded");
  await page.context().unrouteAll();
  expect(await example(page).run()).toContain("€2.50");
});

test("a failed load of the compiler says so, solves nothing, and can be tried again", async () => {
  const page = await visit("/functor/", phone, blocking("**/compiler-*"));
  await exercise(page).fill(answer("maybe/solution.ts"));
  expect(await exercise(page).check()).toBe("new");
  expect(await exercise(page).result()).toContain("The type checker could not be loaded");
  await page.context().unrouteAll();
  expect(await exercise(page).check()).toBe("solved");
});

test("a failed load of Monaco says so, leaves the plain editor working, and can be tried again", async () => {
  const page = await visit("/playground/", {}, blocking("**/monaco-*"));
  await example(page).fill("6 * 7");
  await page.getByText("The full editor could not be loaded").waitFor();
  expect(await example(page).run()).toContain("42");
  await page.context().unrouteAll();
  await example(page).button("Try again").click();
  await page.locator(".monaco-editor").waitFor();
  await expect.poll(() => shownCode(example(page))).toContain("6 * 7");
});
