import { expect, test } from "vitest";
import { answer, example, exercise, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

test("a learner runs an example, gets a counterexample, solves the exercise and finds it solved after a reload", async () => {
  const requests = [];
  const page = await visit("/functor/", {}, (context) =>
    context.on("request", (request) => requests.push(request.url())),
  );
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  expect(requests.filter((url) => url.includes("/runtime/"))).toEqual([]);

  expect(await example(page, 1).run()).toContain('Just("€5.00")');
  const beside = example(page, 1).root.locator(".line:has-text('Just(500)') + .note.value");
  expect(await beside.textContent()).toBe('Just("€5.00")');
  expect(requests.filter((url) => /monaco|compiler/.test(url))).toEqual([]);

  const maybe = exercise(page);
  async function write(code) {
    await maybe.root.locator(".code-area").click();
    await maybe.root.locator(".monaco-editor").waitFor();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(code.replaceAll(/\n */g, " "));
  }
  expect(await maybe.status()).toBe("new");
  await write(answer("maybe/wrong/tests-the-value.ts"));
  expect(await maybe.check()).toBe("failed");
  expect(await maybe.result()).toContain(
    "✗ Functor identity: fmap(x => x, fa) should equal fa\n    fa        Just(0)\n    expected  Just(0)\n    got       Nothing",
  );

  await write(answer("maybe/solution.ts"));
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect.poll(maybe.status).toBe("solved");

  await page.reload();
  expect(await maybe.status()).toBe("solved");
  expect(await maybe.code()).toContain("Just(f(fa.value))");
});

test("a chapter can be read, in colour and with its results, when scripts are off", async () => {
  const page = await visit("/functor/", { javaScriptEnabled: false });
  expect(await example(page).root.innerText()).toContain('["€2.50", "€19.99"]');
  expect(await exercise(page).root.innerText()).toContain("export function fmap<A, B>");
  const colours = await example(page)
    .root.locator(".line span")
    .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
  expect(new Set(colours).size).toBeGreaterThan(3);
});

test("on a phone, types are checked while typing and in the verdict", async () => {
  const maybe = exercise(await visit("/functor/", phone));
  await maybe.fill(`${answer("maybe/solution.ts")}const n: number = "one";`);
  await expect.poll(() => maybe.root.locator(".live-types").innerText()).toMatch(/^Line 6: [^]*number/);
  expect(await maybe.check()).toBe("failed");
  expect(await maybe.result()).toContain("it behaves as it should, but it does not compile");
});

test("the laws' verdict shows while the compiler is still loading", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const hold = (context) => context.route("**/compiler-*", (route) => held.then(() => route.continue()));
  const maybe = exercise(await visit("/functor/", phone, hold));
  await maybe.button("Check").click();
  await expect.poll(maybe.result).toContain("Just(0)");
  expect(await maybe.status()).toBe("checking");
  release();
  await expect.poll(maybe.status).toBe("failed");
});

test("hints come one at a time, and the solution opens beside the attempt", async () => {
  const maybe = exercise(await visit("/functor/", phone));
  await maybe.fill("// mine");
  const hints = maybe.root.locator(".hint:visible");
  expect(await hints.count()).toBe(0);
  await maybe.button("Hint").click();
  expect(await hints.count()).toBe(1);
  await maybe.button("Next hint").click();
  expect(await hints.count()).toBe(2);

  expect(await maybe.root.innerText()).not.toContain("Just(f(fa.value))");
  await maybe.button("Solution").click();
  expect(await maybe.root.innerText()).toContain("Just(f(fa.value))");
  expect(await maybe.code()).toBe("// mine");
});

test("course.json lists each chapter's exercises as its page shows them", async () => {
  const page = await visit("/");
  const { chapters } = await page.evaluate(async () => (await fetch("/course.json")).json());
  expect(chapters).toContainEqual({
    slug: "functor",
    title: "Functor",
    url: "/functor/",
    exercises: expect.arrayContaining(["functor/maybe"]),
  });
  const shownAt = (url) =>
    page.evaluate(async (url) => {
      const chapter = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
      return Array.from(chapter.querySelectorAll("[data-exercise]"), (one) => one.dataset.exercise);
    }, url);
  for (const { url, exercises } of chapters) expect(await shownAt(url)).toEqual(exercises);
});
