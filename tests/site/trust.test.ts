import { describe, expect, test } from "vitest";
import { flagsFor, MAX_OTHERS } from "../../site/classroom/trust/flags.ts";
import { LONG_ANSWER } from "../../site/classroom/trust/lengths.ts";
import { taskFrom } from "../../site/classroom/trust/task.ts";
import { readChapters } from "../../src/course/read.ts";
import { freshFailure } from "../../src/grader/fresh.ts";
import { judge } from "../../src/grader/judge.ts";
import { likenessOf } from "../../src/grader/likeness.ts";
import { withTrial } from "../../src/grader/trial.ts";
import { verdictOn } from "../../src/grader/verdict.ts";
import { gen, law } from "../../src/laws/index.ts";
import { recordedSolutions } from "../released/solutions.ts";
import { library } from "../support/grader.ts";

const exercises = new Map(readChapters().flatMap(({ exercises }) => exercises.map((it) => [it.id, it])));

function flagged(task, codes, verdict = {}) {
  const marks = codes.map((code, index) => ({
    owner: `learner ${index}`,
    code,
    mark: { solved: true, code, likeness: likenessOf(code, task.starter), ...verdict },
  }));
  return [...flagsFor(task, marks).values()];
}
const kinds = (...args) => flagged(...args).map((flags) => flags.map(({ kind }) => kind).join());

describe("a fingerprint", () => {
  const code =
    'import { Just } from "lawful";\nexport const f = (a, b) => { if (a) return Just("x"); return b.map((a) => a - 1); };';
  const of = (text) => likenessOf(text, "").fingerprint;

  test.each([
    ["names, scope by scope", code.replace("(a) => a", "(n) => n").replaceAll(/\bb\b/g, "items")],
    ["an import's alias", code.replace("{ Just }", "{ Just as J, Nothing }").replace("Just(", "J(")],
    ["spacing, comments and quotes", code.replaceAll("; ", " /* so */\n\n").replaceAll('"', "'")],
    ["types", `type N = number;\n${code.replace("(a, b)", "<A>(a: A, b: N[]): unknown")}`],
    ["braces round one statement", code.replace('return Just("x");', '{ return Just("x"); }')],
    ["a trial", withTrial(`${code}\nf(1, []);`, "{ const tried = f(0, []); }")],
  ])("ignores %s", (_, other) => {
    expect(other).not.toBe(code);
    expect(of(other)).toBe(of(code));
  });

  test.each([
    ["if (a)", "if (b)"],
    ["- 1", "+ 1"],
    ["- 1", "- 2"],
    [".map", ".filter"],
    ['"x"', '"y"'],
  ])("tells %s from %s", (from, to) => expect(of(code.replace(from, to))).not.toBe(of(code)));

  test.each(["const = ;", "[".repeat(50_000)])("is absent for code that does not parse (%#)", (text) =>
    expect(likenessOf(text, "")).toBeUndefined(),
  );
});

describe("flags", () => {
  const exercise = exercises.get("parse-errors/json-number");
  const task = taskFrom(exercise);
  const own = (name) =>
    `${task.starter}\nfunction ${name}(xs) { const kept = []; for (const x of xs) { if (!kept.includes(x) && x.length > 2) kept.push(x.trim()); } return kept.sort().join(", "); }`;

  test("copies of the solution are flagged as that, and not as copies of each other", () => {
    const { text } = exercise.solution;
    expect(kinds(task, [text, `// Mine\n${text}`, own("a")])).toEqual(["solution", "solution", ""]);
  });

  test("a short solution is not flagged, nor are those who share it", () => {
    const short = exercises.get("functor/maybe");
    expect(kinds(taskFrom(short), [short.solution.text, short.solution.text])).toEqual(["", ""]);
  });

  test("every long solution that was released is flagged", () => {
    for (const { id, code } of recordedSolutions()) {
      const released = taskFrom(exercises.get(id));
      const { added, fingerprint } = likenessOf(code, released.starter);
      const mend = `Add "${id}": ["${fingerprint}"] to site/classroom/trust/former-solutions.ts`;
      if (added >= LONG_ANSWER) expect(kinds(released, [code]), mend).toEqual(["solution"]);
    }
  });

  test("long answers that are the same name each other", () => {
    const flags = flagged(task, [own("a"), own("a").replace("> 2", "> 3"), own("b")]);
    expect(flags.map((list) => list.map(({ others }) => others))).toEqual([
      [["learner 2"]],
      [],
      [["learner 0"]],
    ]);
  });

  test("a long starter does not make an answer long", () => {
    const starter = own("a");
    const code = starter.replace("> 2", "> 3");
    expect(kinds({ ...task, starter }, [code, code, starter, starter])).toEqual(["", "", "", ""]);
  });

  test("a large group is counted, and only partly listed", () => {
    for (const [flag] of flagged(task, Array(30).fill(own("a")))) {
      expect(flag.text).toContain("29 other learners");
      expect(flag.others).toHaveLength(MAX_OTHERS);
    }
  });

  test("a failure on fresh inputs is flagged", () => {
    expect(kinds(task, [own("a")], { freshFailure: { holds: false } })).toEqual(["fresh-inputs"]);
  });
});

describe("fresh inputs", () => {
  test("catch an answer that is fitted to the usual ones, even where a check drops a law's options", async () => {
    const usual = [];
    const inputs = { n: gen.intBetween(0, 1e6) };
    law({
      name: "",
      statement: "",
      inputs,
      got: ({ n }) => void usual.push(n),
      expected: () => undefined,
    }).check();
    const check = `import { gen, law } from "lawful/laws";
      export default ({ double }) => [{ check: () => law({ name: "Doubling", statement: "",
        inputs: { n: gen.intBetween(0, 1e6) }, got: ({ n }) => double(n), expected: ({ n }) => n + n }).check() }];`;
    const answer = `export const double = (n) => ([${usual}].includes(n) ? n + n : 0);`;
    const submission = { answer, check, forbidden: [] };
    expect(verdictOn(await judge(submission, library, () => undefined), [])).toBe("solved");
    expect(await freshFailure(submission, library, 1)).toMatchObject({ name: "Doubling", holds: false });
  });

  test.each([...exercises.values()])(
    "pass the right answers to $id",
    async ({ solution, also, check, forbidden }) => {
      for (const { text, path } of [solution, ...also])
        expect(
          await freshFailure({ answer: text, check: check.text, forbidden }, library, 7),
          path,
        ).toBeUndefined();
    },
  );
});
