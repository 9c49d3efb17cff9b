import type { Kind, Kind2, Of, Of2 } from "../core/index.ts";
import type { Gen } from "./law.ts";

/**
 * How to test a type with one slot: a way to generate it and, unless it is plain data, to look at it.
 *
 * @haskell (Arbitrary1 f, Eq1 f, Show1 f)
 * @example
 * import { Fn, type FnKind } from "lawful";
 * import { assertLaws, functorLaws, gen, type Subject } from "lawful/laws";
 *
 * const functions: Subject<FnKind<number>> = { gen: gen.fn, observe: (f) => [f(0), f(1), f(2)] };
 * assertLaws(functorLaws(Fn<number>(), functions)); // => undefined
 */
export interface Subject<F extends Kind> {
  /** Generates the type, given a generator for what goes in its slot. */
  readonly gen: <A>(item: Gen<A>) => Gen<Of<F, A>>;
  /** Turns a value into plain data that can be compared and printed; for a function, run it. */
  readonly observe?: (fa: Of<F, unknown>) => unknown;
}

/**
 * How to test a type with no slot, such as a Monoid's: a way to generate it and, unless it is plain
 * data, to look at it.
 *
 * @haskell (Arbitrary a, Eq a, Show a)
 * @example
 * import { Endo } from "lawful";
 * import { assertLaws, gen, monoidLaws, type ValueSubject } from "lawful/laws";
 *
 * const functions: ValueSubject<(n: number) => number> = { gen: gen.fn(gen.int), observe: (f) => [f(0), f(1)] };
 * assertLaws(monoidLaws(Endo<number>(), functions)); // => undefined
 */
export interface ValueSubject<A> {
  /** Generates the type. */
  readonly gen: Gen<A>;
  /** Turns a value into plain data that can be compared and printed; for a function, run it. */
  readonly observe?: (a: A) => unknown;
}

/**
 * How to test a Bifunctor: a way to generate it and, unless it is plain data, to look at it.
 *
 * @haskell (Arbitrary2 p, Eq2 p, Show2 p)
 */
export interface Subject2<P extends Kind2> {
  /** Generates the type, given a generator for each of its slots. */
  readonly gen: <A, B>(first: Gen<A>, second: Gen<B>) => Gen<Of2<P, A, B>>;
  /** Turns a value into plain data that can be compared and printed. */
  readonly observe?: (p: Of2<P, unknown, unknown>) => unknown;
}

/**
 * How to test a type that consumes values: a way to generate it, and a way to feed it one.
 *
 * @haskell (Arbitrary (f a), Eq r) => f a -> a -> r
 */
export interface ContravariantSubject<F extends Kind> {
  /** Generates consumers that accept any value. */
  readonly gen: Gen<Of<F, unknown>>;
  /** What a consumer makes of one value, as plain data. */
  readonly run: (fa: Of<F, unknown>, input: unknown) => unknown;
}

/**
 * How to test a Category or an Arrow: ways to generate arrows from `A` to `A` and inputs for them,
 * and a way to run one.
 *
 * @haskell (Arbitrary (p a a), Arbitrary a, Eq r) => p b c -> b -> r
 */
export interface ArrowSubject<P extends Kind2, in out A> {
  /** Generates arrows, which should have effects and not all come from `arr`. */
  readonly gen: Gen<Of2<P, A, A>>;
  /** Generates what they take and give. */
  readonly input: Gen<A>;
  /** What an arrow makes of one input, as plain data. */
  readonly run: <X, Y>(arrow: Of2<P, X, Y>, input: X) => unknown;
}
