/**
 * Haskell's typeclasses, from Eq and Monoid to Monad, Traversable and Arrow, with their usual
 * instances and the monad transformers. A class is an interface, and an instance is an ordinary object
 * that holds its methods, as in `Maybe.fmap(f, Just(1))`. Start with `Maybe`, `Either` and `List`, and
 * use `Do` to write several steps in a row. To make an instance for a type of your own, describe the
 * type with a `Kind` and call a constructor such as `functor` or `monad`.
 */

export * from "./kind.ts";
export * from "./function.ts";
export * from "./do.ts";
export * from "./equals.ts";
export * from "./show.ts";

export * from "./class/eq.ts";
export * from "./class/ord.ts";
export * from "./class/semigroup.ts";
export * from "./class/monoid.ts";
export * from "./class/functor.ts";
export * from "./class/contravariant.ts";
export * from "./class/bifunctor.ts";
export * from "./class/applicative.ts";
export * from "./class/applicative-functions.ts";
export * from "./class/monoidal.ts";
export * from "./class/monad.ts";
export * from "./class/monad-functions.ts";
export * from "./class/monad-fail.ts";
export * from "./class/monad-fix.ts";
export * from "./class/alternative.ts";
export * from "./class/alternative-functions.ts";
export * from "./class/monad-plus.ts";
export * from "./class/foldable.ts";
export * from "./class/foldable-functions.ts";
export * from "./class/traversable.ts";
export * from "./class/traversable-functions.ts";
export * from "./class/comonad.ts";
export * from "./class/category.ts";
export * from "./class/arrow.ts";
export * from "./class/arrow-choice.ts";
export * from "./class/arrow-apply.ts";
export * from "./class/arrow-loop.ts";
export * from "./class/arrow-zero.ts";
export * from "./class/arrow-plus.ts";
export * from "./class/monad-trans.ts";
export * from "./class/monad-state.ts";
export * from "./class/monad-reader.ts";
export * from "./class/monad-writer.ts";
export * from "./class/monad-error.ts";
export * from "./class/monad-cont.ts";
export * from "./class/monad-io.ts";

export * from "./data/maybe.ts";
export * from "./data/either.ts";
export * from "./data/validation.ts";
export * from "./data/list.ts";
export * from "./data/non-empty.ts";
export * from "./data/lazy-list.ts";
export * from "./data/zip-list.ts";
export * from "./data/repetition.ts";
export * from "./data/stream.ts";
export * from "./data/tree.ts";
export * from "./data/map.ts";
export * from "./data/tuple.ts";
export * from "./data/fn.ts";
export * from "./data/identity.ts";
export * from "./data/const.ts";
export * from "./data/compose.ts";
export * from "./data/both.ts";
export * from "./data/backwards.ts";
export * from "./data/flip.ts";
export * from "./data/predicate.ts";
export * from "./data/bijection.ts";
export * from "./data/kleisli.ts";
export * from "./data/store.ts";
export * from "./data/env.ts";
export * from "./data/reader.ts";
export * from "./data/writer.ts";
export * from "./data/state.ts";
export * from "./data/cont.ts";
export * from "./data/free.ts";
export * from "./data/io.ts";
export * from "./data/ordering.ts";
export * from "./data/orders.ts";
export * from "./data/monoids.ts";

export type { Lifted } from "./transformer/lifted.ts";
export * from "./transformer/identity-t.ts";
export * from "./transformer/maybe-t.ts";
export * from "./transformer/except-t.ts";
export * from "./transformer/reader-t.ts";
export * from "./transformer/writer-t.ts";
export * from "./transformer/state-t.ts";
export * from "./transformer/rws-t.ts";
export * from "./transformer/cont-t.ts";
export * from "./transformer/list-t.ts";
