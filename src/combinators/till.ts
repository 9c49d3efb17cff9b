import type { Kind, MonadPlus, Of } from "../core/index.ts";
import { collectTill, cons, skipTill } from "./internal/rounds.ts";

/**
 * Repeats `p` until `end` succeeds. `end` is tried first each time, and its result is dropped.
 *
 * @haskell manyTill :: MonadPlus m => m a -> m end -> m [a]
 */
export const manyTill =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, end: Of<M, unknown>): Of<M, readonly A[]> =>
    M.fmap(([items]) => items, collectTill(M, "manyTill", p, end));

/**
 * `manyTill`, which also gives the result of `end`.
 *
 * @haskell manyTill_ :: MonadPlus m => m a -> m end -> m ([a], end)
 */
export const manyTill_ =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A, E>(p: Of<M, A>, end: Of<M, E>): Of<M, readonly [readonly A[], E]> =>
    collectTill(M, "manyTill_", p, end);

/**
 * One `p`, and then `manyTill(p, end)`. So `end` is not tried before the first `p`: if `p` can read
 * what `end` does, as `anySingle` can, a leading end is read as an item and the search goes on to the
 * next one. It is not "`manyTill`, but not empty". To refuse a leading end, put `notFollowedBy(end)` first.
 *
 * @haskell someTill :: MonadPlus m => m a -> m end -> m [a]
 * @example
 * import { manyTill, someTill } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * P.parse(manyTill(P.Parser)(P.anySingle, P.char("!")), "input", "!a!"); // => Right([])
 * P.parse(someTill(P.Parser)(P.anySingle, P.char("!")), "input", "!a!"); // => Right(["!", "a"])
 */
export const someTill =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, end: Of<M, unknown>): Of<M, readonly A[]> =>
    M.liftA2((first, [rest]) => cons(first, rest), p, collectTill(M, "someTill", p, end));

/**
 * `someTill`, which also gives the result of `end`. It too runs `p` once before it tries `end`.
 *
 * @haskell someTill_ :: MonadPlus m => m a -> m end -> m ([a], end)
 */
export const someTill_ =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A, E>(p: Of<M, A>, end: Of<M, E>): Of<M, readonly [readonly A[], E]> =>
    M.liftA2((first, [rest, last]) => [cons(first, rest), last], p, collectTill(M, "someTill_", p, end));

/**
 * Skips `p` until `end` succeeds, and gives the result of `end`.
 *
 * @haskell skipManyTill :: MonadPlus m => m a -> m end -> m end
 */
export const skipManyTill =
  <M extends Kind>(M: MonadPlus<M>) =>
  <E>(p: Of<M, unknown>, end: Of<M, E>): Of<M, E> =>
    skipTill(M, "skipManyTill", p, end);

/**
 * One `p`, and then `skipManyTill(p, end)`.
 *
 * @haskell skipSomeTill :: MonadPlus m => m a -> m end -> m end
 */
export const skipSomeTill =
  <M extends Kind>(M: MonadPlus<M>) =>
  <E>(p: Of<M, unknown>, end: Of<M, E>): Of<M, E> =>
    M.apSecond(p, skipTill(M, "skipSomeTill", p, end));
