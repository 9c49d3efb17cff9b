import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Do, Left, List, Right } from "lawful";
import * as C from "lawful/combinators";
import * as P from "lawful/parser";
import { describe, expect, test } from "vitest";
import { STEPS } from "../support/sweep.ts";
import { errorOf, run } from "./grammar.ts";

const a = P.char("a");
const length = (p: P.Parser<readonly unknown[]>) => P.fmap((items) => items.length, p);

describe(`${STEPS} items`, () => {
  const throughBind = (n: number): P.Parser<number> =>
    P.bind(P.optional(a), (next) => (next.tag === "Just" ? throughBind(n + 1) : P.pure(n)));
  const throughAlt = (n: number): P.Parser<number> =>
    P.alt(
      P.bind(a, () => throughAlt(n + 1)),
      P.pure(n),
    );
  const afterRival: P.Parser<number> = P.alt(
    P.apSecond(P.lookAhead(P.char("!")), P.getOffset),
    P.apSecond(
      a,
      P.defer(() => afterRival),
    ),
  );
  const inDo = Do(P.Parser, function* ($) {
    let n = 0;
    while (yield* $(P.option("", a))) n++;
    return n;
  });
  const input = "a".repeat(STEPS) + "!";

  test.each([
    ["many", length(P.many(a))],
    ["sepBy", length(P.sepBy(a, P.pure(0)))],
    ["sepEndBy", length(P.sepEndBy(a, P.pure(0)))],
    ["manyTill", length(P.manyTill(a, P.char("!")))],
    ["count", length(P.count(STEPS, a))],
    ["recursion through bind", throughBind(0)],
    ["recursion through alt and bind", throughAlt(0)],
    ["recursion through a second alternative and defer", afterRival],
    ["a loop in Do", inDo],
  ])("%s", (_, p) => {
    expect(run(p, input)).toEqual(Right(STEPS));
  });

  test.each([
    ["many", P.many(a)],
    ["recursion through bind", throughAlt(0)],
  ])("an error after %s", (_, p) => {
    expect(errorOf(P.apFirst(p, P.eof), input)).toMatch(
      new RegExp(`^input:1:${STEPS + 1}:[^]*expecting 'a' or end of input\n$`),
    );
  });

  test("recursion through bind that reads nothing", () => {
    const countDown = (n: number): P.Parser<string> => (n === 0 ? a : P.bind(P.pure(n - 1), countDown));
    expect(run(countDown(STEPS), "a")).toEqual(Right("a"));
  });

  test("a position for every character of one line, asked for out of order", () => {
    const positioned = P.apSecond(P.lookAhead(P.apSecond(a, P.getSourcePos)), P.apFirst(P.getSourcePos, a));
    expect(
      run(
        P.fmap((positions) => positions.at(-1)?.column, P.many(positioned)),
        input,
      ),
    ).toEqual(Right(STEPS));
  });
});

test("long chains that are built in advance use no stack", () => {
  const items = Array.from({ length: 50_000 }, (_, i) => i);
  const input = "a".repeat(items.length);
  expect(
    run(
      items.reduce((p) => P.bind(p, (n) => P.mapConst(n + 1, a)), P.pure(0)),
      input,
    ),
  ).toEqual(Right(50_000));
  expect(
    run(
      items.reduce((p) => P.apSecond(a, p), P.pure("end")),
      input,
    ),
  ).toEqual(Right("end"));
  expect(run(length(List.traverse(P.Parser)(() => a, items)), input)).toEqual(Right(50_000));
  const words = items.map((i) => P.string(`${i};`));
  expect(
    run(
      words.reduce((p, q) => P.alt(p, q)),
      "49999;",
    ),
  ).toEqual(Right("49999;"));
  expect(errorOf(P.choice(words), "x")).toContain('or "9;"');
});

