/**
 * Tests that an instance obeys the laws of its class, by trying generated inputs and reporting the
 * smallest failure found. Each class has a suite, such as `functorLaws` or `monadLaws`, which takes
 * your instance and a `Subject` that says how to generate its values. Start by passing a suite to
 * `assertLaws` in any test runner. `gen` has the generators, and `law` states a law of your own.
 */

export * from "./law.ts";
export * from "./report.ts";
export * from "./subject.ts";
export * as gen from "./gen.ts";

export * from "./class/eq.ts";
export * from "./class/ord.ts";
export * from "./class/semigroup.ts";
export * from "./class/monoid.ts";
export * from "./class/functor.ts";
export * from "./class/contravariant.ts";
export * from "./class/bifunctor.ts";
export * from "./class/applicative.ts";
export * from "./class/monoidal.ts";
export * from "./class/monad.ts";
export * from "./class/monad-fail.ts";
export * from "./class/monad-fix.ts";
export * from "./class/alternative.ts";
export * from "./class/monad-plus.ts";
export * from "./class/disputed.ts";
export * from "./class/foldable.ts";
export * from "./class/traversable.ts";
export * from "./class/comonad.ts";
export * from "./class/category.ts";
export * from "./class/arrow.ts";
export * from "./class/arrow-choice.ts";
export * from "./class/arrow-apply.ts";
export * from "./class/arrow-loop.ts";
export * from "./class/arrow-zero.ts";
export * from "./class/arrow-plus.ts";
export * from "./class/bijection.ts";

export * from "./transformer/index.ts";
