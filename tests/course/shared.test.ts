import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exerciseFaults } from "../../src/course/faults.ts";
import { readChapters } from "../../src/course/read.ts";
import { withTrial } from "../../src/grader/trial.ts";
import { grade, run } from "../support/grader.ts";
import { copyOfCore } from "./support.ts";

const SHARED = `import { Just, type Maybe } from "lawful";
import * as P from "lawful/parser";

export const unused = P.eof;
const boxed = (n: number): Maybe<number> => Just(n);
export type Double = (n: number) => number;
export function viaBox(f: Double, n: number) {
  const unused = { unused: n };
  return boxed(f(unused.unused));
}
`;

const CHECK = `import { Just } from "lawful";
import { gen, law } from "lawful/laws";
import { type Double, viaBox } from "../../shared.ts";

export interface Answer {
  readonly double: Double;
}

export default ({ double }: Answer) => [
  law({
    name: "Doubling",
    statement: "it should double",
    inputs: { n: gen.int },
    got: ({ n }) => viaBox(double, n),
    expected: ({ n }) => Just(2 * n),
  }),
];
`;

function exerciseWith({ check = CHECK, shared = SHARED, ofPart } = {}) {
  const root = copyOfCore("functor");
  writeFileSync(`${root}/core/functor/exercises/maybe/check.ts`, check);
  if (shared) writeFileSync(`${root}/core/functor/shared.ts`, shared);
  if (ofPart) writeFileSync(`${root}/core/shared.ts`, ofPart);
  return readChapters(root)[0].exercises.find(({ id }) => id === "functor/maybe");
}

const gradeBy = (answer, files) => grade(answer, { check: exerciseWith(files).check.text });
const RIGHT = "export const double = (n: number) => 2 * n;";

test("a check is judged with its helpers' values and types, and carries no others", async () => {
  expect((await gradeBy(RIGHT)).verdict).toBe("solved");
  expect((await gradeBy("export const double = (n: any) => 2 * n;")).verdict).toBe("mistyped");
  expect((await gradeBy("export const double = (n: string) => 2 * Number(n);")).verdict).toBe("mistyped");
  expect(exerciseWith().check.text).not.toMatch(/lawful\/parser|shared\.ts/);
});

test("a trial quotes the helpers, and runs", async () => {
  const answer = "export const double = (n: number) => n + 1;";
  const [{ trace }] = (await gradeBy(answer)).findings;
  expect(trace.trial).toContain("function viaBox(");
  expect(await run(withTrial(answer, trace.trial))).toMatchObject({ outputs: [{ text: "Just(1)" }] });
});

test.each(["../../shared.ts", "./check"])("an answer cannot import a helper from %s", async (path) => {
  const { problem, typeErrors } = await gradeBy(`import { viaBox } from "${path}";\nviaBox;\n${RIGHT}`);
  expect(problem.message).toContain(`There is no module "${path}"`);
  expect(typeErrors).toMatchObject([{ line: 1 }]);
});

test("a check can use its part's helpers too, and a value that it imports only as a type", async () => {
  const check = `import type { Maybe } from "lawful";\nimport { two } from "../../../shared.ts";\n${CHECK.replace("2 * n", "two * n")}`;
  const ofPart = 'import { Just, Maybe } from "lawful"\nexport const [two = 0] = Maybe.toList(Just(2))';
  expect((await gradeBy(RIGHT, { check, ofPart })).report).toBe("");
});

test.each([
  [{ shared: "" }, /check\.ts:3: it imports Double from .*functor\/shared\.ts, which is missing/],
  [{ check: CHECK.replace("../../shared", "../tree/check") }, /check\.ts:3: a check may import only/],
  [
    { check: CHECK.replace("viaBox }", "viaBox, boxed }") },
    /check\.ts:3: .*shared\.ts does not export boxed/,
  ],
  [
    { check: CHECK.replace("viaBox }", "viaBox as via }") },
    /check\.ts:3: import each shared helper by its own name/,
  ],
  [
    { check: `${CHECK}const boxed = 1;` },
    /check\.ts:18: boxed is declared here, and declared at .*shared\.ts:5\./,
  ],
  [{ check: `${CHECK}boxed(1);` }, /check\.ts:18: boxed is neither declared nor imported here/],
  [
    { check: CHECK.replace("{ Just }", "{ Right as Just }") },
    /check\.ts:1: Just is the Right of "lawful" here/,
  ],
  [
    { check: `${CHECK}const Number = 1;`, shared: SHARED.replace("Just(n)", "Just(Number(n))") },
    /check\.ts:18: Number is declared here, and neither declared nor imported at .*shared\.ts:5\./,
  ],
  [
    { shared: `${SHARED}console.log(1);` },
    /shared\.ts:11: a shared\.ts holds only imports and named declarations/,
  ],
  [{ shared: `${SHARED}export { boxed };` }, /shared\.ts:11: a shared\.ts holds only/],
  [
    { shared: `import { items } from "../shared.ts";\n${SHARED}` },
    /shared\.ts:1: a shared\.ts may import only/,
  ],
  [{ shared: `${SHARED}const broken = ;` }, /shared\.ts:11: Expression expected/],
])("what cannot be joined is refused with its file and line (%#)", (files, message) => {
  expect(() => exerciseWith(files)).toThrow(message);
});

test.each([
  [
    { shared: SHARED.replace("Just(n)", 'Just("n")') },
    /^\S*functor\/shared\.ts: it must compile\.\nline 5: /,
  ],
  [{ check: CHECK.replace("2 * n", "2 * missing") }, /^\S*maybe\/check\.ts: it must compile.*\nline 15: /],
])("a type error is reported at its own file and line (%#)", async (files, message) => {
  expect(await exerciseFaults(exerciseWith(files))).toEqual([expect.stringMatching(message)]);
});
