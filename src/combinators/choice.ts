import {
  type Alternative,
  type Applicative,
  type Either,
  type Kind,
  Left,
  type Of,
  Right,
} from "../core/index.ts";

/**
 * Runs `open`, `p` and `close` in turn, and keeps the result of `p`.
 *
 * @haskell between :: Applicative m => m open -> m close -> m a -> m a
 */
export const between =
  <F extends Kind>(F: Applicative<F>) =>
  <A>(open: Of<F, unknown>, close: Of<F, unknown>, p: Of<F, A>): Of<F, A> =>
    F.apFirst(F.apSecond(open, p), close);

/**
 * `alt` over a list, which is `empty` if the list is.
 *
 * @haskell choice :: (Foldable f, Alternative m) => f (m a) -> m a
 * @example
 * import { Just, Maybe, Nothing } from "lawful";
 * import { choice } from "lawful/combinators";
 *
 * choice(Maybe)([Nothing, Just(1), Just(2)]); // => Just(1)
 */
export const choice =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(options: readonly Of<F, A>[]): Of<F, A> =>
    options.reduceRight((rest, first) => F.alt(first, rest), F.empty);

/**
 * `p`, or else `fallback`.
 *
 * @haskell option :: Alternative m => a -> m a -> m a
 */
export const option =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(fallback: A, p: Of<F, A>): Of<F, A> =>
    F.alt(p, F.pure(fallback));

/**
 * `alt`, but the result says which of the two it came from.
 *
 * @haskell eitherP :: Alternative m => m a -> m b -> m (Either a b)
 */
export const eitherP =
  <F extends Kind>(F: Alternative<F>) =>
  <A, B>(p: Of<F, A>, q: Of<F, B>): Of<F, Either<A, B>> =>
    F.alt(F.fmap(Left, p), F.fmap<B, Either<A, B>>(Right, q));
