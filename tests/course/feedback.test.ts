import { expect, test } from "vitest";
import { feedbackOn } from "../../src/course/feedback.ts";
import { readChapter } from "../../src/course/read.ts";
import { suspicions, typeProblems } from "../../src/grader/types/check.ts";
import { workspace } from "../support/grader.ts";

const { check, forbidden, start, solution } = readChapter("content/core/functor").exercises.find(
  ({ id }) => id === "functor/maybe",
);
const told = (answer) => feedbackOn(answer, { check: check.text, forbidden });
const lead = ({ line, message, advice }) => `not yet\nline ${line}: ${message}\n    ${advice}\n`;

test("a right answer is told only that", async () => expect(await told(solution.text)).toBe("solved"));

test("a wrong answer gets its first counterexample in full, and a line for each other", async () => {
  expect(await told(start.text)).toMatch(
    /\n✗ .*\n +fa +Just\(0\)\n[^]*Try this input:\n[^]*Folded away:(\n {4}(✗|line) .*)+$/,
  );
});

test("the likeliest type error leads, and the crash that echoes it is left out", async () => {
  const answer = solution.text.replace("Just(f(", "just(f(");
  const text = await told(answer);
  expect(`${text}\n`).toContain(lead(typeProblems(workspace(), answer, check.text, { forbidden })[0]));
  expect(text).not.toContain("ReferenceError");
});

test("a likely slip leads when the code compiles and fails", async () => {
  const answer = start.text.replace("return Nothing", "fa.tag.trim();\n  return Nothing");
  expect(await told(answer)).toContain(lead(suspicions(workspace(), answer, check.text, { forbidden })[0]));
});
