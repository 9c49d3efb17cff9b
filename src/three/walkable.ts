import type { Foldable, Kind, Of } from "../core/index.ts";
import { repeatedly, valuesOf } from "./internal/walks.ts";

/**
 * A structure that can be walked through, where each step leads to exactly one place.
 *
 * The `…Values` methods take the structure's Foldable in a call of its own. Haskell's primed variants
 * are the optional `tail`, which follows the results.
 *
 * @haskell class Walkable f step | f -> step
 * @example
 * import { List, type ListKind } from "lawful";
 * import { walkable } from "lawful/three";
 *
 * const Skipping = walkable<ListKind, number>({ step: (items, count) => items.slice(count) });
 * Skipping.walk(["a", "b", "c", "d"], [1, 2]); // => ["d"]
 * Skipping.allStepValues(List)([[1, 2], [3, 4]], 1); // => [2, 4]
 */
export interface Walkable<F extends Kind, Step> {
  /** Never set. It lets TypeScript infer `F` from a dictionary. */
  readonly kind?: F;
  /**
   * Takes one step.
   *
   * @haskell step :: Walkable f step => f a -> step -> f a
   */
  readonly step: <A>(from: Of<F, A>, step: Step) => Of<F, A>;
  /**
   * The values in what one step reaches.
   *
   * @haskell stepValues :: (Walkable f step, Foldable f) => f a -> step -> [a]
   */
  readonly stepValues: (
    T: Foldable<F>,
  ) => <A>(from: Of<F, A>, step: Step, tail?: readonly A[]) => readonly A[];
  /**
   * Takes the same step from each start.
   *
   * @haskell allStep :: Walkable f step => [f a] -> step -> [f a]
   */
  readonly allStep: <A>(from: readonly Of<F, A>[], step: Step) => readonly Of<F, A>[];
  /**
   * The values in all that `allStep` reaches, in order.
   *
   * @haskell allStepValues :: (Walkable f step, Foldable f) => [f a] -> step -> [a]
   */
  readonly allStepValues: (T: Foldable<F>) => <A>(from: readonly Of<F, A>[], step: Step) => readonly A[];
  /**
   * Takes the steps in turn. With none, it stays where it is.
   *
   * @haskell walk :: (Walkable f step, Foldable g) => f a -> g step -> f a
   */
  readonly walk: <A>(from: Of<F, A>, steps: Iterable<Step>) => Of<F, A>;
  /**
   * The values in what `walk` reaches.
   *
   * @haskell walkValues :: (Walkable f step, Foldable f, Foldable g) => f a -> g step -> [a]
   */
  readonly walkValues: (T: Foldable<F>) => <A>(from: Of<F, A>, steps: Iterable<Step>) => readonly A[];
  /**
   * Takes the same walk from each start.
   *
   * @haskell allWalk :: (Walkable f step, Foldable g) => [f a] -> g step -> [f a]
   */
  readonly allWalk: <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => readonly Of<F, A>[];
  /**
   * The values in all that `allWalk` reaches, in order.
   *
   * @haskell allWalkValues :: (Walkable f step, Foldable f, Foldable g) => [f a] -> g step -> [a]
   */
  readonly allWalkValues: (
    T: Foldable<F>,
  ) => <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => readonly A[];
}

/**
 * What {@link walkable} needs: `step`. Any other member that is given replaces the derived one.
 *
 * @haskell {-# MINIMAL step #-}
 */
export type WalkableDefinition<F extends Kind, Step> = Partial<Walkable<F, Step>> &
  Pick<Walkable<F, Step>, "step">;

/**
 * Makes a {@link Walkable} from `step`.
 *
 * @haskell instance Walkable f step where step = ...
 */
export function walkable<F extends Kind, Step>(definition: WalkableDefinition<F, Step>): Walkable<F, Step> {
  const W: Walkable<F, Step> = {
    allStep: <A>(from: readonly Of<F, A>[], step: Step) => from.map((start) => W.step(start, step)),
    walk: <A>(from: Of<F, A>, steps: Iterable<Step>) => repeatedly(W.step<A>, from, steps),
    allWalk: <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => repeatedly(W.allStep<A>, from, steps),
    stepValues: (T) => (from, step, tail) => valuesOf(T, [W.step(from, step)], tail),
    allStepValues: (T) => (from, step) => valuesOf(T, W.allStep(from, step)),
    walkValues: (T) => (from, steps) => valuesOf(T, [W.walk(from, steps)]),
    allWalkValues: (T) => (from, steps) => valuesOf(T, W.allWalk(from, steps)),
    ...definition,
  };
  return W;
}
