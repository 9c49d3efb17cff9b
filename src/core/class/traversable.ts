import type { Kind, Of } from "../kind.ts";
import { type Applicative, applicative } from "./applicative.ts";
import { type Foldable, foldable } from "./foldable.ts";
import type { Functor } from "./functor.ts";
import type { Monoid } from "./monoid.ts";

/**
 * A container that can run an effect for each item, in order, and be rebuilt from the results.
 *
 * Laws (`traversableLaws`):
 * - identity: `traverse(Identity)(Identity, ta)` equals `Identity(ta)`
 * - composition: two traversals in a row equal one in the composed Applicative
 * - naturality: changing the Applicative after a traversal equals changing it at each item
 *
 * @haskell class (Functor t, Foldable t) => Traversable t
 * @example
 * import { Just, List, Maybe, Nothing } from "lawful";
 *
 * const parseAge = (s: string) => (/^\d+$/.test(s) ? Just(Number(s)) : Nothing);
 * List.traverse(Maybe)(parseAge, ["7", "42"]); // => Just([7, 42])
 * List.traverse(Maybe)(parseAge, ["7", "x"]); // => Nothing
 */
export interface Traversable<T extends Kind> extends Functor<T>, Foldable<T> {
  /**
   * Like `fmap`, with an effect for each item.
   *
   * @haskell traverse :: (Traversable t, Applicative f) => (a -> f b) -> t a -> f (t b)
   */
  readonly traverse: <F extends Kind>(
    F: Applicative<F>,
  ) => <A, B>(f: (a: A) => Of<F, B>, ta: Of<T, A>) => Of<F, Of<T, B>>;
  /**
   * Turns a container of effects into one effect that gives a container.
   *
   * @haskell sequenceA :: (Traversable t, Applicative f) => t (f a) -> f (t a)
   */
  readonly sequenceA: <F extends Kind>(F: Applicative<F>) => <A>(tfa: Of<T, Of<F, A>>) => Of<F, Of<T, A>>;
}

/**
 * What {@link traversable} needs: `traverse`. Any other member that is given replaces the derived one.
 *
 * @haskell {-# MINIMAL traverse #-}
 */
export type TraversableDefinition<T extends Kind> = Partial<Traversable<T>> &
  Pick<Traversable<T>, "traverse">;

/** Identity, without its wrapper. */
interface BareKind extends Kind {
  readonly type: this["A"];
}

/** Const, without its wrapper. */
interface SummaryKind<M> extends Kind {
  readonly type: M;
}

/**
 * `fmap` from `traverse`: a traversal with no effect is a map.
 *
 * @haskell fmapDefault :: Traversable t => (a -> b) -> t a -> t b
 * @example
 * import { fmapDefault, List } from "lawful";
 *
 * fmapDefault(List)((n) => n + 1, [1, 2]); // => [2, 3]
 */
export const fmapDefault =
  <T extends Kind>(T: TraversableDefinition<T>) =>
  <A, B>(f: (a: A) => B, ta: Of<T, A>): Of<T, B> =>
    T.traverse(applicative<BareKind>({ pure: (a) => a, ap: (g, a) => g(a) }))(f, ta);

/**
 * `foldMap` from `traverse`: a traversal that keeps only its effect is a fold.
 *
 * @haskell foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
 * @example
 * import { foldMapDefault, List, Sum } from "lawful";
 *
 * foldMapDefault(List)(Sum)((s) => s.length, ["ab", "c"]); // => 3
 */
export const foldMapDefault =
  <T extends Kind>(T: TraversableDefinition<T>) =>
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M, ta: Of<T, A>): M =>
    T.traverse(applicative<SummaryKind<M>>({ fmap: (_, m) => m, pure: () => M.mempty, ap: M.append }))(f, ta);

/**
 * Makes a {@link Traversable} from `traverse`, which is enough to give a Functor and a Foldable too.
 *
 * @haskell instance Traversable t where traverse = ...
 * @example
 * import { type Kind, traversable } from "lawful";
 *
 * interface TwoKind extends Kind {
 *   readonly type: readonly [this["A"], this["A"]];
 * }
 * const Two = traversable<TwoKind>({
 *   traverse: (F) => (f, [x, y]) => F.liftA2((a, b) => [a, b], f(x), f(y)),
 * });
 * Two.sum(Two.fmap((n) => n * 10, [1, 2])); // => 30
 */
export function traversable<T extends Kind>(definition: TraversableDefinition<T>): Traversable<T> {
  const { traverse, toIterable } = definition;
  return {
    ...foldable(
      toIterable
        ? { ...definition, toIterable }
        : { ...definition, foldMap: definition.foldMap ?? foldMapDefault(definition) },
    ),
    fmap: definition.fmap ?? fmapDefault(definition),
    traverse,
    sequenceA:
      definition.sequenceA ??
      (<F extends Kind>(F: Applicative<F>) =>
        <A>(tfa: Of<T, Of<F, A>>) =>
          traverse(F)((fa) => fa, tfa)),
  };
}
