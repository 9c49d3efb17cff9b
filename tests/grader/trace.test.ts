import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readChapters } from "../../src/course/read.ts";
import { judge } from "../../src/grader/judge.ts";
import { TRIAL_MARKER, withoutTrial, withTrial } from "../../src/grader/trial.ts";
import { library, run } from "../support/grader.ts";

const exercises = readChapters().flatMap((chapter) => chapter.exercises);
const checkOf = (id) => exercises.find((exercise) => exercise.id === id).check.text;

async function judged(answer, check, forbidden = []) {
  const emitted = [];
  const judgement = await judge({ answer, check, forbidden }, library, ({ text }) => emitted.push(text));
  return { ...judgement, emitted, failure: judgement.findings.find(({ holds }) => !holds) };
}

const checkWith = (laws) =>
  `import * as L from "lawful"; import { example, gen, law } from "lawful/laws";
   export default (answer) => [${laws}];`;
const lines = ({ calls }) =>
  calls.map(({ call, outcome, depth }) => `${" ".repeat(depth)}${call} → ${outcome}`);
const maybe = (body, before = "") =>
  `import { Just, Nothing } from "lawful";${before}\nexport function fmap(f, fa) { ${body} }`;
const RIGHT = 'return fa.tag === "Just" ? Just(f(fa.value)) : Nothing;';

describe("a trace", () => {
  test("names inputs, and writes a law's own functions as its statement does", async () => {
    const answer = maybe('return fa.tag === "Just" ? Just(f(f(fa.value))) : Nothing;');
    const { failure } = await judged(answer, checkOf("functor/maybe"));
    expect(failure.trace.calls.map(({ call }) => call.replace(/Just\(.*/, "…"))).toEqual([
      "fmap(x => g(f(x)), …",
      "fmap(f, …",
      "fmap(g, …",
    ]);
  });

  test("joins curried calls, and names the check's dictionary", async () => {
    const { failure } = await judged(
      "export const distinct = (E) => (items) => items;",
      checkOf("typeclasses/distinct"),
    );
    expect(lines(failure.trace)).toEqual(['distinct(Caseless)(["a", "a"]) → ["a", "a"]']);
  });

  test("follows a frozen dictionary, with its `this`, and shows nesting and a throw", async () => {
    const answer = `export const D = Object.freeze({
      base: 1, add(n) { return this.base + n; }, apply: (f) => f(), fail() { throw new Error("no"); } });`;
    const check = checkWith(
      'example("it", () => [answer.D.apply(() => answer.D.add(1)), answer.D.fail()], [])',
    );
    const { trace } = (await judged(answer, check)).failure;
    expect(lines(trace)).toEqual([
      "D.apply(() => answer.D.add(1)) → 2",
      " D.add(1) → 2",
      "D.fail() → Error: no",
    ]);
    expect(trace.calls.map(({ threw }) => threw)).toEqual([false, false, true]);
  });

  test("holds what was printed for its input, and the rest is only what loading printed", async () => {
    const answer = maybe("console.log(fa); return Nothing;", 'console.log("loaded");');
    const { failure, emitted } = await judged(answer, checkOf("functor/maybe"));
    expect(emitted).toEqual(["loaded"]);
    expect(failure.trace.printed).toEqual([{ kind: "value", text: "Just(0)", line: 2 }]);
  });

  test("is capped, and counts the rest", async () => {
    const check = checkWith(
      'example("it", () => Array.from({ length: 500 }, (_, n) => answer.f(n)).length, 0)',
    );
    const { trace } = (await judged("export const f = (n) => console.log(n);", check)).failure;
    expect([trace.calls.length, trace.omitted, trace.printed.length]).toEqual([20, 480, 21]);
  });

  test("forces nothing lazy and calls no getter", async () => {
    const answer = `import { LazyList } from "lawful";
      export const touched = [];
      export const f = () => {
        const made = [LazyList.defer(() => (touched.push("list"), LazyList.empty)), { get x() { touched.push("getter"); } }];
        console.log(made);
        return made;
      };`;
    const check = checkWith('example("it", () => (answer.f(), [...answer.touched]), ["something"])');
    const { trace } = (await judged(answer, check)).failure;
    expect(lines(trace)).toEqual(["f() → [LazyList(…), Object(…)]"]);
  });

  test("survives a law about identity", async () => {
    const answer = "export const knot = () => { const self = { next: () => self }; return self; };";
    const check = checkWith(
      'example("it", () => { const k = answer.knot(); return k.next() === k; }, false)',
    );
    expect(lines((await judged(answer, check)).failure.trace)).toEqual(["knot() → { next: (a function) }"]);
  });

  test("is left out if the failure does not come again in the same way", async () => {
    const check = checkWith('example("it", () => answer.next(), -1)');
    const { failure } = await judged("let n = 0; export const next = () => n++;", check);
    expect(failure).toMatchObject({ trace: undefined, advice: expect.stringContaining("Follow") });
  });

  test("costs a right answer no further call", async () => {
    // A call takes too long for its results to be compared, and not too long to be traced.
    let calls = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => calls * 400);
    onTestFinished(() => clock.mockRestore());
    const counting = new Map(library).set("count", () => ({ count: () => void calls++ }));
    async function callsWhenExpecting(expected) {
      calls = 0;
      const answer = 'import { count } from "count"; export const zero = () => (count(), 0);';
      const check = checkWith(`example("it", () => answer.zero(), ${expected})`);
      await judge({ answer, check, forbidden: [] }, counting, () => undefined);
      return calls;
    }
    expect(await callsWhenExpecting(0)).toBe(1);
    expect(await callsWhenExpecting(1)).toBeGreaterThan(1);
  });
});

