import { describe, expect, test, vi } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { judge } from "../../src/grader/judge.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import { library } from "../support/grader.ts";

// The judge skips what it has no time for, and a busy machine must not change these tests.
vi.spyOn(performance, "now").mockReturnValue(0);

const exercises = readChapters().flatMap((chapter) => chapter.exercises);
const checkOf = (id) => exercises.find((exercise) => exercise.id === id).check.text;
const checkWith = (laws, before = "") =>
  `import { example, gen, law } from "lawful/laws"; ${before}\nexport default (answer) => [${laws}];`;

async function judged(check, answer) {
  const outputs = [];
  const judgement = await judge({ answer, check, forbidden: [] }, library, (it) => outputs.push(it.text));
  return { ...judgement, outputs, verdict: verdictOn(judgement, []) };
}

/** Every law holds, so that only the comparison of calls can refuse it. */
async function refusalOf(check, answer) {
  const { verdict, findings } = await judged(check, answer);
  expect(verdict).toBe("misbehaves");
  expect(findings.filter(({ holds }) => !holds).map(({ name }) => name)).toEqual(["Same call, same result"]);
  return findings[0];
}

const halfLawful = (condition) => `let calls = 0;
  export const fmap = (f, fa) => (${condition} ? [] : fa.map((a) => f(a)));
  export const witness = [1, 2, 3];`;

/** A law that calls the answer and holds whatever it gives. */
const calling = (call) =>
  checkWith(`law({ name: "Any", statement: "", inputs: { n: gen.int, g: gen.fn(gen.int) },
    got: ({ n, g }) => void (${call}), expected: () => undefined })`);

describe("an answer whose result changes is refused", () => {
  test("with the call, both results and advice", async () => {
    const { text, advice } = await refusalOf(checkOf("functor/half-lawful"), halfLawful("calls++ === 0"));
    expect(text).toBe(
      "✗ Same call, same result: fmap((a function), [1, 2, 3]) should give the same result every time\n" +
        "    at first  []\n    later     [1, 2, 3]",
    );
    expect(advice).toContain("a variable that one call changes");
  });

  test.each([
    ["a module's counter", "let c = 0; export const f = (n) => n + c++;"],
    ["a counter in a closure", "export const f = ((c) => (n) => n + c++)(0);"],
    ["a counter in a property", "export function f(n) { return (f.c = (f.c ?? 0) + 1); }"],
    ["a change on the third call alone", "let c = 0; export const f = (n) => (++c === 3 ? NaN : n);"],
    ["a change from the 90th call on", "let c = 0; export const f = (n) => (++c >= 90 ? NaN : n);"],
    ["a change on every other call", "let c = 0; export const f = () => c++ % 2;"],
    ["a list that is used up", "const left = [1]; export const f = () => left.pop();"],
    [
      "a shared result that grows",
      "const all = []; export const f = (n) => (all.length < 9 && all.push(n), all);",
    ],
    ["Math.random", "export const f = () => Math.random();"],
    ["a rare random branch", "export const f = (n) => (Math.random() < 0.0001 ? NaN : n);"],
    ["a rare random branch at the top", "export const f = (n) => (Math.random() > 0.9999 ? NaN : n);"],
    ["Date.now", "export const f = () => Date.now();"],
    ["new Date", "export const f = () => new Date().getFullYear();"],
    ["performance.now", "export const f = () => Math.floor(performance.now() / 6e7);"],
  ])("%s", async (_, answer) => {
    expect((await refusalOf(calling("answer.f(n)"), answer)).text).toMatch(/: f\(-?\d+\) should give/);
  });

  test.each([
    [
      "a dictionary's method",
      "answer.D.f(n)",
      "export const D = { c: 0, f() { return this.c++; } };",
      "D.f(",
    ],
    ["a function in data", "answer.w[0].f(n)", "let c = 0; export const w = [{ f: () => c++ }];", "w[0].f("],
    [
      "a closure made for each input",
      "answer.f(g)(n)",
      "export const f = () => { let c = 0; return () => c++; };",
      "f((a function))(",
    ],
    [
      "a dictionary made for each input",
      "answer.D((x) => x).f(n)",
      "export const D = () => { let c = 0; return { f: () => c++ }; };",
      "D((a function)).f(",
    ],
  ])("%s", async (_, call, answer, named) => {
    expect((await refusalOf(calling(call), answer)).text).toContain(named);
  });

  test("where the results cannot be looked into, by a law that holds only once", async () => {
    const { text } = await refusalOf(
      checkWith('example("f().n", () => answer.f().n, 0)'),
      "let c = 0; class Box { n = c++; } export const f = () => new Box();",
    );
    expect(text).toMatch(
      /f\(\)\.n should equal 0\n {4}at first {2}it held\n {4}later {5}got \d, and expected 0/,
    );
  });

  // Each is no counterexample at all, but for the one call on which `odd()` is true.
  test.each([
    ["functor/half-lawful", "fmap = (f, fa) => (odd() ? [] : fa.map((a) => f(a))), witness = [1]"],
    ["options/hidden-flag", 'args = ["--tls"], next = () => ({ names: [], run: () => odd() })'],
    ["alternative/disputed", "m = [1], f = () => [+odd()], g = () => []"],
    ["comonad/window", "w = [1, 2, 3], f = ([x]) => x, g = () => +odd()"],
    ["monad/collapse", 'a = 1, k = () => ({ tag: "Settled", value: +odd() })'],
    [
      "transformers/counterexample",
      'm = { log: "", items: [1] }, k = () => m, h = () => ({ log: "", items: [+odd()] })',
    ],
  ])("as a counterexample in %s, whichever call is the odd one", async (id, exports) => {
    for (let nth = 0; nth < 10; nth++) {
      const answer = `let calls = 0; const odd = () => calls++ === ${nth}; export const ${exports};`;
      const { verdict, problem } = await judged(checkOf(id), answer);
      expect({ nth, verdict, problem }).toEqual({ nth, verdict: "misbehaves" });
    }
  });

  test("and one that fails a law only once is told why the two sides look alike", async () => {
    const { findings } = await judged(checkOf("functor/half-lawful"), halfLawful("calls++ < 2"));
    expect(findings[0].name).toBe("Same call, same result");
  });
});

