// model.test.ts and the conformance cases hold generated code to the same answers. This is about the rest.
import { build } from "esbuild";
import fc from "fast-check";
import { Left, Right } from "lawful";
import * as P from "lawful/parser";
import { afterEach, expect, test, vi } from "vitest";
import { RUNS_BEFORE_GENERATING } from "../../src/parser/internal/generate.ts";
import { sample } from "../bench/parser/json.ts";
import { parseJson } from "../bench/parser/lawful.ts";
import { errorOf, generated, run } from "./grammar.ts";

const OFTEN = RUNS_BEFORE_GENERATING + 100;

afterEach(() => vi.unstubAllGlobals());

/** Collects the source of each function that is made from text. */
function watchFunction(make = Reflect.construct) {
  const sources: string[] = [];
  const construct = (target, parts) => (sources.push(parts.at(-1)), make(target, parts));
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return sources;
}

const letters = P.takeWhile1P("letter", (c) => /\p{L}/u.test(c));
const words = () => P.apFirst(P.many(P.lexeme(P.space, letters)), P.eof);

test("code is generated once, for what runs often, and only if allowed", () => {
  const sources = watchFunction();
  const p = words();
  const expected = Right(Array(OFTEN).fill("a"));
  expect(run(p, "a b")).toEqual(Right(["a", "b"]));
  expect(run(p, "a ".repeat(OFTEN), { generateCode: false })).toEqual(expected);
  expect(P.parseMaybe(p, "a ".repeat(OFTEN), { generateCode: false }).tag).toBe("Just");
  expect(sources).toHaveLength(0);
  for (let round = 0; round < 2; round++) expect(run(p, "a ".repeat(OFTEN))).toEqual(expected);
  expect(sources).toHaveLength(1);
});

test("where a policy refuses to make code, the parse goes on and does not ask again", async () => {
  // A copy, because a refusal is remembered and other tests share the library.
  const { outputFiles } = await build({
    entryPoints: ["src/parser/index.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const Fresh = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  const sources = watchFunction(() => {
    throw new EvalError("Code generation from strings disallowed for this context");
  });
  for (let round = 0; round < 2; round++) {
    const p = Fresh.many(Fresh.symbol(Fresh.space, "a"));
    expect(Fresh.parse(p, "", "a ".repeat(OFTEN))).toEqual(Right(Array(OFTEN).fill("a")));
  }
  expect(sources).toHaveLength(1);
});

test("no text of a grammar becomes code", () => {
  const sources = watchFunction();
  const awkward = '"`${oops}\n*/\\';
  const p = generated(
    P.label(awkward, P.sepBy(P.mapConst(awkward, P.string(awkward)), P.takeWhile1P(awkward, Boolean))),
  );
  expect(run(p, awkward)).toEqual(Right([awkward]));
  expect(sources).toEqual([expect.not.stringContaining("oops")]);
});

test("a recursive grammar gives the same values and errors after it has changed over", () => {
  const sources = watchFunction();
  const text = sample(600_000, 1);
  expect(JSON.stringify(parseJson(text).value)).toBe(JSON.stringify(JSON.parse(text)));
  expect(sources.join()).toContain("= generatedParser(cursor)");
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), fc.nat(), (json, cut) => {
      for (const input of [json, json.slice(0, cut % json.length)])
        expect(parseJson(input)).toEqual(parseJson(input, { generateCode: false }));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test("a word is never taken for another that was read before", () => {
  // Lengths either side of the longest that is kept, and characters that differ by one bit or pack to nothing.
  const word = fc.string({
    unit: fc.constantFrom("\0", "\0", "\0", "\x01", "@", "\x7f", "\x80", "𝒜"),
    maxLength: 11,
  });
  const field = P.takeWhileP(undefined, (c) => c !== ",");
  const p = generated(P.sepBy1(field, P.char(",")));
  const flips = Array.from({ length: 11 }, (_, at) => "a".repeat(at) + "!" + "a".repeat(10 - at));
  for (let length = 0; length <= 11; length++) {
    const similar = flips.flatMap((flip) => ["a".repeat(length), flip.slice(0, length)]);
    expect(run(p, similar.join())).toEqual(Right(similar));
  }
  fc.assert(
    fc.property(fc.array(word, { minLength: 50, maxLength: 50 }), (all) => {
      expect(run(p, all.join())).toEqual(Right(all));
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("a grammar too large for one function is split among several", () => {
  const sources = watchFunction();
  const keywords = (prefix: string, count: number) =>
    P.choice(
      Array.from({ length: count }, (_, n) => P.mapConst(prefix + n, P.symbol(P.space, `${prefix}${n};`))),
    );
  const p = P.many(P.choice([keywords("a", 40), keywords("b", 40), keywords("c", 5000)]));
  const expected = [...Array(2 * OFTEN).fill("b1"), "a39", "c4999"];
  expect(run(p, expected.map((word) => `${word}; `).join(""))).toEqual(Right(expected));
  expect(sources.length).toBeGreaterThan(1);
  expect(Math.max(...sources.map((source) => source.length))).toBeLessThan(100_000);
});

test("a loop and a choice follow the input when it is replaced", () => {
  const swap = P.apSecond(P.char("!"), P.setInput("bb"));
  const undone = P.attempt(P.apSecond(swap, P.char("x")));
  const p = P.many(P.choice([P.char("a"), undone, P.mapConst("swapped", swap), P.char("b")]));
  expect(run(generated(p), "a!a")).toEqual(Right(["a", "swapped", "b", "b"]));
});

test("an endless repetition and left recursion are still named", () => {
  expect(errorOf(generated(P.many(P.space)), "x")).toContain("many would never end");
  const sum: P.Parser<unknown> = P.defer(() => P.alt(P.char("1"), P.liftA2(Left, sum, P.char("+"))));
  expect(run(P.count(OFTEN, sum), "1".repeat(OFTEN)).tag).toBe("Right");
  expect(errorOf(sum, "x")).toContain("left recursion");
});
