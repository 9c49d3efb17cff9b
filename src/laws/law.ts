import * as fc from "fast-check";
import { equals, show } from "../core/index.ts";
import { describeError, freezeData } from "./internal/evaluate.ts";
import { evidence, reopening, type Sides } from "./internal/evidence.ts";
import { withCallsRecorded } from "./internal/generated-function.ts";
import { sampling } from "./internal/sampling.ts";

/**
 * A source of random values that can shrink them. It is fast-check's `Arbitrary`, so any of those
 * will do; `gen` has the common ones.
 *
 * @haskell Gen a
 */
export type Gen<A> = fc.Arbitrary<A>;

/**
 * How hard to look for a counterexample. The same options always give the same result.
 *
 * @haskell Args
 */
export interface CheckOptions {
  /** The seed of the generated inputs; 2024 unless given. */
  readonly seed?: number;
  /** How many inputs to try; 100 unless given. */
  readonly tries?: number;
}

/**
 * The smallest inputs found on which a law fails, with both of its sides, all as printed text.
 *
 * @haskell Failure
 */
export interface Counterexample {
  readonly inputs: readonly { readonly name: string; readonly value: string }[];
  /** The side that the law takes as right, unless working it out threw. */
  readonly expected?: string;
  /** The side under test, unless working it out threw. */
  readonly got?: string;
  /** What was thrown, if anything was. */
  readonly error?: { readonly message: string; readonly thrown: unknown };
}

/**
 * What checking one law found. No counterexample is evidence, not proof.
 *
 * @haskell Result
 */
export interface LawResult {
  readonly name: string;
  readonly statement: string;
  /** How many inputs were tried. */
  readonly tries: number;
  readonly counterexample?: Counterexample;
}

/**
 * A named equation that can be tested.
 *
 * @haskell Property
 */
export interface Law {
  readonly name: string;
  readonly statement: string;
  readonly check: (options?: CheckOptions) => LawResult;
}

/**
 * The parts of a {@link law}. `got` and `expected` are its two sides.
 *
 * @haskell forAll inputs (\x -> got x === expected x)
 */
export interface LawDefinition<Inputs, Side> {
  /** Short, such as "Functor identity". */
  readonly name: string;
  /** The equation in words, using the names of the inputs. */
  readonly statement: string;
  readonly inputs: { readonly [Name in keyof Inputs]: Gen<Inputs[Name]> };
  readonly got: (inputs: Inputs) => Side;
  readonly expected: (inputs: Inputs) => Side;
  /** Turns each side into plain data before they are compared and printed; for functions, run them. */
  readonly observe?: ((side: Side) => unknown) | undefined;
}

/**
 * States a law: for all generated inputs, `got` structurally equals `expected`. Inputs are frozen,
 * so code that changes its argument fails. A law with no inputs is tried once.
 *
 * @haskell forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
 * @example
 * import { gen, law } from "lawful/laws";
 *
 * const commutes = law({
 *   name: "Subtraction commutes",
 *   statement: "a - b should equal b - a",
 *   inputs: { a: gen.int, b: gen.int },
 *   got: ({ a, b }) => a - b,
 *   expected: ({ a, b }) => b - a,
 * });
 * commutes.check().counterexample === undefined; // => false
 */
export function law<Inputs extends object, Side>(definition: LawDefinition<Inputs, Side>): Law {
  const { name, statement, observe = (side: Side): unknown => side } = definition;

  function evaluate(
    inputs: Inputs,
    between?: () => void,
  ): { readonly holds: boolean; readonly sides: Sides } {
    const sides: Sides = {};
    freezeData(inputs);
    try {
      sides.expected = observe(definition.expected(inputs));
      between?.();
      sides.got = observe(definition.got(inputs));
      return { holds: equals(sides.expected, sides.got), sides };
    } catch (thrown) {
      return { holds: false, sides: { ...sides, thrown } };
    }
  }

  const explain = (inputs: Inputs, path: string, between?: () => void): Counterexample =>
    withCallsRecorded(inputs, (calls) => {
      let callsByExpected: number | undefined;
      const { sides } = evaluate(inputs, () => {
        callsByExpected = calls.length;
        between?.();
      });
      const counterexample = {
        ...("expected" in sides && { expected: show(sides.expected) }),
        ...("got" in sides && { got: show(sides.got) }),
        ...("thrown" in sides && { error: { message: describeError(sides.thrown), thrown: sides.thrown } }),
        // Last, since printing a lazy side can call a generated function.
        inputs: Object.entries(inputs).map(([name, value]) => ({ name, value: show(value) })),
      };
      evidence.set(counterexample, { definition, inputs, path, sides, calls, callsByExpected });
      return counterexample;
    });

  function check({ seed = 2024, tries = 100 }: CheckOptions = {}): LawResult {
    if (!Number.isInteger(tries) || tries < 1) {
      throw new RangeError(`tries must be a whole number from 1 up, not ${tries}.`);
    }
    const inputs = fc.record<Inputs>(definition.inputs);
    const other = sampling();
    const numRuns = Object.keys(definition.inputs).length === 0 ? 1 : Math.ceil(tries * (other?.share ?? 1));
    const again = reopening();
    const run = fc.check(
      fc.property(inputs, (values) => !again && evaluate(values).holds),
      {
        seed: other?.seed ?? seed,
        numRuns,
        endOnFailure: Boolean(again ?? other?.share),
        ...(again && { path: again.path }),
      },
    );
    const result = { name, statement, tries: run.numRuns };
    if (!run.counterexample) return result;
    const [values] = run.counterexample;
    again?.onStart(values);
    return { ...result, counterexample: explain(values, run.counterexamplePath, again?.onTurn) };
  }

  return { name, statement, check };
}

/**
 * States one worked case: `got()` structurally equals `expected`. `call` is how the case is shown.
 *
 * @haskell (===) :: (Eq a, Show a) => a -> a -> Property
 * @example
 * import { example } from "lawful/laws";
 *
 * example("Math.max(1, 2)", () => Math.max(1, 2), 2).check().counterexample; // => undefined
 */
export const example = <A>(call: string, got: () => A, expected: A): Law =>
  law({
    name: "Example",
    statement: `${call} should equal ${show(expected)}`,
    inputs: {},
    got,
    expected: () => expected,
  });
