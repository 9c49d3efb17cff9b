import { Backwards } from "../data/backwards.ts";
import { accumulate } from "../internal/accumulate.ts";
import type { Kind, Of } from "../kind.ts";
import type { Traversable } from "./traversable.ts";

/**
 * Maps over a container while carrying an accumulator from left to right.
 *
 * @haskell mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
 * @example
 * import { List, mapAccumL } from "lawful";
 *
 * mapAccumL(List)((total, n) => [total + n, total], 0, [1, 2, 3]); // => [6, [0, 1, 3]]
 */
export const mapAccumL =
  <T extends Kind>(T: Traversable<T>) =>
  <S, A, B>(f: (s: S, a: A) => readonly [S, B], start: S, ta: Of<T, A>): readonly [S, Of<T, B>] =>
    T.traverse(accumulate<S>())((a) => (s) => f(s, a), ta)(start);

/**
 * Maps over a container while carrying an accumulator from right to left.
 *
 * @haskell mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
 * @example
 * import { List, mapAccumR } from "lawful";
 *
 * mapAccumR(List)((total, n) => [total + n, total], 0, [1, 2, 3]); // => [6, [5, 3, 0]]
 */
export const mapAccumR =
  <T extends Kind>(T: Traversable<T>) =>
  <S, A, B>(f: (s: S, a: A) => readonly [S, B], start: S, ta: Of<T, A>): readonly [S, Of<T, B>] =>
    T.traverse(Backwards(accumulate<S>()))((a) => (s) => f(s, a), ta)(start);
