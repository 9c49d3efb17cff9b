import { id } from "../function.ts";
import type { Kind2, Of2 } from "../kind.ts";

/**
 * A type with two slots, each of which can be mapped over.
 *
 * Laws (`bifunctorLaws`):
 * - identity: `bimap(x => x, x => x, p)` equals `p`
 * - composition: two `bimap`s in a row equal one with the functions composed
 *
 * @haskell class Bifunctor p
 * @example
 * import { eitherBifunctor, Left, tupleBifunctor } from "lawful";
 *
 * tupleBifunctor.bimap((s) => s.length, (n) => -n, ["ab", 1]); // => [2, -1]
 * eitherBifunctor.first((e) => `error: ${e}`, Left(404)); // => Left("error: 404")
 */
export interface Bifunctor<P extends Kind2> {
  /** Never set. It lets TypeScript infer `P` from a dictionary. */
  readonly kind2?: P;
  /**
   * Maps over both slots.
   *
   * @haskell bimap :: Bifunctor p => (a -> b) -> (c -> d) -> p a c -> p b d
   */
  readonly bimap: <A, B, C, D>(f: (a: A) => B, g: (c: C) => D, p: Of2<P, A, C>) => Of2<P, B, D>;
  /**
   * Maps over the first slot.
   *
   * @haskell first :: Bifunctor p => (a -> b) -> p a c -> p b c
   */
  readonly first: <A, B, C>(f: (a: A) => B, p: Of2<P, A, C>) => Of2<P, B, C>;
  /**
   * Maps over the second slot.
   *
   * @haskell second :: Bifunctor p => (b -> c) -> p a b -> p a c
   */
  readonly second: <A, B, C>(g: (b: B) => C, p: Of2<P, A, B>) => Of2<P, A, C>;
}

/**
 * Makes a {@link Bifunctor} from `bimap`.
 *
 * @haskell instance Bifunctor p where bimap = ...
 */
export const bifunctor = <P extends Kind2>({ bimap }: Pick<Bifunctor<P>, "bimap">): Bifunctor<P> => ({
  bimap,
  first: <A, B, C>(f: (a: A) => B, p: Of2<P, A, C>) => bimap(f, id, p),
  second: <A, B, C>(g: (b: B) => C, p: Of2<P, A, B>) => bimap(id, g, p),
});
