// The course check runs in Node. This repeats the part of it that the sandbox could change.
import { expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { sampled } from "../support/sweep.ts";
import { exercise, phone, useBrowser } from "./support/pages.ts";

const visit = useBrowser();

/** Runs every example from inside the page, which is much quicker than clicking from outside. */
const runExamples = (page) =>
  page.locator("[data-example]").evaluateAll(async (examples) => {
    const outputs = [];
    for (const root of examples) {
      const texts = (selector) => Array.from(root.querySelectorAll(selector), (part) => part.textContent);
      const lines = (all) =>
        all
          .flatMap((text) => text.split("\n"))
          .map((line) => line.trimEnd())
          .filter(Boolean);
      const stated = lines(texts(".note"));
      root.querySelector("button.primary").click();
      while (texts("[data-result]")[0].includes("Running…"))
        await new Promise((resolve) => setTimeout(resolve, 5));
      outputs.push({ stated, printed: lines([...texts(".row:not(.bad) samp"), ...texts(".row.bad samp")]) });
    }
    return outputs;
  });

async function expectExamplesAsStated(page) {
  const outputs = await runExamples(page);
  expect(outputs.length).toBeGreaterThan(0);
  expect(outputs.map(({ printed }) => printed)).toEqual(outputs.map(({ stated }) => stated));
}

test("the home page's example prints what it states", async () => expectExamplesAsStated(await visit("/")));

const chapters = sampled(readChapters(), ({ slug }) => slug === "parse-errors");

test.each(chapters.map((chapter) => [chapter.slug, chapter]))(
  "on a phone, %s does not scroll sideways, prints what it states and accepts every solution",
  async (slug, { exercises }) => {
    const page = await visit(`/${slug}/`, phone);
    expect(
      await page.locator("[data-exercise]").evaluateAll((all) => all.map((one) => one.dataset.exercise)),
    ).toEqual(exercises.map(({ id }) => id));
    await expectExamplesAsStated(page);
    for (const { id, solution } of exercises) {
      const { check, fill, result } = exercise(page, id);
      await fill(solution.text);
      expect(await check(), `${id}: ${await result()}`).toBe("solved");
    }
    expect(await page.locator(".monaco-editor").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  },
);