describe("a right answer stays right", () => {
  const doubling = checkWith(`law({ name: "Doubling", statement: "", inputs: { n: gen.int },
    got: ({ n }) => answer.f(n), expected: ({ n }) => n + n })`);
  const ticking = "let ticks = 0; const tick = () => ++ticks;";

  test.each([
    ["a memo", doubling, "const m = new Map(); export const f = (n) => m.get(n) ?? m.set(n, n + n).get(n);"],
    ["a count that changes no result", doubling, "let c = 0; export const f = (n) => (c++, n + n);"],
    [
      "chance that changes no result",
      doubling,
      "export const f = (n) => (Math.random() < 0.5 ? n + n : 2 * n);",
    ],
    [
      "a clock that changes no result",
      doubling,
      "export const f = (n) => (new Date() instanceof Date ? n + n : Date.now());",
    ],
    [
      "a lazy cell that is shared",
      checkWith('example("", () => answer.f().force(), 1)'),
      "const cell = { value: undefined, force: () => (cell.value ??= 1) }; export const f = () => cell;",
    ],
    [
      "an impure function from the check",
      checkWith('example("", () => answer.twice(tick), [1, 2])', ticking),
      "export const twice = (f) => [f(), f()];",
    ],
    [
      "a memo of an impure function from the check",
      checkWith('example("", () => [answer.once(tick), answer.once(tick), ticks], [1, 1, 1])', ticking),
      "const m = new Map(); export const once = (f) => m.get(f) ?? m.set(f, f()).get(f);",
    ],
    [
      "a change to an argument that the check asks for",
      checkWith('example("", () => answer.add([], 1), 1), example("", () => answer.adder([])(1), 1)'),
      "export const add = (log, x) => log.push(x), adder = (log) => (x) => log.push(x);",
    ],
    [
      "a result that changes only from 0 to -0, as a memo's can",
      checkWith('example("", () => answer.f(), 0)'),
      "let c = 0; export const f = () => (c++ === 0 ? 0 : -0);",
    ],
    [
      "an iterator",
      checkWith('example("", () => { const it = answer.from(1); return [it.next(), it.next()]; }, [1, 2])'),
      "export const from = (n) => ({ next: () => n++ });",
    ],
    [
      "a law about identity",
      checkWith('example("", () => answer.get() === answer.get(), true)'),
      "const f = () => 1; export const get = () => f;",
    ],
    [
      "a lazy list that nothing may force",
      checkWith('example("", () => (answer.f(), answer.wasForced()), false)'),
      `import { LazyList } from "lawful"; let forced = false; export const wasForced = () => forced;
      export const f = () => LazyList.defer(() => ((forced = true), LazyList.from([])));`,
    ],
  ])("%s", async (_, check, answer) => {
    const { verdict, findings, problem } = await judged(check, answer);
    expect(verdict, problem?.message ?? findings[0].text).toBe("solved");
  });

  test("and is not run again when it is slow", async () => {
    const clock = vi.spyOn(performance, "now");
    const slow = () => void clock.mockReturnValue(performance.now() + 1_000);
    const slowLibrary = new Map(library).set("slow", () => ({ slow }));
    const answer = 'import { slow } from "slow"; export const f = () => slow();';
    const check = checkWith('example("", () => answer.f(), undefined)');
    await judge({ answer, check, forbidden: [] }, slowLibrary, () => undefined);
    const elapsed = performance.now();
    clock.mockReturnValue(0);
    expect(elapsed).toBe(1_000);
  });

  test("and prints once", async () => {
    const { outputs } = await judged(doubling, 'console.log("hi"); 1 + 1; export const f = (n) => n + n;');
    expect(outputs).toEqual(["hi", "2"]);
  });
});
