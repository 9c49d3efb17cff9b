import { type Alternative, type Kind, type MonadPlus, type Of, optional } from "../core/index.ts";
import { cons, moreSepEnd } from "./internal/rounds.ts";

/**
 * Repeats `p` until it fails, perhaps not at all.
 *
 * @haskell many :: Alternative m => m a -> m [a]
 */
export const many =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>): Of<F, readonly A[]> =>
    F.many(p);

/**
 * Repeats `p` until it fails, at least once.
 *
 * @haskell some :: Alternative m => m a -> m [a]
 */
export const some =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>): Of<F, readonly A[]> =>
    F.some(p);

/**
 * `many`, without the results.
 *
 * @haskell skipMany :: Alternative m => m a -> m ()
 */
export const skipMany =
  <F extends Kind>(F: Alternative<F>) =>
  (p: Of<F, unknown>): Of<F, undefined> =>
    F.fmap(() => undefined, F.many(p));

/**
 * `some`, without the results.
 *
 * @haskell skipSome :: Alternative m => m a -> m ()
 */
export const skipSome =
  <F extends Kind>(F: Alternative<F>) =>
  (p: Of<F, unknown>): Of<F, undefined> =>
    F.apSecond(p, skipMany(F)(p));

/**
 * Any number of `p` with `sep` between them.
 *
 * @haskell sepBy :: Alternative m => m a -> m sep -> m [a]
 * @example
 * import { sepBy } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * P.parse(sepBy(P.Parser)(P.decimal, P.char(",")), "input", "1,2"); // => Right([1, 2])
 */
export const sepBy =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> =>
    F.alt(sepBy1(F)(p, sep), F.pure([]));

/**
 * `sepBy`, with at least one `p`.
 *
 * @haskell sepBy1 :: Alternative m => m a -> m sep -> m [a]
 */
export const sepBy1 =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> =>
    F.liftA2(cons, p, F.many(F.apSecond(sep, p)));

/**
 * Any number of `p`, each followed by `sep`.
 *
 * @haskell endBy :: Alternative m => m a -> m sep -> m [a]
 */
export const endBy =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> =>
    F.many(F.apFirst(p, sep));

/**
 * `endBy`, with at least one `p`.
 *
 * @haskell endBy1 :: Alternative m => m a -> m sep -> m [a]
 */
export const endBy1 =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>, sep: Of<F, unknown>): Of<F, readonly A[]> =>
    F.some(F.apFirst(p, sep));

/**
 * Any number of `p` with `sep` between them, and perhaps one after the last.
 *
 * @haskell sepEndBy :: MonadPlus m => m a -> m sep -> m [a]
 */
export const sepEndBy =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, sep: Of<M, unknown>): Of<M, readonly A[]> => {
    const more = moreSepEnd(M, "sepEndBy", p, sep);
    return M.bind(optional(M)(p), (first) =>
      first.tag === "Just" ? M.fmap((rest) => cons(first.value, rest), more) : M.pure([]),
    );
  };

/**
 * `sepEndBy`, with at least one `p`.
 *
 * @haskell sepEndBy1 :: MonadPlus m => m a -> m sep -> m [a]
 */
export const sepEndBy1 =
  <M extends Kind>(M: MonadPlus<M>) =>
  <A>(p: Of<M, A>, sep: Of<M, unknown>): Of<M, readonly A[]> =>
    M.liftA2(cons, p, moreSepEnd(M, "sepEndBy1", p, sep));
