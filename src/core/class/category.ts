import type { Kind2, Of2 } from "../kind.ts";

/**
 * Things that have an input and an output, and that join end to end as functions do.
 *
 * Laws (`categoryLaws`):
 * - left identity: `compose(id(), f)` equals `f`
 * - right identity: `compose(f, id())` equals `f`
 * - associativity: `compose(compose(h, g), f)` equals `compose(h, compose(g, f))`
 *
 * @haskell class Category cat
 * @example
 * import { Kleisli, List } from "lawful";
 *
 * const neighbours = (n: number) => [n - 1, n + 1];
 * Kleisli(List).compose(neighbours, neighbours)(0); // => [-2, 0, 0, 2]
 */
export interface Category<P extends Kind2> {
  /** Never set. It lets TypeScript infer `P` from a dictionary. */
  readonly kind2?: P;
  /**
   * Passes its input on. It is a call, because in TypeScript only a function can be generic.
   *
   * @haskell id :: Category cat => cat a a
   */
  readonly id: <A>() => Of2<P, A, A>;
  /**
   * Runs `f` and then `g`.
   *
   * @haskell (.) :: Category cat => cat b c -> cat a b -> cat a c
   */
  readonly compose: <A, B, C>(g: Of2<P, B, C>, f: Of2<P, A, B>) => Of2<P, A, C>;
}

/**
 * Makes a {@link Category} from `id` and `compose`.
 *
 * @haskell instance Category cat where id = ...; (.) = ...
 */
export const category = <P extends Kind2>({ id, compose }: Category<P>): Category<P> => ({ id, compose });

/**
 * Composition in reading order: runs `f` and then `g`.
 *
 * @haskell (>>>) :: Category cat => cat a b -> cat b c -> cat a c
 * @example
 * import { andThen, fnArrow } from "lawful";
 *
 * andThen(fnArrow)((s: string) => s.length, (n) => n > 3)("functor"); // => true
 */
export const andThen =
  <P extends Kind2>(P: Category<P>) =>
  <A, B, C>(f: Of2<P, A, B>, g: Of2<P, B, C>): Of2<P, A, C> =>
    P.compose(g, f);
