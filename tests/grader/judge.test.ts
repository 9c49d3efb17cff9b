import { describe, expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { completions, describeCompletion, hover } from "../../src/grader/types/assist.ts";
import { typeProblems } from "../../src/grader/types/check.ts";
import { grade, workspace } from "../support/grader.ts";

const exercises = readChapters().flatMap((chapter) => chapter.exercises);
function gradeAs(id, answer) {
  const { check, forbidden } = exercises.find((exercise) => exercise.id === id);
  return grade(answer, { check: check.text, forbidden });
}

const IMPORTS = 'import { Just, Maybe, Nothing } from "lawful";\n';
const SIGNATURE = "export function fmap<A, B>(f: (a: A) => B, fa: Maybe<A>): Maybe<B>";
const RIGHT = 'return fa.tag === "Just" ? Just(f(fa.value)) : Nothing;';
const maybe = (body, before = "") =>
  gradeAs("functor/maybe", `${IMPORTS}${before}\n${SIGNATURE} {\n${body}\n}`);

test("a failure has the smallest counterexample, and is the same every time", async () => {
  const verdict = await maybe("return Nothing;");
  expect(verdict.findings[0].text).toBe(
    "✗ Functor identity: fmap(x => x, fa) should equal fa\n    fa        Just(0)\n    expected  Just(0)\n    got       Nothing",
  );
  expect(await maybe("return Nothing;")).toEqual(verdict);
});

test.each([
  ["x === 0", "0"],
  ['x === ""', '""'],
  ["x === false", "false"],
  ["x === null", "null"],
  ["x === undefined", "undefined"],
  ["Number.isNaN(x)", "NaN"],
  ["Array.isArray(x) && x.length === 0", "[]"],
  ["Array.isArray(x) && Array.isArray(x[0])", "[[]]"],
  ["x === Nothing", "Nothing"],
])("an answer that is wrong only where %s is caught", async (condition, shown) => {
  const { solved, report } = await maybe(
    `const x: unknown = fa.tag === "Just" ? fa.value : 1; if (${condition}) return Nothing; ${RIGHT}`,
  );
  expect(solved).toBe(false);
  expect(report).toContain(`Just(${shown})`);
});

test("an answer that only knows the worked example fails", async () => {
  const { solved } = await maybe(
    'return fa.tag === "Just" && fa.value === "ab" ? Just(2 as B) : (fa as Maybe<never>);',
  );
  expect(solved).toBe(false);
});

test("a throw names its line, and a changed argument is explained", async () => {
  expect((await maybe('\nthrow new Error("todo");')).report).toContain("threw     Error: todo (line 5)");
  expect((await maybe("return Object.assign(fa, { seen: 1 }) as never;")).report).toContain(
    "Build a new value",
  );
});

test.each([
  ["printing", `console.log(fa); ${RIGHT}`, ""],
  ["an unused local and a cast inside", `const unused = fa as any; ${RIGHT}`, ""],
  ["the forbidden name in a comment and a string", `// Maybe.fmap\nconst s = "Maybe.fmap"; ${RIGHT}`, ""],
  [
    "a Maybe.fmap of its own",
    "return own.Maybe.fmap(f, fa);",
    `const own = { Maybe: { fmap<A, B>(f: (a: A) => B, fa: Maybe<A>): Maybe<B> { ${RIGHT} } } };`,
  ],
  ["another method of Maybe", "return Maybe.bind(fa, (a) => Just(f(a)));", ""],
])("a right answer passes with %s", async (_name, body, before) => {
  expect(await maybe(body, before)).toMatchObject({ solved: true, report: "" });
});

describe("handing the job to the library", () => {
  test.each([
    ["directly", "return Maybe.fmap(f, fa);", ""],
    ["by an alias", "return M.fmap(f, fa);", 'import { Maybe as M } from "lawful";'],
    ["by a namespace", "return L.Maybe.fmap(f, fa);", 'import * as L from "lawful";'],
    ["by a dynamic import", "return L.Maybe.fmap(f, fa);", 'const L = await import("lawful");'],
    ["by destructuring", "return map(f, fa);", "const { fmap: map } = { ...Maybe };"],
    ["by a computed key", 'return Maybe[`f${"map" as const}`](f, fa);', ""],
    ["through a new dictionary", "return functor(Maybe).fmap(f, fa);", 'import { functor } from "lawful";'],
    ["and hiding the refusal", `try { return Maybe.fmap(f, fa); } catch { ${RIGHT} }`, ""],
  ])("%s is refused kindly", async (_name, body, before) => {
    const { solved, problem, findings } = await maybe(body, before);
    expect(solved).toBe(false);
    expect(problem).toEqual({
      line: 4,
      message: expect.stringMatching(/^Maybe\.fmap would do the job.*please write it yourself/),
    });
    expect(findings).toEqual([]);
  });

  test("is refused for a member of a dictionary that is also a constructor, and only for that member", async () => {
    const { check } = exercises.find(({ id }) => id === "functor/maybe");
    const using = (code) =>
      grade(`${IMPORTS}import { Identity } from "lawful"; ${code}; ${SIGNATURE} { ${RIGHT} }`, {
        check: check.text,
        forbidden: ["Identity.mfix"],
      });
    expect((await using("Identity.length(Identity(1))")).solved).toBe(true);
    expect((await using("Identity.mfix(() => Identity(1))")).report).toContain(
      "Identity.mfix would do the job",
    );
  });

  test("is refused for an instance that is made by a call", async () => {
    const answer = `import { Either } from "lawful";
      export const fmap = <E, A, B>(f: (a: A) => B, fa: Either<E, A>) => Either<E>().fmap(f, fa);`;
    expect((await gradeAs("functor/either", answer)).report).toContain("Either.fmap would do the job");
  });
});

describe("types", () => {
  const withSignature = (signature) => gradeAs("functor/maybe", `${IMPORTS}${signature} {\n${RIGHT}\n}`);

  test.each([
    ["export function fmap(f: any, fa: any): any", /too loose/],
    ["export function fmap<A, B>(f: (a: A) => B, fa: Maybe<A>): Maybe<any>", /too loose/],
    ["export function fmap<A, B>(f: (a: any) => B, fa: Maybe<A>): Maybe<B>", /too loose/],
    ["export function fmap<A, B>(f: Function, fa: Maybe<A>): Maybe<B>", /too loose/],
    ["export function fmap(f, fa)", /cannot work out the type of `f`/],
    [
      "export function fmap(f: (a: number) => number, fa: Maybe<number>): Maybe<number>",
      /must work for any types/,
    ],
    ["export function fmap<A>(f: (a: A) => A, fa: Maybe<A>): Maybe<A>", /does not have the type/],
    [
      "export function fmap<A, B>(f: (a: A) => B, fa: Maybe<A>): Maybe<unknown>",
      /return a `Maybe<B>`, but yours says `Maybe<unknown>`/,
    ],
  ])("%s behaves rightly but is not solved", async (signature, message) => {
    const { solved, findings, typeErrors } = await withSignature(signature);
    expect(findings.map(({ holds }) => holds)).toEqual([true, true, true, true]);
    expect(typeErrors[0]).toMatchObject({ line: 2, message: expect.stringMatching(message) });
    expect(solved).toBe(false);
  });

  test.each(["@ts-nocheck", "@ts-ignore", "@ts-expect-error"])(
    "%s hides nothing in an exercise",
    async (directive) => {
      const code = `// ${directive}\nconst n: number = "one";\n${IMPORTS}${SIGNATURE} { ${RIGHT} }`;
      expect((await gradeAs("functor/maybe", code)).typeErrors).toMatchObject([{ line: 2 }]);
      expect(typeProblems(workspace(), code)).toEqual([]);
    },
  );

  test.each(["", "function fmap() {}", "export default 1;"])("`%s` is told what to export", async (code) => {
    const { solved, problem, typeErrors } = await gradeAs("functor/maybe", code);
    expect(solved).toBe(false);
    expect(problem.message).toBe("Your answer needs to export fmap.");
    expect(typeErrors[0].message).toContain(
      code.includes("fmap")
        ? "is not exported"
        : "of type `<A, B>(f: (a: A) => B, fa: Maybe<A>) => Maybe<B>`",
    );
  });

  test.each([
    ["Iterable<string>", []],
    ["Generator<string> | readonly string[]", []],
    ["Iterable<any>", [/too loose/]],
    ["Own", [/too loose/]],
  ])("only an any that the learner chose is loose: %s", (parameter, expected) => {
    const check = "export interface Answer { readonly count: (items: readonly string[]) => number }";
    const code = `interface Own<A = any> extends Iterable<A> {}\nexport const count = (items: ${parameter}) => [...items].length;`;
    expect(typeProblems(workspace(), code, check).map(({ message }) => message)).toEqual(
      expected.map((text) => expect.stringMatching(text)),
    );
  });

  test("one editor cannot see the names of another", () => {
    expect(typeProblems(workspace(), "const shared = 1; declare global { const leaked: 1 }")).toEqual([]);
    expect(typeProblems(workspace(), "const shared = 2; leaked;")).toMatchObject([
      { message: "Nothing here is called `leaked`." },
    ]);
  });

  test("hovers and completions carry the library's doc comments", () => {
    const code = `${IMPORTS}Maybe.fmap`;
    expect(hover(workspace(), code, code.length - 1).documentation).toMatch(
      /Applies `f`[^]*```haskell\nfmap ::/,
    );
    expect(completions(workspace(), code, code.length).map(({ name }) => name)).toContain("bind");
    expect(describeCompletion(workspace(), code, code.length, "pure").documentation).toContain("no effect");
  });
});

test.each([
  ["namespace Tree { export const leaf = 0; }", 1],
  ["export namespace A.B { export function f() {} }", 1],
  ["function tree() {}\nnamespace tree { export const leaf = 0; }", 1],
  ["namespace Tree { export type Leaf = 0; }", 0],
  ["const Tree = { leaf: 0 };\nnamespace Tree { export type Leaf = 0; }", 0],
  ["declare namespace Tree { const leaf: 0; }", 0],
  ["declare global { var leaf: 0; }", 0],
])("a namespace is reported only if its values would be lost: %s", (code, count) => {
  const messages = typeProblems(workspace(), code).map(({ message }) => message);
  expect(messages).toEqual(Array(count).fill(expect.stringContaining("namespace that holds values")));
});
