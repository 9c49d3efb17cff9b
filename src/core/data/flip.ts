import type { Arrow } from "../class/arrow.ts";
import type { Bifunctor } from "../class/bifunctor.ts";
import { type Contravariant, contravariant } from "../class/contravariant.ts";
import { type Functor, functor } from "../class/functor.ts";
import type { Kind, Kind2, Of2 } from "../kind.ts";

/**
 * A type with two slots, with the second fixed and the first left open. There is no wrapper.
 *
 * @haskell newtype Flip p b a = Flip (p a b)
 * @example
 * import { eitherBifunctor, type EitherKind2, flipFunctor, Left } from "lawful";
 *
 * const Errors = flipFunctor<EitherKind2, number>(eitherBifunctor);
 * Errors.fmap((e) => e.toUpperCase(), Left("no")); // => Left("NO")
 */
export interface FlipKind<P extends Kind2, B> extends Kind {
  readonly type: Of2<P, this["A"], B>;
}

/**
 * Maps over the first slot of a Bifunctor.
 *
 * @haskell instance Bifunctor p => Functor (Flip p b)
 */
export const flipFunctor = <P extends Kind2, B>(P: Bifunctor<P>): Functor<FlipKind<P, B>> =>
  functor<FlipKind<P, B>>({ fmap: <X, Y>(f: (x: X) => Y, p: Of2<P, X, B>) => P.first(f, p) });

/**
 * Adapts the input of an Arrow. For functions this is Haskell's `Op`.
 *
 * @haskell instance Arrow p => Contravariant (Flip p b)
 * @example
 * import { flipContravariant, fnArrow, type FnKind2 } from "lawful";
 *
 * const Printer = flipContravariant<FnKind2, string>(fnArrow);
 * Printer.contramap((s: string) => s.length, (n) => `${n} letters`)("abc"); // => "3 letters"
 */
export const flipContravariant = <P extends Kind2, B>(P: Arrow<P>): Contravariant<FlipKind<P, B>> =>
  contravariant<FlipKind<P, B>>({
    contramap: <X, Y>(f: (x: X) => Y, p: Of2<P, Y, B>) => P.compose(p, P.arr(f)),
  });
