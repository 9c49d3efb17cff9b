import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { articleFaults, exerciseFaults, sizeFaults } from "../../src/course/faults.ts";

describe.each(readChapters().map((chapter) => [chapter.slug, chapter]))("chapter %s", (_slug, chapter) => {
  test("every example compiles, runs and prints what the article says", async () => {
    expect((await articleFaults(chapter.article)).join("\n\n")).toBe("");
  });

  test("has enough examples and exercises", () => expect(sizeFaults(chapter)).toEqual([]));

  test.each(chapter.exercises.map((exercise) => [exercise.id, exercise]))(
    "%s passes its right answers and fails its starter and wrong ones",
    async (_id, exercise) => {
      expect((await exerciseFaults(exercise)).join("\n\n")).toBe("");
    },
  );
});

test.each(["content/index.mdx"])("the examples in %s print what they say", async (path) => {
  expect((await articleFaults({ path, text: readFileSync(path, "utf8") })).join("\n\n")).toBe("");
});
