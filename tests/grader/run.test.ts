import { describe, expect, test } from "vitest";
import { run } from "../support/grader.ts";

const printed = async (code) => (await run(code)).outputs.map(({ line, text }) => [line, text]);

describe("output", () => {
  test("carries the line that made it, through types, imports and functions", async () => {
    const code = `import { Just } from "lawful";
      interface Unused {
        a: number;
      }
      Just([1, 2]);
      function greet(name: string): void {
        console.log("hello", name, [name]);
      }
      greet("you")
      Just(
        "long"
      )`;
    expect(await printed(code)).toEqual([
      [5, "Just([1, 2])"],
      [7, 'hello you ["you"]'],
      [12, 'Just("long")'],
    ]);
  });

  test("includes the expressions of a bare block, but not those of a loop or an if", async () => {
    expect(
      await printed("{\nconst n = 1;\nn + 1;\n}\nif (true) { 3; }\nfor (const n of [4]) { n; }"),
    ).toEqual([[3, "2"]]);
  });

  test("leaves out assignments and undefined, but not other falsy values", async () => {
    expect(await printed('let n = 0\nn = 1\nn++\nundefined\n0\nnull\n"text"')).toEqual([
      [5, "0"],
      [6, "null"],
      [7, '"text"'],
    ]);
  });

  test("shows Maps, Sets, BigInts, cycles and functions", async () => {
    const code =
      "const loop: unknown[] = []; loop[0] = loop;\n[new Map([[1, 2n]]), new Set([1]), loop, Math.abs]";
    expect(await printed(code)).toEqual([[2, "[Map([[1, 2n]]), Set([1]), [[circular]], [function abs]]"]]);
  });

  test("includes what timers and promises print", async () => {
    const code = `setTimeout(() => console.log("late"), 20);
      const timer = setInterval(() => { console.log("tick"); clearInterval(timer); });
      await Promise.resolve(1);`;
    expect((await printed(code)).map(([, text]) => text).slice(1)).toEqual(["1", "tick", "late"]);
  });

  test("is capped in lines and in length, and says so", async () => {
    const { outputs, problem } = await run('for (let i = 0; i < 1e5; i++) console.log("x".repeat(5000));');
    expect(problem).toBeUndefined();
    expect(outputs).toHaveLength(201);
    expect(outputs[0].text).toMatch(/^x{2000}… \(cut at 2000 characters\)$/);
    expect(outputs[200]).toMatchObject({ kind: "notice", text: expect.stringContaining("first 200 lines") });
  });
});

test.each([
  ["a syntax error", "const a = 1;\nconst b = ;", 2, /^Syntax error: Unexpected token$/],
  ["a name declared twice", "let a = 1;\n\nlet a = 2;", 3, /already been declared/],
  ["a throw", 'type T = 1;\nthrow new RangeError("no");', 2, /^RangeError: no$/],
  [
    "a throw inside the library",
    'import { Just, Maybe } from "lawful";\n\nMaybe.many(Just(1));',
    3,
    /would never end/,
  ],
  ["a throw in a timer", 'setTimeout(() => {\n  throw new Error("late");\n});', 2, /late/],
  ["a thrown string", 'throw "text";', undefined, /threw "text"/],
  [
    "deep recursion",
    "\nconst f = (n: number): number => 1 + f(n);\nf(0);",
    2,
    /^RangeError: Maximum call stack/,
  ],
  ["a string too long", 'let s = "x";\nfor (;;) s += s;', 2, /^RangeError: Invalid string length$/],
  [
    "a misspelt import",
    '\nimport { Jsut } from "lawful";\nJsut(1);',
    2,
    /"lawful" has no export called Jsut/,
  ],
  ["an unknown module", 'import fs from "node:fs";\nfs;', 1, /no module "node:fs".*lawful\/laws/],
  [
    "a missing method",
    'import { Maybe } from "lawful";\nMaybe.map();',
    2,
    /^TypeError: Maybe\.map is not a function$/,
  ],
  ["code past the limit", "1;".repeat(50_001), undefined, /100,002 characters, and the limit is 100,000/],
  ["nesting past the compiler's stack", "(".repeat(40_000), undefined, /nested too deeply/],
])("%s is explained at the learner's own line", async (_name, code, line, message) => {
  const { problem } = await run(code);
  expect(problem.message).toMatch(message);
  expect(problem.line).toBe(line);
});

test.each([
  "export const a = 1,\n b = a + 1; b",
  "export let a: number = (1), /* , */ [b] = [2],\n { c } = { c: b }; c",
  "export var a, f = (): number => g(),\n g = () => 2; f()",
  "enum E { A, B, C }\n E.C",
  "export default class K { static n = 2 }\n K.n",
])("every form of declaration runs, and keeps its lines: %s", async (code) => {
  expect(await printed(code)).toEqual([[2, "2"]]);
});

test("a program may have a console or a then of its own", async () => {
  expect(await run("const console = 1; export const then = () => {};")).toEqual({
    outputs: [],
    problem: undefined,
  });
});
