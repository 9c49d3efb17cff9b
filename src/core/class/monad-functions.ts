import { type Either, Left, Right } from "../data/either.ts";
import { discard, itemAt, traverseArray } from "../internal/traverse-array.ts";
import type { Kind, Of } from "../kind.ts";
import type { Monad } from "./monad.ts";

/**
 * Kleisli composition: a function that runs `f` and then `g` on its result. The monad laws say that
 * this is associative and that `pure` is its identity.
 *
 * @haskell (>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
 * @example
 * import { composeKleisli, Just, Maybe, Nothing } from "lawful";
 *
 * const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);
 * composeKleisli(Maybe)(half, half)(12); // => Just(3)
 */
export const composeKleisli =
  <M extends Kind>(M: Monad<M>) =>
  <A, B, C>(f: (a: A) => Of<M, B>, g: (b: B) => Of<M, C>) =>
  (a: A): Of<M, C> =>
    M.bind(f(a), g);

/**
 * Runs an action for each item of a list and gathers the results. For any other container, or an
 * effect that is only an Applicative, use `traverse`.
 *
 * @haskell mapM :: Monad m => (a -> m b) -> [a] -> m [b]
 * @example
 * import { List, mapM } from "lawful";
 *
 * mapM(List)((n) => [n, -n], [1, 2]); // => [[1, 2], [1, -2], [-1, 2], [-1, -2]]
 */
export const mapM =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(f: (a: A) => Of<M, B>, as: readonly A[]): Of<M, readonly B[]> =>
    traverseArray(M, f, as);

/**
 * {@link mapM}, dropping the results.
 *
 * @haskell mapM_ :: Monad m => (a -> m b) -> [a] -> m ()
 */
export const mapM_ =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(f: (a: A) => Of<M, B>, as: readonly A[]): Of<M, undefined> =>
    discard(M, as.length, (index) => f(itemAt(as, index)));

/**
 * {@link mapM} with the list first, so that it reads like a loop.
 *
 * @haskell forM :: Monad m => [a] -> (a -> m b) -> m [b]
 */
export const forM =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(as: readonly A[], f: (a: A) => Of<M, B>): Of<M, readonly B[]> =>
    mapM(M)(f, as);

/**
 * {@link forM}, dropping the results.
 *
 * @haskell forM_ :: Monad m => [a] -> (a -> m b) -> m ()
 */
export const forM_ =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(as: readonly A[], f: (a: A) => Of<M, B>): Of<M, undefined> =>
    mapM_(M)(f, as);

/**
 * Runs a list of actions in order and gathers the results.
 *
 * @haskell sequence :: Monad m => [m a] -> m [a]
 * @example
 * import { Just, Maybe, sequence } from "lawful";
 *
 * sequence(Maybe)([Just(1), Just(2)]); // => Just([1, 2])
 */
export const sequence =
  <M extends Kind>(M: Monad<M>) =>
  <A>(actions: readonly Of<M, A>[]): Of<M, readonly A[]> =>
    mapM(M)((ma) => ma, actions);

/**
 * {@link sequence}, dropping the results.
 *
 * @haskell sequence_ :: Monad m => [m a] -> m ()
 */
export const sequence_ =
  <M extends Kind>(M: Monad<M>) =>
  <A>(actions: readonly Of<M, A>[]): Of<M, undefined> =>
    mapM_(M)((ma) => ma, actions);

/**
 * A left fold whose step has an effect. It is as stack-safe as the monad's `tailRec`.
 *
 * @haskell foldM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
 * @example
 * import { foldM, Just, Maybe, Nothing } from "lawful";
 *
 * const spend = (balance: number, cost: number) => (cost <= balance ? Just(balance - cost) : Nothing);
 * foldM(Maybe)(spend, 10, [3, 4]); // => Just(3)
 * foldM(Maybe)(spend, 10, [8, 4, -5]); // => Nothing
 */
export const foldM =
  <M extends Kind>(M: Monad<M>) =>
  <A, B>(f: (b: B, a: A) => Of<M, B>, start: B, as: readonly A[]): Of<M, B> => {
    type Progress = readonly [index: number, total: B];
    const step = ([index, total]: Progress) =>
      index === as.length
        ? M.pure(Right(total))
        : M.fmap<B, Either<Progress, B>>((next) => Left([index + 1, next]), f(total, itemAt(as, index)));
    return M.tailRec(step, [0, start]);
  };

/**
 * Repeats an action until the monad itself stops, by failing for instance. Haskell asks only for an
 * Applicative; a strict language needs the monad's `tailRec`.
 *
 * @haskell forever :: Applicative f => f a -> f b
 * @example
 * import { Either, forever, Left } from "lawful";
 *
 * forever(Either<string>())(Left("stopped")); // => Left("stopped")
 */
export const forever =
  <M extends Kind>(M: Monad<M>) =>
  <A>(ma: Of<M, A>): Of<M, never> => {
    const again = M.fmap(() => Left(undefined), ma);
    return M.tailRec(() => again, undefined);
  };
