import fc from "fast-check";
import { equals, functor, Just, List, Maybe, type MaybeKind, Nothing, show, Stream, Tree } from "lawful";
import { assertLaws, checkLaws, example, formatResult, functorLaws, gen, law, monadLaws } from "lawful/laws";
import { describe, expect, test } from "vitest";

const Forgetful = functor<MaybeKind>({ fmap: () => Nothing });
const sample = (generator, count = 300) => fc.sample(generator, { seed: 1, numRuns: count });

describe("reports", () => {
  test("a failure names the law, the smallest input and both sides", () => {
    const [identity] = checkLaws(functorLaws(Forgetful, { gen: gen.maybe }));
    expect(formatResult(identity)).toBe(
      [
        "✗ Functor identity: fmap(x => x, fa) should equal fa",
        "    fa        Just(0)",
        "    expected  Just(0)",
        "    got       Nothing",
      ].join("\n"),
    );
  });

  test("a pass says how hard it looked", () => {
    const [identity] = checkLaws(functorLaws(Maybe, { gen: gen.maybe }), { tries: 7 });
    expect(formatResult(identity)).toBe("✓ Functor identity: no counterexample in 7 tries");
  });

  test("an exception is shown in place of the side that threw", () => {
    const boom = () => {
      throw new RangeError("boom");
    };
    expect(formatResult(example("boom()", boom, 1).check())).toBe(
      "✗ Example: boom() should equal 1\n    expected  1\n    threw     RangeError: boom",
    );
  });

  test("a generated function is shown as the calls that it received", () => {
    const { counterexample } = law({
      name: "Constant",
      statement: "f(1) should equal f(2)",
      inputs: { f: gen.fn(gen.boolean) },
      got: ({ f }) => f(1),
      expected: ({ f }) => f(2),
    }).check();
    expect(counterexample.inputs).toEqual([
      {
        name: "f",
        value: `a function where f(2) = ${counterexample.expected} and f(1) = ${counterexample.got}`,
      },
    ]);
  });

  test("a generated function with no name of its own says what it gave, or that it was not called", () => {
    const truth = gen.fn(gen.boolean).filter((f) => f(1) && !f(1, 2));
    const { counterexample } = law({
      name: "Constant",
      statement: "fs[0](1) should equal fs[0](1, 2)",
      inputs: { fs: gen.tuple(truth, truth) },
      got: ({ fs }) => fs[0](1, 2),
      expected: ({ fs }) => fs[0](1),
    }).check();
    expect(counterexample.inputs[0].value).toBe(
      "[(a function where 1 gives true and (1, 2) gives false), (a function that was never called)]",
    );
  });

  test("assertLaws throws the failures alone, and refuses an empty list", () => {
    expect(() => assertLaws(functorLaws(Forgetful, { gen: gen.maybe }))).toThrow(
      /^✗ Functor identity[^✓]*Nothing$/,
    );
    expect(() => assertLaws([])).toThrow("no laws");
  });
});

describe("checking", () => {
  function inputsTried(seed) {
    const seen = [];
    law({
      name: "",
      statement: "",
      inputs: { x: gen.value },
      got: ({ x }) => seen.push(x) > 0,
      expected: () => true,
    }).check({ seed });
    return seen;
  }

  test("the same seed tries the same inputs, and another seed tries others", () => {
    expect(inputsTried(5)).toEqual(inputsTried(5));
    expect(inputsTried(5)).not.toEqual(inputsTried(6));
    expect(inputsTried(undefined)).toEqual(inputsTried(2024));
  });

  test("the same seed gives the same counterexamples", () => {
    const Backwards = { ...List, bind: (as, f) => List.bind(as.toReversed(), f) };
    const report = () => checkLaws(monadLaws(Backwards, { gen: gen.list }), { seed: 9 }).map(formatResult);
    expect(report().join()).toContain("✗");
    expect(report()).toEqual(report());
  });

  test("code that changes its argument fails", () => {
    const InPlace = { fmap: (f, as) => Object.assign(as, List.fmap(f, as)) };
    expect(checkLaws(functorLaws(InPlace, { gen: gen.list }))[0].counterexample.error.message).toMatch(
      /^TypeError/,
    );
  });

  test.each([[0], [""], [false], [null], [undefined], [NaN]])("a Functor that loses %o is caught", (lost) => {
    const Lossy = { fmap: (f, ma) => Maybe.bind(ma, (a) => (Object.is(f(a), lost) ? Nothing : Just(f(a)))) };
    expect(checkLaws(functorLaws(Lossy, { gen: gen.maybe }))[0].counterexample.inputs[0].value).toBe(
      show(Just(lost)),
    );
  });

  test.each([0, -1, 1.5, NaN])("%d tries is refused", (tries) => {
    expect(() => example("1", () => 1, 1).check({ tries })).toThrow("tries must be a whole number");
  });
});

describe("gen", () => {
  test.each([
    ["maybe", gen.maybe(gen.int), (ma) => ma.tag, ["Just", "Nothing"]],
    ["either", gen.either(gen.int, gen.int), (ea) => ea.tag, ["Left", "Right"]],
    ["validation", gen.validation(gen.int, gen.int), (v) => v.tag, ["Failure", "Success"]],
    ["list", gen.list(gen.int, 3), List.length, [0, 1, 2, 3]],
    ["nonEmpty", gen.nonEmpty(gen.int, 3), List.length, [1, 2, 3]],
    ["lazyList", gen.lazyList(gen.int, 2), (items) => [...items].length, [0, 1, 2]],
    ["map", gen.map(gen.boolean, gen.int), (map) => map.size, [0, 1, 2]],
    ["tree", gen.tree(gen.int), Tree.length, [1, 2, 3, 4, 5, 6, 7]],
    ["stream", gen.stream(gen.boolean), (s) => new Set(Stream.take(50, s)).size, [1, 2]],
    ["store", gen.store(gen.boolean, gen.int), (s) => s.peek(true) === s.peek(false), [false, true]],
    ["intBetween", gen.intBetween(1, 3), (n) => n, [1, 2, 3]],
    ["elements", gen.elements([1, undefined]), (x) => x, [1, undefined]],
  ])("%s reaches each of its shapes and no other", (_name, generator, shape, shapes) => {
    expect([...new Set(sample(generator).map((value) => shape(value)))].sort()).toEqual(shapes);
  });

  test("a generated function gives equal results for equal arguments, and heeds each argument", () => {
    const functions = sample(gen.fn(gen.value));
    expect(functions.every((f) => equals(f([0], Just(NaN)), f([-0], Just(NaN))))).toBe(true);
    expect(functions.some((f) => !equals(f(1, 2), f(1, 3)))).toBe(true);
    expect(functions.some((f) => !equals(f(1, 2), f(0, 2)))).toBe(true);
  });
});
