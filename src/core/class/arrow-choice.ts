import { type Either, Left, Right } from "../data/either.ts";
import type { Kind2, Of2 } from "../kind.ts";
import { type Arrow, arrow, type ArrowDefinition } from "./arrow.ts";
import { andThen } from "./category.ts";

/**
 * An {@link Arrow} that can take one of two paths, depending on its input.
 *
 * Laws (`arrowChoiceLaws`): `left` keeps `arr` and composition, and neither reads nor changes a `Right`.
 *
 * @haskell class Arrow a => ArrowChoice a
 * @example
 * import { fnArrow, Left } from "lawful";
 *
 * const size = fnArrow.fanin((s: string) => s.length, (n: number) => Math.abs(n));
 * size(Left("abc")); // => 3
 */
export interface ArrowChoice<P extends Kind2> extends Arrow<P> {
  /**
   * Runs `f` on a `Left`, and lets a `Right` go by.
   *
   * @haskell left :: ArrowChoice a => a b c -> a (Either b d) (Either c d)
   */
  readonly left: <A, B, C>(f: Of2<P, A, B>) => Of2<P, Either<A, C>, Either<B, C>>;
  /**
   * Runs `f` on a `Right`, and lets a `Left` go by.
   *
   * @haskell right :: ArrowChoice a => a b c -> a (Either d b) (Either d c)
   */
  readonly right: <A, B, C>(f: Of2<P, A, B>) => Of2<P, Either<C, A>, Either<C, B>>;
  /**
   * Runs `f` on a `Left` or `g` on a `Right`, and keeps the side.
   *
   * @haskell (+++) :: ArrowChoice a => a b c -> a b' c' -> a (Either b b') (Either c c')
   */
  readonly choose: <A, B, C, D>(f: Of2<P, A, B>, g: Of2<P, C, D>) => Of2<P, Either<A, C>, Either<B, D>>;
  /**
   * Runs `f` on a `Left` or `g` on a `Right`, and forgets the side.
   *
   * @haskell (|||) :: ArrowChoice a => a b d -> a c d -> a (Either b c) d
   */
  readonly fanin: <A, B, C>(f: Of2<P, A, C>, g: Of2<P, B, C>) => Of2<P, Either<A, B>, C>;
}

/**
 * What {@link arrowChoice} needs: an Arrow's definition and `left`. Any other member that is given
 * replaces the derived one.
 *
 * @haskell {-# MINIMAL left #-}
 */
export type ArrowChoiceDefinition<P extends Kind2> = ArrowDefinition<P> &
  Partial<ArrowChoice<P>> &
  Pick<ArrowChoice<P>, "left">;

const mirror = <A, B>(e: Either<A, B>): Either<B, A> => (e.tag === "Left" ? Right(e.value) : Left(e.value));

/**
 * Makes an {@link ArrowChoice} from an Arrow and `left`.
 *
 * @haskell instance ArrowChoice a where left = ...
 */
export function arrowChoice<P extends Kind2>(definition: ArrowChoiceDefinition<P>): ArrowChoice<P> {
  const { arr, left } = definition;

  function right<A, B, C>(f: Of2<P, A, B>): Of2<P, Either<C, A>, Either<C, B>> {
    const mirrored = andThen(P)(arr(mirror<C, A>), left(f));
    return andThen(P)(mirrored, arr(mirror<B, C>));
  }

  const choose = <A, B, C, D>(f: Of2<P, A, B>, g: Of2<P, C, D>) => andThen(P)(left<A, B, C>(f), P.right(g));

  const fanin = <A, B, C>(f: Of2<P, A, C>, g: Of2<P, B, C>) =>
    andThen(P)(
      P.choose(f, g),
      arr((e) => e.value),
    );

  const P: ArrowChoice<P> = {
    ...arrow(definition),
    left,
    right: definition.right ?? right,
    choose: definition.choose ?? choose,
    fanin: definition.fanin ?? fanin,
  };
  return P;
}
