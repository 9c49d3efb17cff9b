import type { Kind, Of } from "../kind.ts";
import type { Functor } from "./functor.ts";

/**
 * A {@link Functor} that can combine several effects, none of which depends on another's result.
 *
 * Laws (`applicativeLaws`):
 * - identity: `ap(pure(x => x), v)` equals `v`
 * - homomorphism: `ap(pure(f), pure(x))` equals `pure(f(x))`
 * - interchange: `ap(u, pure(y))` equals `ap(pure(f => f(y)), u)`
 * - composition: `ap(ap(ap(pure(g => f => x => g(f(x))), u), v), w)` equals `ap(u, ap(v, w))`
 *
 * @haskell class Functor f => Applicative f
 * @example
 * import { Just, List, Maybe } from "lawful";
 *
 * Maybe.liftA2((a, b) => a + b, Just(1), Just(2)); // => Just(3)
 * List.liftA2((a, b) => a + b, ["a", "b"], ["1", "2"]); // => ["a1", "a2", "b1", "b2"]
 */
export interface Applicative<F extends Kind> extends Functor<F> {
  /**
   * A value with no effect.
   *
   * @haskell pure :: Applicative f => a -> f a
   */
  readonly pure: <A>(a: A) => Of<F, A>;
  /**
   * Applies the function in `ff` to the value in `fa`. The effects of `ff` come first.
   *
   * @haskell (<*>) :: Applicative f => f (a -> b) -> f a -> f b
   */
  readonly ap: <A, B>(ff: Of<F, (a: A) => B>, fa: Of<F, A>) => Of<F, B>;
  /**
   * Combines two results with `f`. The effects of `fa` come first.
   *
   * @haskell liftA2 :: Applicative f => (a -> b -> c) -> f a -> f b -> f c
   */
  readonly liftA2: <A, B, C>(f: (a: A, b: B) => C, fa: Of<F, A>, fb: Of<F, B>) => Of<F, C>;
  /**
   * `liftA2`, but `fb` is built only if it is needed. Haskell's `liftA2` is lazy already; here this
   * is what lets `traverse` stop at the first failure and lets `many` refer to itself.
   *
   * @haskell liftA2 :: Applicative f => (a -> b -> c) -> f a -> f b -> f c
   */
  readonly liftA2Lazy: <A, B, C>(f: (a: A, b: B) => C, fa: Of<F, A>, fb: () => Of<F, B>) => Of<F, C>;
  /**
   * Runs both in order and keeps the first result.
   *
   * @haskell (<*) :: Applicative f => f a -> f b -> f a
   */
  readonly apFirst: <A, B>(fa: Of<F, A>, fb: Of<F, B>) => Of<F, A>;
  /**
   * Runs both in order and keeps the second result. For a monad this is also `>>`.
   *
   * @haskell (*>) :: Applicative f => f a -> f b -> f b
   */
  readonly apSecond: <A, B>(fa: Of<F, A>, fb: Of<F, B>) => Of<F, B>;
}

/**
 * What {@link applicative} needs: `pure`, and either `ap` or `liftA2`. Any other member that is
 * given replaces the derived one.
 *
 * @haskell {-# MINIMAL pure, ((<*>) | liftA2) #-}
 */
export type ApplicativeDefinition<F extends Kind> = Partial<Applicative<F>> &
  Pick<Applicative<F>, "pure"> &
  (Pick<Applicative<F>, "ap"> | Pick<Applicative<F>, "liftA2">);

/**
 * Makes an {@link Applicative} from `pure` and either `ap` or `liftA2`.
 *
 * @haskell instance Applicative f where pure = ...; liftA2 = ...
 * @example
 * import { applicative, type Kind } from "lawful";
 *
 * interface TwoKind extends Kind {
 *   readonly type: readonly [this["A"], this["A"]];
 * }
 * const Two = applicative<TwoKind>({
 *   pure: (a) => [a, a],
 *   liftA2: (f, [a0, a1], [b0, b1]) => [f(a0, b0), f(a1, b1)],
 * });
 * Two.fmap((n) => n * 10, [1, 2]); // => [10, 20]
 */
export function applicative<F extends Kind>(definition: ApplicativeDefinition<F>): Applicative<F> {
  const given: Partial<Applicative<F>> = definition;
  if (!given.ap && !given.liftA2) throw new TypeError("An Applicative needs either ap or liftA2.");
  const F: Applicative<F> = {
    pure: definition.pure,
    fmap: given.fmap ?? ((f, fa) => F.ap(F.pure(f), fa)),
    ap:
      given.ap ??
      (<A, B>(ff: Of<F, (a: A) => B>, fa: Of<F, A>) => F.liftA2((f: (a: A) => B, a: A) => f(a), ff, fa)),
    liftA2:
      given.liftA2 ??
      (<A, B, C>(f: (a: A, b: B) => C, fa: Of<F, A>, fb: Of<F, B>) =>
        F.ap(
          F.fmap((a) => (b: B) => f(a, b), fa),
          fb,
        )),
    liftA2Lazy: given.liftA2Lazy ?? ((f, fa, fb) => F.liftA2(f, fa, fb())),
    apFirst: given.apFirst ?? (<A, B>(fa: Of<F, A>, fb: Of<F, B>) => F.liftA2((a, _) => a, fa, fb)),
    apSecond: given.apSecond ?? (<A, B>(fa: Of<F, A>, fb: Of<F, B>) => F.liftA2((_, b) => b, fa, fb)),
  };
  return F;
}
