import type { Kind, Of } from "../kind.ts";
import { type Applicative, applicative } from "./applicative.ts";
import type { Functor } from "./functor.ts";

/**
 * Applicative in another form, whose laws look like a Monoid's: effects are paired up, and `unit`
 * adds nothing to a pair.
 *
 * Laws (`monoidalLaws`), ignoring how the tuples nest:
 * - left identity: `pair(unit, v)` equals `v`
 * - right identity: `pair(u, unit)` equals `u`
 * - associativity: `pair(u, pair(v, w))` equals `pair(pair(u, v), w)`
 * - naturality: mapping over each side before `pair` equals mapping over each item after it
 *
 * @haskell class Functor f => Monoidal f
 * @example
 * import { List, toMonoidal } from "lawful";
 *
 * toMonoidal(List).pair([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export interface Monoidal<F extends Kind> extends Functor<F> {
  /**
   * No effect, and no information.
   *
   * @haskell unit :: Monoidal f => f ()
   */
  readonly unit: Of<F, undefined>;
  /**
   * Runs both in order and keeps both results.
   *
   * @haskell (**) :: Monoidal f => f a -> f b -> f (a, b)
   */
  readonly pair: <A, B>(fa: Of<F, A>, fb: Of<F, B>) => Of<F, readonly [A, B]>;
}

/**
 * Makes a {@link Monoidal} from `fmap`, `unit` and `pair`.
 *
 * @haskell instance Monoidal f where unit = ...; (**) = ...
 */
export const monoidal = <F extends Kind>({ fmap, unit, pair }: Monoidal<F>): Monoidal<F> => ({
  fmap,
  unit,
  pair,
});

/**
 * The Monoidal form of an Applicative.
 *
 * @haskell unit = pure (); (**) = liftA2 (,)
 */
export const toMonoidal = <F extends Kind>(F: Applicative<F>): Monoidal<F> =>
  monoidal<F>({
    fmap: F.fmap,
    unit: F.pure(undefined),
    pair: <A, B>(fa: Of<F, A>, fb: Of<F, B>) => F.liftA2((a, b) => [a, b], fa, fb),
  });

/**
 * The Applicative that a Monoidal functor amounts to.
 *
 * @haskell pure a = a <$ unit; liftA2 f u v = uncurry f <$> (u ** v)
 */
export const fromMonoidal = <F extends Kind>(F: Monoidal<F>): Applicative<F> =>
  applicative<F>({
    fmap: F.fmap,
    pure: <A>(a: A) => F.fmap(() => a, F.unit),
    liftA2: <A, B, C>(f: (a: A, b: B) => C, fa: Of<F, A>, fb: Of<F, B>) =>
      F.fmap(([a, b]) => f(a, b), F.pair(fa, fb)),
  });
