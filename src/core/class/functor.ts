import type { Kind, Of } from "../kind.ts";

/**
 * A type whose values can be transformed while everything around them stays as it is.
 *
 * Laws (`functorLaws`):
 * - identity: `fmap(x => x, fa)` equals `fa`
 * - composition: `fmap(x => g(f(x)), fa)` equals `fmap(g, fmap(f, fa))`
 *
 * @haskell class Functor f where fmap :: (a -> b) -> f a -> f b
 * @example
 * import { type Functor, Just, type Kind, List, Maybe, type Of } from "lawful";
 *
 * const lengths = <F extends Kind>(F: Functor<F>) =>
 *   (words: Of<F, string>) => F.fmap((s: string) => s.length, words);
 *
 * lengths(Maybe)(Just("ab")); // => Just(2)
 * lengths(List)(["a", "bcd"]); // => [1, 3]
 */
export interface Functor<F extends Kind> {
  /** Never set. It lets TypeScript infer `F` from a dictionary. */
  readonly kind?: F;
  /**
   * Applies `f` to every value inside `fa`, and changes nothing else.
   *
   * @haskell fmap :: Functor f => (a -> b) -> f a -> f b
   */
  readonly fmap: <A, B>(f: (a: A) => B, fa: Of<F, A>) => Of<F, B>;
}

/**
 * Makes a {@link Functor} from `fmap`.
 *
 * @haskell instance Functor f where fmap = ...
 * @example
 * import { functor, type Kind } from "lawful";
 *
 * type Box<A> = { readonly item: A };
 * interface BoxKind extends Kind {
 *   readonly type: Box<this["A"]>;
 * }
 * const Box = functor<BoxKind>({ fmap: (f, box) => ({ item: f(box.item) }) });
 * Box.fmap((n) => n + 1, { item: 1 }); // => { item: 2 }
 */
export const functor = <F extends Kind>({ fmap }: Functor<F>): Functor<F> => ({ fmap });

/**
 * Replaces every value with the same one.
 *
 * @haskell (<$) :: Functor f => a -> f b -> f a
 * @example
 * import { List, mapConst } from "lawful";
 *
 * mapConst(List)("x", [1, 2]); // => ["x", "x"]
 */
export const mapConst =
  <F extends Kind>(F: Functor<F>) =>
  <A, B>(a: A, fb: Of<F, B>): Of<F, A> =>
    F.fmap(() => a, fb);

/**
 * Forgets the values and keeps the rest. Haskell's name is a reserved word here.
 *
 * @haskell void :: Functor f => f a -> f ()
 */
export const voided =
  <F extends Kind>(F: Functor<F>) =>
  <A>(fa: Of<F, A>): Of<F, undefined> =>
    mapConst(F)(undefined, fa);
