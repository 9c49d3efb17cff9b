import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { newChapter, newExercise } from "../../src/course/scaffold.ts";
import { articleFaults, exerciseFaults } from "../../src/course/faults.ts";

test("a new chapter and a new exercise are part of the course at once, and sound", async () => {
  const root = mkdtempSync(join(tmpdir(), "lawful-content-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "core"));
  writeFileSync(join(root, "core/part.yaml"), "title: Core\norder: 1\n");
  newChapter("core/zippers", root);
  newChapter("core/lenses", root);
  newExercise("lenses/view", root);

  const [, lenses] = readChapters(root);
  expect(lenses.exercises.map(({ id }) => id)).toEqual(["lenses/first", "lenses/view"]);
  expect([...(await articleFaults(lenses.article)), ...(await exerciseFaults(lenses.exercises[1]))]).toEqual(
    [],
  );

  expect(() => newExercise("lenses/view", root)).toThrow("already exists");
  expect(() => newExercise("../up", root)).toThrow("<chapter>/<name>");
  expect(() => newChapter("core/teach", root)).toThrow("is taken");
  expect(() => newChapter("other/optics", root)).toThrow("There are: core.");
});
