/**
 * The combinators that always give at least one item, with the result type `NonEmpty` to say so. They
 * read the same input as those of the same names in `lawful/combinators`, but you can take the first
 * item without checking that there is one. Start with `some` and `sepBy1`, and give them the instance
 * first, as in `sepBy1(Parser)(item, comma)`.
 */

import type { Alternative, Kind, MonadPlus, NonEmpty, Of } from "../core/index.ts";
import { collectTill, cons, moreSepEnd } from "./internal/rounds.ts";

/**
 * Repeats `p` until it fails, at least once.
 *
 * @haskell some :: Alternative m => m a -> m (NonEmpty a)
 * @example
 * import { some } from "lawful/combinators/non-empty";
 * import * as P from "lawful/parser";
 *
 * const initial = P.fmap(([first]) => first.toUpperCase(), some(P.Parser)(P.letterChar));
 * P.parse(initial, "input", "ada"); // => Right("A")
 */
export const some =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>): Of<F, NonEmpty<A>> =>
    F.liftA2(cons, p, F.many(p));

/**
 * One or more `p`, each followed by `sep`.
 *
 * @haskell endBy1 :: Alternative m => m a -> m sep -> m (NonEmpty a)
 */
export const endBy1 =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, NonEmpty<A>> =>
    some(F)(F.apFirst(p, sep));

/**
 * One `p`, and then `manyTill(p, end)`. So `end` is not tried before the first `p`: if `p` can read
 * what `end` does, as `anySingle` can, a leading end is read as an item and the search goes on to the
 * next one. It is not "`manyTill`, but not empty". To refuse a leading end, put `notFollowedBy(end)` first.
 *
 * @haskell someTill :: MonadPlus m => m a -> m end -> m (NonEmpty a)
 */
export const someTill =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, end: Of<M, unknown>): Of<M, NonEmpty<A>> =>
    M.liftA2((first, [rest]) => cons(first, rest), p, collectTill(M, "someTill", p, end));

/**
 * One or more `p` with `sep` between them.
 *
 * @haskell sepBy1 :: Alternative m => m a -> m sep -> m (NonEmpty a)
 */
export const sepBy1 =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, NonEmpty<A>> =>
    F.liftA2(cons, p, F.many(F.apSecond(sep, p)));

/**
 * One or more `p` with `sep` between them, and perhaps one after the last.
 *
 * @haskell sepEndBy1 :: MonadPlus m => m a -> m sep -> m (NonEmpty a)
 */
export const sepEndBy1 =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, sep: Of<M, unknown>): Of<M, NonEmpty<A>> =>
    M.liftA2(cons, p, moreSepEnd(M, "sepEndBy1", p, sep));
