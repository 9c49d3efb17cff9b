import { expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { grade } from "../support/grader.ts";
import { recordedSolutions } from "./solutions.ts";

const exercises = new Map(readChapters().flatMap(({ exercises }) => exercises.map((it) => [it.id, it])));

// The course's own test grades those that are still shown.
const superseded = recordedSolutions().filter(({ id, code }) => code !== exercises.get(id)?.solution.text);

test.each(superseded.map(({ id, code }) => [id, code]))(
  "a former solution of %s passes",
  async (id, code) => {
    const { check, forbidden } = exercises.get(id);
    const { solved, report } = await grade(code, { check: check.text, forbidden });
    expect(solved, report).toBe(true);
  },
);
