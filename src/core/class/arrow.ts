import { swap } from "../data/tuple.ts";
import type { Kind2, Of2 } from "../kind.ts";
import { andThen, type Category } from "./category.ts";

type Pair<A, B> = readonly [A, B];

/**
 * A {@link Category} that includes every plain function, and can work on one half of a pair while
 * the other half goes by.
 *
 * Laws (`arrowLaws`): `arr` keeps identity and composition; `first` keeps `arr` and composition, and
 * neither reads nor changes the second half.
 *
 * @haskell class Category a => Arrow a
 * @example
 * import { fnArrow } from "lawful";
 *
 * fnArrow.fanout((s: string) => s.length, (s: string) => s.toUpperCase())("ab"); // => [2, "AB"]
 */
export interface Arrow<P extends Kind2> extends Category<P> {
  /**
   * A plain function as an arrow.
   *
   * @haskell arr :: Arrow a => (b -> c) -> a b c
   */
  readonly arr: <A, B>(f: (a: A) => B) => Of2<P, A, B>;
  /**
   * Runs `f` on the first half of a pair. Nothing in `f` tells TypeScript the other half's type, so
   * it comes from the context or a type argument.
   *
   * @haskell first :: Arrow a => a b c -> a (b, d) (c, d)
   */
  readonly first: <A, B, C>(f: Of2<P, A, B>) => Of2<P, Pair<A, C>, Pair<B, C>>;
  /**
   * Runs `f` on the second half of a pair.
   *
   * @haskell second :: Arrow a => a b c -> a (d, b) (d, c)
   */
  readonly second: <A, B, C>(f: Of2<P, A, B>) => Of2<P, Pair<C, A>, Pair<C, B>>;
  /**
   * Runs `f` on the first half of a pair, and then `g` on the second.
   *
   * @haskell (***) :: Arrow a => a b c -> a b' c' -> a (b, b') (c, c')
   */
  readonly split: <A, B, C, D>(f: Of2<P, A, B>, g: Of2<P, C, D>) => Of2<P, Pair<A, C>, Pair<B, D>>;
  /**
   * Gives one input to `f` and then to `g`, and pairs their outputs.
   *
   * @haskell (&&&) :: Arrow a => a b c -> a b c' -> a b (c, c')
   */
  readonly fanout: <A, B, C>(f: Of2<P, A, B>, g: Of2<P, A, C>) => Of2<P, A, Pair<B, C>>;
}

/**
 * What {@link arrow} needs: `compose`, `arr` and `first`. Any other member that is given replaces
 * the derived one.
 *
 * @haskell {-# MINIMAL (.), arr, first #-}
 */
export type ArrowDefinition<P extends Kind2> = Partial<Arrow<P>> &
  Pick<Arrow<P>, "compose" | "arr" | "first">;

/**
 * Makes an {@link Arrow} from `compose`, `arr` and `first`.
 *
 * @haskell instance Arrow a where arr = ...; first = ...
 */
export function arrow<P extends Kind2>(definition: ArrowDefinition<P>): Arrow<P> {
  const { compose, arr, first } = definition;

  function second<A, B, C>(f: Of2<P, A, B>): Of2<P, Pair<C, A>, Pair<C, B>> {
    const swapped = andThen(P)<Pair<C, A>, Pair<A, C>, Pair<B, C>>(arr(swap<C, A>), first(f));
    return andThen(P)(swapped, arr(swap<B, C>));
  }

  const split = <A, B, C, D>(f: Of2<P, A, B>, g: Of2<P, C, D>) => andThen(P)(first<A, B, C>(f), P.second(g));

  const fanout = <A, B, C>(f: Of2<P, A, B>, g: Of2<P, A, C>) =>
    andThen(P)(
      arr<A, Pair<A, A>>((a) => [a, a]),
      P.split(f, g),
    );

  const P: Arrow<P> = {
    id: definition.id ?? (<A>() => arr((a: A) => a)),
    compose,
    arr,
    first,
    second: definition.second ?? second,
    split: definition.split ?? split,
    fanout: definition.fanout ?? fanout,
  };
  return P;
}
