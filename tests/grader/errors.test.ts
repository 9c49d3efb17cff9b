import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { entryPoints } from "../../src/course/entry-points.ts";
import { listInternals } from "../../site/build/internals.ts";
import { problemFrom } from "../../src/grader/problem.ts";
import { run } from "../support/grader.ts";

test.each([
  ["export const f = () => 1; f()(2);", "f(...) is not a function", "The result of `f(...)`"],
  ['import { Nothing } from "lawful"; Nothing();', "Nothing is not a function", "Only a function"],
  ['import { Just } from "lawful"; new Just(1);', "Just is not a class", "Leave out the `new`"],
  ["f(); export const f = () => 1;", "What is called here is not a function", "Only a function"],
  ["const a = [a];", "a is used before it has a value", "defer"],
  ["nowhere;", "nowhere is not defined", "import it"],
  ["[1].map((n) => _);", "The code reached a hole, _", "in place of the `_`"],
  ["[][0].tag;", 'Cannot read "tag" of undefined', "no `return`"],
  ["const [a] = 0;", "cannot be gone through item by item", "need an array"],
  ["Object.freeze([]).push(1);", "is read-only", "Build a new value"],
  ["const f = () => 1 + f(); f();", "call stack", "too deep"],
  ['let s = "x"; for (;;) s += s;', "string length", "more memory"],
  ["function* g() { [].forEach(() => { yield* 1; }); }", "Syntax error", "for…of"],
  ["const a = (1;", "Syntax error", "bracket"],
])("%s is put in plain words, with advice", async (code, message, advice) => {
  expect((await run(code)).problem).toEqual({
    line: 1,
    message: expect.stringContaining(message),
    advice: expect.stringContaining(advice),
  });
});

test("an error that the learner throws keeps its words", async () => {
  expect((await run('throw new Error("f(0, x) needs exports.csv");')).problem).toEqual({
    line: 1,
    message: "Error: f(0, x) needs exports.csv",
  });
});

test.each(entryPoints().map(({ name }) => name))("no compiled name for %s shows", async (path) => {
  const [name] = (await run(`console.log(Object.keys(await import("${path}"))[0])`)).outputs.map(
    ({ text }) => text,
  );
  const { problem } = await run(`import { ${name} } from "${path}"; ${name}.nothing();`);
  expect(problem.message).toBe(`TypeError: ${name}.nothing is not a function`);
});

describe("other browsers' wordings", () => {
  const LIBRARY = "Xe@blob:null/0f:12:345\n";
  const stacks = {
    Firefox: { learner: "fmap@main.ts:3:9", library: `${LIBRARY}fmap@main.ts:3:9` },
    Safari: { learner: `map@[native code]\nfmap@\n${LIBRARY}`, library: `${LIBRARY}fmap@\n` },
  };

  test.each([
    ["Firefox", "learner", "exports.times.call(...) is not a function", "times(...) is not a function"],
    [
      "Firefox",
      "learner",
      'can\'t access property "tag", _lawful.Just.call(...).x is undefined',
      'Cannot read "tag" of undefined',
    ],
    [
      "Firefox",
      "learner",
      "can't access lexical declaration 'p' before initialization",
      "p is used before it has a value",
    ],
    ["Firefox", "learner", '"value" is read-only', "The code tries to change a value that is read-only"],
    [
      "Firefox",
      "library",
      "e.append is not a function",
      "The library needed something with a function called append, and was given something else",
    ],
    [
      "Firefox",
      "library",
      'can\'t access property "tag", t is undefined',
      "The library found undefined where it needed a value",
    ],
    [
      "Firefox",
      "library",
      "r is not iterable",
      "The library needed an array or a pair, and was given something else",
    ],
    [
      "Safari",
      "learner",
      "exports.times.call(void 0, S) is not a function. (In 'exports.times.call(void 0, S)(n)', 'exports.times.call(void 0, S)' is 3)",
      "times(...) is not a function",
    ],
    [
      "Safari",
      "learner",
      "undefined is not an object (evaluating '_lawful.Maybe.x.tag')",
      'Cannot read "tag" of undefined',
    ],
    ["Safari", "learner", "Can't find variable: Just", "Just is not defined"],
    [
      "Safari",
      "learner",
      "Attempted to assign to readonly property.",
      "The code tries to change a value that is read-only",
    ],
    [
      "Safari",
      "library",
      "t.map is not a function. (In 't.map(e)', 't.map' is undefined)",
      "The code that uses yours needed an array, and was given something else",
    ],
  ])("%s, in the %s's code: %s", (browser, origin, message, plain) => {
    const error = Object.assign(new TypeError(message), { stack: stacks[browser][origin] });
    expect(problemFrom(error)).toMatchObject({ message: `TypeError: ${plain}`, advice: expect.any(String) });
  });
});

