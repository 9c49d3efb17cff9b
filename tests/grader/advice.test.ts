import { expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { judge } from "../../src/grader/judge.ts";
import { library } from "../support/grader.ts";

const IMPORTS =
  'import { Just, LazyList, Nothing } from "lawful"; import { example, gen, law } from "lawful/laws";';

async function failure(answer, laws) {
  const check = `${IMPORTS} export default ({ mine }) => [${laws}];`;
  const { findings } = await judge(
    { answer: `${IMPORTS}\nexport const mine = ${answer};`, check, forbidden: [] },
    library,
    () => {},
  );
  return findings.find(({ holds }) => !holds);
}

const lawOver = (inputs, got, expected, statement = "") =>
  `law({ name: "", statement: "${statement}", inputs: { ${inputs} }, got: ({ f, xs }) => ${got}, expected: ({ f, xs }) => ${expected} })`;

test.each([
  ["Just(Just(1))", "Just(1)", "`got` is the expected value inside an extra `Just(…)`"],
  ["[1, 2]", "[1, Just(2)]", "`got[1]` lacks the `Just(…)`"],
  ["[3, 2, 1]", "[1, 2, 3]", "in reverse order"],
  ["LazyList.from([2, 1, 3])", "LazyList.from([1, 2, 3])", "in another order"],
  ["[0, 1, 1, 0, 0]", "[0, 1, 0, 1, 0]", "`got[2]` is `1`, and should be `0`"],
  ["[[1], [2]]", "[1, 2]", "Join them into one array"],
  ["{ xs: [1, 3] }", "{ xs: [1, 2, 3] }", "`got.xs` is missing an item, `2`"],
  ["[1, 1, 2]", "[1, 2]", "repeats an item, `1`"],
  ["[[]]", "[]", "has an item too many, `[]`"],
  ["[7]", "[1, 2]", "has a length of 1, and should have 2"],
  ["{ a: 1 }", "{ a: 1, b: 2 }", '`got` is missing `"b"`'],
  ["new Set([1, 2])", "new Set([1])", "should not have `2`"],
  ['"ba"', '"ab"', "characters in another order"],
  ['"abb"', '"ab"', 'ends with an extra `"b"`'],
  ['"a"', '"ab"', 'stops short of `"b"`'],
  ["() => 1", "1", "is a function, where a value is expected"],
  ['((n) => Just(n)) + ""', '"ab"', "holds the text of a function"],
  ["NaN", "0", "is `NaN`"],
  ["undefined", "1", "`mine()` gave `undefined`. Look for a missing `return`"],
  ["Nothing", "Just(1)", "Follow `mine()` through your code by hand, to see why it leads to `Nothing`"],
  ["LazyList.repeat(1)", "LazyList.from([1])", "Follow this input"],
])("%s in place of %s: %s", async (got, expected, advice) => {
  const found = await failure(`() => (${got})`, `example("it", () => mine(), ${expected})`);
  expect(found).toMatchObject({ threw: false, advice: expect.stringContaining(advice) });
});

const mapping = lawOver("f: gen.fn(gen.int), xs: gen.list(gen.int)", "mine(f, xs)", "xs.map((x) => f(x))");

test.each([
  ["(f, xs) => xs.map(f)", "Pass the method `(x) => f(x)`, and not `f` itself"],
  ["(f, xs) => xs.map(() => 1000)", "`f` was never called"],
  [
    "(f, xs) => (xs.forEach((x) => f(x)), xs.length > 1 ? xs : xs.map((x) => f(x)))",
    "the input `xs` itself, unchanged",
  ],
  ["(f, xs) => (xs.push(1), xs)", "Build a new value"],
  ['() => { throw new Error("not written yet"); }', "Replace the `throw` on line 2"],
  ['() => { throw new Error("empty"); }', "Your code throws on line 2"],
])("%s: %s", async (answer, advice) => {
  expect((await failure(answer, mapping)).advice).toContain(advice);
});

test("a function that became a string is shown as it was written", async () => {
  const { text, trace } = await failure(
    '() => ((n) => Just(mine(n))) + ""',
    'example("it", () => mine(), "")',
  );
  expect(text).toContain('"(n) => Just(mine(n))"');
  expect(trace.calls[0].outcome).toBe('"(n) => Just(mine(n))"');
});

test("a function that rightly gives undefined is not blamed for it", async () => {
  const found = await failure("() => {}", 'example("it", () => (mine(), 1), 2)');
  expect(found.advice).not.toContain("return");
});

test("a side that the learner's code worked out is not called expected", async () => {
  const found = await failure("(a, b) => a - b", lawOver("", "mine(1, 2)", "mine(2, 1)"));
  expect(found.text).toBe("✗ : \n    one side    -1\n    other side  1");
  expect(found.advice).toContain("either may be the wrong one");
  expect(found.trace.trial).not.toContain("expected");
});

test("a search for a counterexample is told to go on searching", async () => {
  const found = await failure("1", lawOver("", '"both are 1"', '"they differ"', "the two should differ"));
  expect(found.advice).toContain("does not show a difference yet");
});

test("a compare that subtracts is told to give an Ordering", async () => {
  const { check } = readChapters()
    .flatMap((chapter) => chapter.exercises)
    .find(({ id }) => id === "typeclasses/repair");
  const answer =
    'import { ord } from "lawful"; export const ByVersion = ord({ compare: (a, b) => a.major - b.major });';
  const { findings } = await judge({ answer, check: check.text, forbidden: [] }, library, () => {});
  expect(findings[0].text).toMatch(/expected +"LT, EQ or GT"\n +got +0$/);
  expect(findings.map(({ text }) => text).join()).not.toMatch(/expected +undefined/);
});
