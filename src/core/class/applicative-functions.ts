import { checkedCount } from "../internal/count.ts";
import { flatten, joinRopes, single } from "../internal/rope.ts";
import { collect, discard, inHalves, itemAt } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Applicative } from "./applicative.ts";

/**
 * Combines three results with `f`. The effects run from left to right.
 *
 * @haskell liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
 */
export const liftA3 =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B, C, D>(f: (a: A, b: B, c: C) => D, fa: Of<F, A>, fb: Of<F, B>, fc: Of<F, C>): Of<F, D> =>
    F.ap(
      F.liftA2((a, b) => (c: C) => f(a, b, c), fa, fb),
      fc,
    );

/**
 * The effect if the condition holds, and otherwise no effect.
 *
 * @haskell when :: Applicative f => Bool -> f () -> f ()
 * @example
 * import { Either, Left, when } from "lawful";
 *
 * when(Either<string>())(3 > 2, Left("too many")); // => Left("too many")
 */
export const when =
  <F extends Kind>(F: Applicative<F>) =>
  (condition: boolean, action: Of<F, undefined>): Of<F, undefined> =>
    condition ? action : F.pure(undefined);

/**
 * The effect unless the condition holds.
 *
 * @haskell unless :: Applicative f => Bool -> f () -> f ()
 */
export const unless =
  <F extends Kind>(F: Applicative<F>) =>
  (condition: boolean, action: Of<F, undefined>): Of<F, undefined> =>
    when(F)(!condition, action);

/**
 * Runs an effect `count` times and gathers the results.
 *
 * @haskell replicateM :: Applicative f => Int -> f a -> f [a]
 * @example
 * import { List, replicateM } from "lawful";
 *
 * replicateM(List)(2, [0, 1]); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export const replicateM =
  <F extends Kind>(F: Applicative<F>) =>
  <A>(count: number, fa: Of<F, A>): Of<F, readonly A[]> =>
    collect(F, checkedCount("replicateM", count), () => fa);

/**
 * Runs an effect `count` times and drops the results.
 *
 * @haskell replicateM_ :: Applicative f => Int -> f a -> f ()
 */
export const replicateM_ =
  <F extends Kind>(F: Applicative<F>) =>
  <A>(count: number, fa: Of<F, A>): Of<F, undefined> =>
    discard(F, checkedCount("replicateM_", count), () => fa);

/**
 * Keeps the items that pass a test which has an effect.
 *
 * @haskell filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
 * @example
 * import { filterM, List } from "lawful";
 *
 * filterM(List)(() => [true, false], [1, 2]); // => [[1, 2], [1], [2], []]
 */
export const filterM =
  <F extends Kind>(F: Applicative<F>) =>
  <A>(test: (a: A) => Of<F, boolean>, as: readonly A[]): Of<F, readonly A[]> => {
    const piece = (index: number) => {
      const a = itemAt(as, index);
      return F.fmap((keep) => (keep ? single(a) : undefined), test(a));
    };
    return F.fmap(flatten, inHalves(F, as.length, piece, joinRopes, undefined));
  };

/**
 * Runs an effect for each pair of items at the same index, until the shorter list ends.
 *
 * @haskell zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
 * @example
 * import { Just, Maybe, Nothing, zipWithM } from "lawful";
 *
 * zipWithM(Maybe)((a, b) => (b === 0 ? Nothing : Just(a / b)), [6, 8], [3, 2, 0]); // => Just([2, 4])
 */
export const zipWithM =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B, C>(f: (a: A, b: B) => Of<F, C>, as: readonly A[], bs: readonly B[]): Of<F, readonly C[]> =>
    collect(F, Math.min(as.length, bs.length), (index) => f(itemAt(as, index), itemAt(bs, index)));

/**
 * {@link zipWithM}, dropping the results.
 *
 * @haskell zipWithM_ :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f ()
 */
export const zipWithM_ =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B, C>(f: (a: A, b: B) => Of<F, C>, as: readonly A[], bs: readonly B[]): Of<F, undefined> =>
    discard(F, Math.min(as.length, bs.length), (index) => f(itemAt(as, index), itemAt(bs, index)));
