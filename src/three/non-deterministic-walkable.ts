import type { Foldable, Kind, Of } from "../core/index.ts";
import { repeatedly, valuesOf } from "./internal/walks.ts";

/**
 * A structure that can be walked through, where a step leads to any number of places, even none.
 * Results are joined in order, and duplicates are kept.
 *
 * The `…Values` methods take the structure's Foldable in a call of its own. Haskell's primed variants
 * are the optional `tail`, which follows the results.
 *
 * @haskell class NonDeterministicWalkable f step | f -> step
 * @example
 * import type { ListKind } from "lawful";
 * import { nonDeterministicWalkable } from "lawful/three";
 *
 * const EitherEnd = nonDeterministicWalkable<ListKind, number>({
 *   nstep: (items, count) => [items.slice(count), items.slice(0, -count)],
 * });
 * EitherEnd.nwalk([1, 2, 3], [1, 1]); // => [[3], [2], [2], [1]]
 */
export interface NonDeterministicWalkable<F extends Kind, Step> {
  /** Never set. It lets TypeScript infer `F` from a dictionary. */
  readonly kind?: F;
  /**
   * Everywhere that one step can lead.
   *
   * @haskell nstep :: NonDeterministicWalkable f step => f a -> step -> [f a]
   */
  readonly nstep: <A>(from: Of<F, A>, step: Step, tail?: readonly Of<F, A>[]) => readonly Of<F, A>[];
  /**
   * The values in all that `nstep` reaches.
   *
   * @haskell nstepValues :: (NonDeterministicWalkable f step, Foldable f) => f a -> step -> [a]
   */
  readonly nstepValues: (
    T: Foldable<F>,
  ) => <A>(from: Of<F, A>, step: Step, tail?: readonly A[]) => readonly A[];
  /**
   * Takes the same step from each start.
   *
   * @haskell allNstep :: NonDeterministicWalkable f step => [f a] -> step -> [f a]
   */
  readonly allNstep: <A>(
    from: readonly Of<F, A>[],
    step: Step,
    tail?: readonly Of<F, A>[],
  ) => readonly Of<F, A>[];
  /**
   * The values in all that `allNstep` reaches.
   *
   * @haskell allNstepValues :: (NonDeterministicWalkable f step, Foldable f) => [f a] -> step -> [a]
   */
  readonly allNstepValues: (T: Foldable<F>) => <A>(from: readonly Of<F, A>[], step: Step) => readonly A[];
  /**
   * Everywhere that the steps, taken in turn, can lead. With none, that is the start alone.
   *
   * @haskell nwalk :: (NonDeterministicWalkable f step, Foldable g) => f a -> g step -> [f a]
   */
  readonly nwalk: <A>(from: Of<F, A>, steps: Iterable<Step>) => readonly Of<F, A>[];
  /**
   * The values in all that `nwalk` reaches.
   *
   * @haskell nwalkValues :: (NonDeterministicWalkable f step, Foldable f, Foldable g) => f a -> g step -> [a]
   */
  readonly nwalkValues: (T: Foldable<F>) => <A>(from: Of<F, A>, steps: Iterable<Step>) => readonly A[];
  /**
   * Takes the same walk from each start.
   *
   * @haskell allNwalk :: (NonDeterministicWalkable f step, Foldable g) => [f a] -> g step -> [f a]
   */
  readonly allNwalk: <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => readonly Of<F, A>[];
  /**
   * The values in all that `allNwalk` reaches.
   *
   * @haskell allNwalkValues :: (NonDeterministicWalkable f step, Foldable f, Foldable g) => [f a] -> g step -> [a]
   */
  readonly allNwalkValues: (
    T: Foldable<F>,
  ) => <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => readonly A[];
}

/**
 * What {@link nonDeterministicWalkable} needs: `nstep`, without the tail. Any other member that is
 * given replaces the derived one.
 *
 * @haskell {-# MINIMAL nstep #-}
 */
export interface NonDeterministicWalkableDefinition<F extends Kind, Step> extends Partial<
  NonDeterministicWalkable<F, Step>
> {
  readonly nstep: <A>(from: Of<F, A>, step: Step) => readonly Of<F, A>[];
}

/**
 * Makes a {@link NonDeterministicWalkable} from `nstep`.
 *
 * @haskell instance NonDeterministicWalkable f step where nstep = ...
 */
export function nonDeterministicWalkable<F extends Kind, Step>(
  definition: NonDeterministicWalkableDefinition<F, Step>,
): NonDeterministicWalkable<F, Step> {
  const N: NonDeterministicWalkable<F, Step> = {
    allNstep: <A>(from: readonly Of<F, A>[], step: Step, tail: readonly Of<F, A>[] = []) =>
      from.flatMap((start) => N.nstep(start, step)).concat(tail),
    nwalk: <A>(from: Of<F, A>, steps: Iterable<Step>) => N.allNwalk([from], steps),
    allNwalk: <A>(from: readonly Of<F, A>[], steps: Iterable<Step>) => repeatedly(N.allNstep<A>, from, steps),
    nstepValues: (T) => (from, step, tail) => valuesOf(T, N.nstep(from, step), tail),
    allNstepValues: (T) => (from, step) => valuesOf(T, N.allNstep(from, step)),
    nwalkValues: (T) => (from, steps) => valuesOf(T, N.nwalk(from, steps)),
    allNwalkValues: (T) => (from, steps) => valuesOf(T, N.allNwalk(from, steps)),
    ...definition,
    nstep: <A>(from: Of<F, A>, step: Step, tail: readonly Of<F, A>[] = []) =>
      definition.nstep(from, step).concat(tail),
  };
  return N;
}
