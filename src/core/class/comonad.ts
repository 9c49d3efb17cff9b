import type { Kind, Of } from "../kind.ts";
import type { Functor } from "./functor.ts";

/**
 * A value in a context, such as one cell of a grid: the mirror image of a Monad. There is always
 * one value in focus, and a function of the whole context can be applied at every position.
 *
 * Laws (`comonadLaws`):
 * - left identity: `extend(extract, w)` equals `w`
 * - right identity: `extract(extend(f, w))` equals `f(w)`
 * - associativity: `extend(g, extend(f, w))` equals `extend(v => g(extend(f, v)), w)`
 *
 * @haskell class Functor w => Comonad w
 * @example
 * import { NonEmpty } from "lawful";
 *
 * NonEmpty.extend((rest) => NonEmpty.sum(rest), [1, 2, 3]); // => [6, 5, 3]
 */
export interface Comonad<W extends Kind> extends Functor<W> {
  /**
   * The value in focus.
   *
   * @haskell extract :: Comonad w => w a -> a
   */
  readonly extract: <A>(wa: Of<W, A>) => A;
  /**
   * Replaces each value with `f` of the context as seen from there.
   *
   * @haskell extend :: Comonad w => (w a -> b) -> w a -> w b
   */
  readonly extend: <A, B>(f: (wa: Of<W, A>) => B, wa: Of<W, A>) => Of<W, B>;
  /**
   * Replaces each value with the context as seen from there.
   *
   * @haskell duplicate :: Comonad w => w a -> w (w a)
   */
  readonly duplicate: <A>(wa: Of<W, A>) => Of<W, Of<W, A>>;
}

/**
 * What {@link comonad} needs: `extract`, and either `extend` or both `fmap` and `duplicate`.
 *
 * @haskell {-# MINIMAL extract, (extend | duplicate) #-}
 */
export type ComonadDefinition<W extends Kind> = Partial<Comonad<W>> &
  Pick<Comonad<W>, "extract"> &
  (Pick<Comonad<W>, "extend"> | Pick<Comonad<W>, "fmap" | "duplicate">);

/**
 * Makes a {@link Comonad} from `extract` and either `extend` or both `fmap` and `duplicate`.
 *
 * @haskell instance Comonad w where extract = ...; extend = ...
 */
export function comonad<W extends Kind>(definition: ComonadDefinition<W>): Comonad<W> {
  const given: Partial<Comonad<W>> = definition;
  if (!given.extend && !(given.fmap && given.duplicate)) {
    throw new TypeError("A Comonad needs either extend, or both fmap and duplicate.");
  }
  const W: Comonad<W> = {
    extract: definition.extract,
    fmap: given.fmap ?? (<A, B>(f: (a: A) => B, wa: Of<W, A>) => W.extend((w) => f(W.extract(w)), wa)),
    extend: given.extend ?? (<A, B>(f: (wa: Of<W, A>) => B, wa: Of<W, A>) => W.fmap(f, W.duplicate(wa))),
    duplicate: given.duplicate ?? (<A>(wa: Of<W, A>) => W.extend((w) => w, wa)),
  };
  return W;
}
