import {
  type Applicative,
  type Kind,
  type Monoidal,
  type Of,
  stringMonoid,
  toMonoidal,
  type TupleKind,
  tupleMonad,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { Shape, type ShapeKind } from "../../shared.ts";

type Padded = readonly [undefined, number];
type StepA = <F extends Kind>(
  M: Monoidal<F>,
  v: Of<F, number>,
) => Of<F, number>;
type StepB = <F extends Kind>(
  F: Applicative<F>,
  v: Of<F, number>,
) => Of<F, Padded>;

export interface Answer {
  readonly a1: StepA;
  readonly a2: StepA;
  readonly b1: StepB;
  readonly b2: StepB;
}

const Logged = tupleMonad(stringMonoid);

const PairShape: Monoidal<ShapeKind> = {
  fmap: Shape.fmap,
  unit: "unit",
  pair: (fa, fb) => `pair(${fa}, ${fb})`,
};

const arranged = (name: string, got: () => string, shape: string): Law =>
  law({
    name,
    statement: "its calls should be arranged as that rewriting leaves them",
    inputs: {},
    got,
    expected: () => shape,
  });

const inputs = { v: gen.tuple(gen.string, gen.int) };

const followsA = (name: string, step: StepA, shape: string) => [
  arranged(name, () => step(PairShape, "v"), shape),
  law({
    name,
    statement: "it should have the same value as a0",
    inputs,
    got: ({ v }) => step(toMonoidal(Logged), v),
    expected: ({ v }) => v,
  }),
];

const followsB = (name: string, step: StepB, shape: string) => [
  arranged(name, () => step(Shape, "v"), shape),
  law({
    name,
    statement: "it should have the same value as b0",
    inputs,
    got: ({ v }) => step<TupleKind<string>>(Logged, v),
    expected: ({ v }) => Logged.fmap((n): Padded => [undefined, n], v),
  }),
];

/** What the innermost fmap of a step makes of the result of pair(unit, v). */
function innerResult(step: StepA, n: number): unknown {
  const M = toMonoidal(Logged);
  const results: unknown[] = [];
  step<TupleKind<string>>(
    {
      ...M,
      fmap: (f, fa) => {
        const fb = M.fmap(f, fa);
        results.push(fb[1]);
        return fb;
      },
    },
    ["", n],
  );
  return results[0];
}

const isFunction = (x: unknown): x is (n: number) => unknown =>
  typeof x === "function";

export default ({ a1, a2, b1, b2 }: Answer): readonly Law[] => [
  ...followsA("a1, by naturality", a1, "fmap(…, fmap(…, pair(unit, v)))"),
  law({
    name: "a1, by naturality",
    statement:
      "the inner fmap should turn [undefined, n] into [same, n], ready for call",
    inputs: { n: gen.int },
    got: ({ n }) => {
      const result = innerResult(a1, n);
      return Array.isArray(result)
        ? result.map((x: unknown) =>
            isFunction(x) && x(n + 1) === n + 1 ? "same" : x,
          )
        : result;
    },
    expected: ({ n }): unknown => ["same", n],
  }),
  ...followsA("a2, by composition", a2, "fmap(…, pair(unit, v))"),
  ...followsB("b1, by homomorphism", b1, "ap(pure(…), v)"),
  ...followsB("b2, as an fmap", b2, "fmap(…, v)"),
];