describe("minified, as pages run it", () => {
  let bundle;
  beforeAll(async () => {
    const contents = `
      import { frozenLibrary, lockDown } from "./site/sandbox/lockdown.ts";
      import { judge } from "./src/grader/judge.ts";
      import { runProgram } from "./src/grader/run.ts";
      const library = new Map([["lawful", () => require("./src/core/index.ts")], ["lawful/laws", () => require("./src/laws/index.ts")]]);
      Error.stackTraceLimit = 100;
      export const run = (code, emit) => runProgram(code, library, emit);
      export const check = (json) => (lockDown(), judge(JSON.parse(json), frozenLibrary(library), () => {}));`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      plugins: [listInternals],
      ...{
        bundle: true,
        minify: true,
        write: false,
        format: "iife",
        globalName: "sandbox",
        target: "es2022",
      },
    });
    bundle = `(() => { "use strict"; ${outputFiles[0].text}; return sandbox; })()`;
  }, 60_000);

  const IMPORTS =
    'import { Do, foldMap, guard, Just, List, Maybe, State, runState, Sum, Writer } from "lawful";\n';
  // Made inside the context, since locking down would freeze all that a function from out here can reach.
  const STUBS = "performance = { now: () => 0 }; setTimeout = clearTimeout = () => {};";
  const running = (code, emit = () => {}) =>
    runInNewContext(bundle, { setTimeout, clearTimeout }).run(IMPORTS + code, emit);

  test.each([
    ["List.fmap((n) => n, 1);", "The library needed an array, and was given something else"],
    ["Maybe.bind(Just(1), 2);", "The library needed a function, and was given something else"],
    ["Maybe.fmap((n) => n);", "The library found undefined where it needed a value"],
    [
      "Maybe.foldMap({})((n) => n, Just(1)); List.foldMap({})((n) => n, [1]);",
      "The library needed something with a function called",
    ],
    ["runState(Just, 0);", "Expected a computation of State, but got [function]."],
  ])("%s names nothing of the library's", async (code, message) => {
    expect(await running(code)).toMatchObject({
      line: 2,
      message: expect.stringContaining(`TypeError: ${message}`),
    });
  });

  test("a library function prints without its minified name, and the learner's with its own", async () => {
    const printed = [];
    await running("const f = () => 1; [Just, f];", ({ text }) => printed.push(text));
    expect(printed).toEqual(["[[function], [function f]]"]);
  });

  test("a law's own function is traced and tried in words, with everything frozen", async () => {
    const { check } = readChapters()
      .flatMap((chapter) => chapter.exercises)
      .find(({ id }) => id === "functor/maybe");
    const answer = 'import { Nothing } from "lawful"; export const fmap = () => Nothing;';
    const sandbox = runInNewContext(`${STUBS} ${bundle}`);
    const { findings } = await sandbox.check(JSON.stringify({ answer, check: check.text, forbidden: [] }));
    expect(findings[0].trace.calls[0]).toMatchObject({ call: "fmap(x => x, Just(0))", outcome: "Nothing" });
    expect(findings[0].trace.trial).toContain(
      "const fa = Just(0);\n  // expected: Just(0)\n  fmap(x => x, fa);",
    );
    expect(findings[2].trace.trial).toContain("fmap(f, Just(x));");
  });
});
