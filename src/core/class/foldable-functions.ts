import { isJust, Just, type Maybe, Nothing } from "../data/maybe.ts";
import { discard, itemAt } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Applicative } from "./applicative.ts";
import type { Foldable } from "./foldable.ts";

/**
 * The first item that passes a test. It looks no further.
 *
 * @haskell find :: Foldable t => (a -> Bool) -> t a -> Maybe a
 * @example
 * import { find, List } from "lawful";
 *
 * find(List)((n) => n > 1, [1, 2, 3]); // => Just(2)
 */
export const find =
  <T extends Kind>(T: Foldable<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): Maybe<A> => {
    for (const a of T.toIterable(ta)) if (test(a)) return Just(a);
    return Nothing;
  };

/**
 * Whether some item passes a test. It stops at the first that does.
 *
 * @haskell any :: Foldable t => (a -> Bool) -> t a -> Bool
 */
export const any =
  <T extends Kind>(T: Foldable<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): boolean =>
    isJust(find(T)(test, ta));

/**
 * Whether every item passes a test. It stops at the first that does not.
 *
 * @haskell all :: Foldable t => (a -> Bool) -> t a -> Bool
 */
export const all =
  <T extends Kind>(T: Foldable<T>) =>
  <A>(test: (a: A) => boolean, ta: Of<T, A>): boolean =>
    !any(T)((a) => !test(a), ta);

/**
 * Whether every item is `true`.
 *
 * @haskell and :: Foldable t => t Bool -> Bool
 */
export const and =
  <T extends Kind>(T: Foldable<T>) =>
  (ta: Of<T, boolean>): boolean =>
    all(T)((b) => b, ta);

/**
 * Whether some item is `true`.
 *
 * @haskell or :: Foldable t => t Bool -> Bool
 */
export const or =
  <T extends Kind>(T: Foldable<T>) =>
  (ta: Of<T, boolean>): boolean =>
    any(T)((b) => b, ta);

/**
 * Makes a list of each item, and joins the lists.
 *
 * @haskell concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
 */
export const concatMap =
  <T extends Kind>(T: Foldable<T>) =>
  <A, B>(f: (a: A) => readonly B[], ta: Of<T, A>): readonly B[] =>
    T.toList(ta).flatMap((a) => f(a));

/**
 * Joins a container of lists into one list.
 *
 * @haskell concat :: Foldable t => t [a] -> [a]
 */
export const concat =
  <T extends Kind>(T: Foldable<T>) =>
  <A>(lists: Of<T, readonly A[]>): readonly A[] =>
    concatMap(T)((as) => as, lists);

/**
 * Runs an effect for each item and drops the results. Nothing is rebuilt, so Foldable is enough.
 * The container must be finite.
 *
 * @haskell traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
 * @example
 * import { Either, Left, List, Right, traverse_ } from "lawful";
 *
 * traverse_(List, Either<string>())((n) => (n < 0 ? Left(`${n}`) : Right(n)), [1, -2, -3]); // => Left("-2")
 */
export const traverse_ =
  <T extends Kind, F extends Kind>(T: Foldable<T>, F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, ta: Of<T, A>): Of<F, undefined> => {
    const as = T.toList(ta);
    return discard(F, as.length, (index) => f(itemAt(as, index)));
  };

/**
 * Runs every effect in a container and drops the results.
 *
 * @haskell sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
 */
export const sequenceA_ =
  <T extends Kind, F extends Kind>(T: Foldable<T>, F: Applicative<F>) =>
  <A>(tfa: Of<T, Of<F, A>>): Of<F, undefined> =>
    traverse_(T, F)((fa) => fa, tfa);