describe("the trial section", () => {
  test("is added once, keeps what the learner wrote, and is no part of the answer", async () => {
    const answer = maybe(RIGHT);
    const first = `${withTrial(answer, "{ 1; }")}// mine`;
    const second = withTrial(first, '{ throw new Error("no"); }');
    expect(second.startsWith(first)).toBe(true);
    expect(second.split(TRIAL_MARKER)).toHaveLength(2);
    expect(withTrial(second, "{ 1; }")).toBe(second);
    expect(withoutTrial(second)).toBe(`${answer}\n\n`);
    expect(await judged(`${second} (((`, checkOf("functor/maybe"))).toMatchObject({
      failure: undefined,
      findings: { length: 4 },
    });
  });

  test("runs with several trials, whatever the learner imports", async () => {
    const answer = maybe("return fa;");
    const { findings } = await judged(answer, checkOf("functor/maybe"));
    const trials = findings.filter(({ holds }) => !holds).map(({ trace }) => trace.trial);
    expect(trials[1]).toBe(`{
  // fmap(s => s.length, Just("ab")) should equal Just(2)
  const { Just } = await import("lawful");
  // expected: Just(2)
  fmap((s) => s.length, Just("ab"));
}`);
    const { outputs, problem } = await run(trials.reduce(withTrial, answer));
    expect(problem).toBeUndefined();
    expect(outputs.map(({ text }) => text)).toEqual([expect.stringMatching(/^Just/), 'Just("ab")']);
  });

  test("is not offered as a copy of the learner's data, which their edits would not reach", async () => {
    const check = `import { example } from "lawful/laws";
      export default ({ pair: [a, b] }) => [example("a + b", () => a + b, 3)];`;
    const { failure } = await judged("export const pair = [1, 1];", check);
    expect(failure.trace).toMatchObject({ trial: undefined });
  });

  test("is not offered where the export has another name in the learner's code", async () => {
    const { failure } = await judged(
      "const mine = (f, fa) => 0; export { mine as fmap };",
      checkOf("functor/maybe"),
    );
    expect(failure.trace).toMatchObject({ calls: { length: 1 }, trial: undefined });
  });
});

test("nine starters in ten get a trial, which shows their failure and, after the solution, what was expected", async () => {
  const row = (text, name) => new RegExp(`^ {4}${name} +(.*)`, "m").exec(text)?.[1];
  let offered = 0;
  for (const { id, start, solution, check, forbidden } of exercises) {
    const { failure } = await judged(start.text, check.text, forbidden);
    const trial = failure?.trace?.trial;
    if (!trial) continue;
    offered++;
    const [got, expected] = [row(failure.text, "got"), /\/\/ expected: (.*)/.exec(trial)?.[1]];
    const before = await run(withTrial(start.text, trial));
    const after = await run(withTrial(solution.text, trial));
    expect([id, before.problem !== undefined, after.problem]).toEqual([id, failure.threw, undefined]);
    if (got && expected) expect([id, before.outputs.at(-1).text]).toEqual([id, got]);
    if (expected) expect([id, after.outputs.at(-1).text]).toEqual([id, expected]);
  }
  expect(offered / exercises.length).toBeGreaterThan(0.9);
}, 120_000);