describe("nesting", () => {
  test.each(["cold", "hot"])(
    "500 levels parse on a stack smaller than a worker's, and far more is an error: %s",
    (mode) => {
      const script = fileURLToPath(new URL("deep.ts", import.meta.url));
      const { frames, outcomes } = JSON.parse(
        execFileSync(process.execPath, ["--stack-size=300", script, mode], { encoding: "utf8" }),
      );
      expect(frames).toBeLessThan(6000);
      const expected = [
        7,
        expect.stringMatching(/^unexpected ['"]x/),
        "nesting is too deep: the limit is 10000 levels of recursion",
      ];
      expect(outcomes).toEqual({
        plain: expected,
        bound: expected,
        expression: expected,
        recovering: expected,
      });
    },
  );

  test("the limit is exact, and no alternative hides it", () => {
    const nested: P.Parser<string> = P.alt(
      a,
      P.between(
        P.char("("),
        P.char(")"),
        P.defer(() => nested),
      ),
    );
    const nest = (depth: number) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
    const closedInside: P.Parser<string> = P.alt(
      a,
      P.apSecond(
        P.char("("),
        P.apFirst(
          P.defer(() => closedInside),
          P.char(")"),
        ),
      ),
    );
    expect(errorOf(closedInside, nest(10_001))).toContain("too deep");
    expect(run(nested, nest(10_000))).toEqual(Right("a"));
    expect(errorOf(P.alt(P.attempt(nested), P.takeRest), nest(10_001))).toMatch(
      /^input:1:10002:[^]*too deep/,
    );
  });
});

describe("left recursion is named", () => {
  const direct: P.Parser<unknown> = P.alt(
    P.apFirst(
      P.defer(() => direct),
      a,
    ),
    a,
  );
  const last: P.Parser<unknown> = P.alt(
    P.char("b"),
    P.defer(() => last),
  );
  const itself: P.Parser<unknown> = P.defer(() => itself);
  const afterSpace: P.Parser<unknown> = P.bind(P.space, () => afterSpace);
  const afterPure: P.Parser<unknown> = P.bind(P.pure(0), () => afterPure);
  const rebuilt = (): P.Parser<unknown> => P.sepBy1(P.defer(rebuilt), a);
  const inDo: P.Parser<unknown> = Do(P.Parser, function* ($) {
    return [yield* $(inDo), yield* $(a)];
  });

  test.each(Object.entries({ direct, last, itself, afterSpace, afterPure, rebuilt: rebuilt(), inDo }))(
    "%s",
    (_, p) => {
      expect(errorOf(P.apSecond(P.char("x"), p), "xa")).toMatch(/^input:1:2:[^]*left recursion/);
    },
  );
});

describe("repeating a parser that consumes nothing is an error that names the combinator", () => {
  const nothing = P.space;

  test.each(["many", "some", "skipMany", "skipSome"] as const)("%s", (name) => {
    expect(errorOf(P.optional<unknown>(P[name](nothing)), " x")).toContain(`\n${name} would never end`);
  });

  const pairs = ["sepBy", "sepBy1", "endBy", "endBy1", "sepEndBy", "sepEndBy1"] as const;
  test.each(pairs)("%s", (name) => {
    expect(errorOf(P[name](nothing, nothing), "x")).toContain(`\n${name} would never end`);
  });

  const tills = ["manyTill", "manyTill_", "someTill", "someTill_", "skipManyTill", "skipSomeTill"] as const;
  test.each(tills)("%s", (name) => {
    expect(errorOf(P[name](nothing, P.eof), "x")).toContain(`\n${name} would never end`);
  });

  test("a generic combinator applied to Parser", () => {
    expect(errorOf(C.manyTill(P.Parser)(nothing, P.eof), "x")).toContain("manyTill would never end");
  });

  test("but tailRec, which has a seed to end it, may go round without consuming", () => {
    expect(
      run(
        P.tailRec((n: number) => P.pure(n < 50_000 ? Left(n + 1) : Right(n)), 0),
        "",
      ),
    ).toEqual(Right(50_000));
  });
});
