import { Just, type Maybe, Nothing } from "../data/maybe.ts";
import { itemAt } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Alternative } from "./alternative.ts";
import type { MonadPlus } from "./monad-plus.ts";

/**
 * One try at `v`, with `Nothing` as the other choice.
 *
 * @haskell optional :: Alternative f => f a -> f (Maybe a)
 * @example
 * import { List, optional } from "lawful";
 *
 * optional(List)([1]); // => [Just(1), Nothing]
 */
export const optional =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(v: Of<F, A>): Of<F, Maybe<A>> =>
    F.alt(F.fmap(Just, v), F.pure(Nothing));

/**
 * Fails unless the condition holds.
 *
 * @haskell guard :: Alternative f => Bool -> f ()
 * @example
 * import { Do, guard, List } from "lawful";
 *
 * const evens = Do(List, function* ($) {
 *   const n = yield* $([1, 2, 3, 4]);
 *   yield* $(guard(List)(n % 2 === 0));
 *   return n;
 * });
 * evens; // => [2, 4]
 */
export const guard =
  <F extends Kind>(F: Alternative<F>) =>
  (condition: boolean): Of<F, undefined> =>
    condition ? F.pure(undefined) : F.empty;

/**
 * A choice among a whole list of options; Haskell's `msum` too.
 *
 * @haskell asum :: Alternative f => [f a] -> f a
 * @example
 * import { asum, Just, Maybe, Nothing } from "lawful";
 *
 * asum(Maybe)([Nothing, Just(1), Just(2)]); // => Just(1)
 */
export const asum =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(options: readonly Of<F, A>[]): Of<F, A> => {
    // Split in halves, so that a long list does not become a deep nest of choices.
    function range(from: number, to: number): Of<F, A> {
      if (to - from === 1) return itemAt(options, from);
      const middle = Math.floor((from + to) / 2);
      return F.alt(range(from, middle), range(middle, to));
    }
    return options.length === 0 ? F.empty : range(0, options.length);
  };

/**
 * Fails wherever a result does not pass the test.
 *
 * @haskell mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
 * @example
 * import { Just, Maybe, mfilter } from "lawful";
 *
 * mfilter(Maybe)((n) => n > 5, Just(3)); // => Nothing
 */
export const mfilter =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(test: (a: A) => boolean, ma: Of<M, A>): Of<M, A> =>
    M.bind(ma, (a) => (test(a) ? M.pure(a) : M.empty));
