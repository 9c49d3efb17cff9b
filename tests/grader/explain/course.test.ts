// The explanations, on the course's own exercises.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readChapters } from "../../../src/course/read.ts";
import { typeProblems } from "../../../src/grader/types/check.ts";
import { applyEdits } from "../../../src/grader/types/type-problem.ts";
import { grade, workspace } from "../../support/grader.ts";
import { feedbackOn } from "./support.ts";

const exercises = new Map(
  readChapters().flatMap(({ exercises }) => exercises.map((found) => [found.id, found])),
);
const rulesOf = (id) => ({ check: exercises.get(id).check.text, forbidden: exercises.get(id).forbidden });
const slips = readFileSync("tests/grader/explain/slips.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const INTERNAL =
  /NoInfer|Iterator\w*Result|Instances|Computation|Layered|openKind|openSlot|import\(|__|\$anything|\$nothing|assignable|readonly tag/;

test.each(slips)(
  "$exercise, $slip: nothing internal is named, and a button makes progress",
  ({ exercise, code }) => {
    const problems = feedbackOn(code, rulesOf(exercise));
    expect(problems.map(({ message, advice }) => `${message} ${advice}`).join("\n")).not.toMatch(INTERNAL);
    const [first] = problems;
    if (!first?.fix) return;
    const after = feedbackOn(applyEdits(code, first.fix.edits), rulesOf(exercise), { withDoubts: false });
    expect(after.length).toBeLessThan(problems.length + Number(first.fix.label === "Import it"));
  },
);

test.each(slips.filter(({ slip }) => /^nearly-(?!four)/.test(slip)))(
  "$exercise, $slip: its button solves it",
  async ({ exercise, code }) => {
    const [{ fix }] = feedbackOn(code, rulesOf(exercise));
    expect((await grade(applyEdits(code, fix.edits), rulesOf(exercise))).report).toBe("");
  },
);

test("no solution is suspected of a slip", () => {
  const suspected = [...exercises.values()].flatMap(({ id, solution }) =>
    feedbackOn(solution.text, rulesOf(id)).map(({ message }) => `${id}: ${message}`),
  );
  expect(suspected).toEqual([]);
});

const IMPORTS = 'import { Just, type Kind, Maybe, type Monad, Nothing, type Of } from "lawful";\n';
const inFmap = (body) =>
  `${IMPORTS}export function fmap<A, B>(f: (a: A) => B, fa: Maybe<A>): Maybe<B> { ${body} }`;
const inMonad = (body) =>
  `${IMPORTS}const go = <M extends Kind, A, B>(M: Monad<M>, f: (a: A) => B, ma: Of<M, A>): Of<M, B> => ${body};`;

test.each([
  [inFmap("return _;"), "a `Maybe<B>`", ["Nothing", "Just(_)"]],
  [inFmap('return fa.tag === "Just" ? Just(_) : Nothing;'), "a `B`", ["f(_)"]],
  [inFmap('return fa.tag === "Just" ? Just(f(_)) : Nothing;'), "an `A`", ["fa.value"]],
  [inFmap("return Maybe.fmap(_, fa);"), "a function `(a: A) => B`", ["f"]],
  [inMonad("M.bind(ma, (a) => _)"), "an `Of<M, B>`", ["M.pure(_)"]],
  [inMonad("M.bind(ma, (a) => M.pure(f(_)))"), "an `A`", ["a"]],
  [inMonad("M.bind(ma, (_) => M.pure(_))"), "a `B`", ["f(_)"]],
  [inMonad("M.fmap(f, _)"), "an `Of<M, A>`", ["ma"]],
  ["const point: { x: number } = _;", "a `{ x: number }`", ["{ x: _ }"]],
])("the hole in %s needs %s", (code, needed, fits) => {
  const [{ message, hole, start, end }] = feedbackOn(code);
  expect([code.slice(start, end), message]).toEqual(["_", `This hole needs ${needed}.`]);
  expect(hole.fits.map(({ name }) => name)).toEqual(expect.arrayContaining(fits));
});

test("a hole shows the names in scope as they are narrowed there, and offers only what is safe to read", () => {
  const [inside, outside] = feedbackOn(inFmap('return fa.tag === "Just" ? Just(f(_)) : Just(f(_));'));
  expect(inside.hole.scope).toContainEqual({ name: "fa", type: '{ tag: "Just"; value: A }' });
  expect(outside.hole.scope).toContainEqual({ name: "fa", type: '{ tag: "Nothing" }' });
  expect(outside.hole.fits).toEqual([]);
});

test("a hole takes its type from the exercise where the code gives none, and offers nothing forbidden", () => {
  const [whole] = feedbackOn("export const fmap = _;", rulesOf("functor/maybe"));
  expect(whole.message).toContain("<A, B>(f: (a: A) => B, fa: Maybe<A>) => Maybe<B>");
  const fitsUnder = (rules) => feedbackOn(inFmap("return _;"), rules)[0].hole.fits.map(({ name }) => name);
  expect(fitsUnder({})).toContain("Maybe.fmap(_, _)");
  expect(fitsUnder(rulesOf("functor/maybe"))).not.toContain("Maybe.fmap(_, _)");
});

test("the hole that the first chapter shows says what the chapter says", () => {
  const article = readFileSync("content/foundations/typeclasses/index.mdx", "utf8");
  const [, code, said, fit] =
    /static\n(const includes =[^`]*?)\/\/ (This hole.*)\n\/\/ Ways to get there: (.*)/.exec(article);
  const [{ message, hole }] = feedbackOn(`import type { Eq } from "lawful";\n${code}`);
  expect(message.replaceAll("`", "")).toBe(said);
  expect(hole.fits[0].name).toBe(fit);
});

test("a fault that only echoes the first is left out, and another slip is kept", () => {
  const echoes = inFmap("if (fa.tag === Just) return Just(f(fa.value)); return Nothing;");
  expect(feedbackOn(echoes)).toHaveLength(1);
  expect(feedbackOn(`${echoes}\nconst n: number = "one";`).map(({ line }) => line)).toEqual([2, 3]);
});

test("a rule that throws changes no verdict", () => {
  const errors = [];
  // Rules read this list, and the search for faults does not.
  const forbidden = new Proxy([], {
    get: () => {
      throw new Error("broken");
    },
  });
  const problems = typeProblems(workspace(), inFmap("return fa.map(f);"), undefined, {
    forbidden,
    onRuleError: (error) => errors.push(error),
  });
  expect(errors).not.toEqual([]);
  expect(problems).toMatchObject([{ line: 2, original: expect.stringContaining("'map' does not exist") }]);
});

test("code with very many faults gets a short list", () => {
  const code = Array.from({ length: 1500 }, (_, index) => `const n${index}: number = "one";`).join("\n");
  expect(feedbackOn(code)).toHaveLength(20);
});
