import { type Alternative, alternative } from "../class/alternative.ts";
import { type Applicative, applicative } from "../class/applicative.ts";
import { type Foldable, foldable } from "../class/foldable.ts";
import { type Functor, functor } from "../class/functor.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import type { Kind, Of } from "../kind.ts";

/**
 * One functor inside another, seen as a single functor. There is no wrapper, and no Monad: monads
 * do not compose in general.
 *
 * @haskell newtype Compose f g a = Compose (f (g a))
 * @example
 * import { composeFunctor, Just, List, Maybe, Nothing } from "lawful";
 *
 * composeFunctor(List, Maybe).fmap((n) => n + 1, [Just(1), Nothing]); // => [Just(2), Nothing]
 */
export interface ComposeKind<F extends Kind, G extends Kind> extends Kind {
  readonly type: Of<F, Of<G, this["A"]>>;
}

/**
 * Maps through both layers.
 *
 * @haskell instance (Functor f, Functor g) => Functor (Compose f g)
 */
export const composeFunctor = <F extends Kind, G extends Kind>(
  F: Functor<F>,
  G: Functor<G>,
): Functor<ComposeKind<F, G>> =>
  functor<ComposeKind<F, G>>({
    fmap: <A, B>(f: (a: A) => B, fga: Of<F, Of<G, A>>) => F.fmap((ga) => G.fmap(f, ga), fga),
  });

/**
 * Combines the outer effects, and within them the inner ones.
 *
 * @haskell instance (Applicative f, Applicative g) => Applicative (Compose f g)
 * @example
 * import { composeApplicative, Just, List, Maybe, Nothing } from "lawful";
 *
 * composeApplicative(List, Maybe).liftA2((a, b) => a + b, [Just(1)], [Just(2), Nothing]); // => [Just(3), Nothing]
 */
export function composeApplicative<F extends Kind, G extends Kind>(
  F: Applicative<F>,
  G: Applicative<G>,
): Applicative<ComposeKind<F, G>> {
  const inner =
    <A, B, C>(f: (a: A, b: B) => C) =>
    (ga: Of<G, A>, gb: Of<G, B>) =>
      G.liftA2(f, ga, gb);
  return applicative<ComposeKind<F, G>>({
    fmap: composeFunctor(F, G).fmap,
    pure: (a) => F.pure(G.pure(a)),
    liftA2: (f, fga, fgb) => F.liftA2(inner(f), fga, fgb),
    liftA2Lazy: (f, fga, fgb) => F.liftA2Lazy(inner(f), fga, fgb),
  });
}

/**
 * Chooses in the outer layer.
 *
 * @haskell instance (Alternative f, Applicative g) => Alternative (Compose f g)
 */
export const composeAlternative = <F extends Kind, G extends Kind>(
  F: Alternative<F>,
  G: Applicative<G>,
): Alternative<ComposeKind<F, G>> =>
  alternative<ComposeKind<F, G>>({
    ...composeApplicative(F, G),
    empty: F.empty,
    alt: <A>(first: Of<F, Of<G, A>>, second: Of<F, Of<G, A>>) => F.alt(first, second),
  });

/**
 * Visits the items of each inner container in turn.
 *
 * @haskell instance (Foldable f, Foldable g) => Foldable (Compose f g)
 */
export const composeFoldable = <F extends Kind, G extends Kind>(
  F: Foldable<F>,
  G: Foldable<G>,
): Foldable<ComposeKind<F, G>> =>
  foldable<ComposeKind<F, G>>({
    *toIterable<A>(fga: Of<F, Of<G, A>>) {
      for (const ga of F.toIterable(fga)) yield* G.toIterable(ga);
    },
  });

/**
 * Traverses through both layers.
 *
 * @haskell instance (Traversable f, Traversable g) => Traversable (Compose f g)
 */
export const composeTraversable = <F extends Kind, G extends Kind>(
  F: Traversable<F>,
  G: Traversable<G>,
): Traversable<ComposeKind<F, G>> =>
  traversable<ComposeKind<F, G>>({
    ...composeFunctor(F, G),
    ...composeFoldable(F, G),
    traverse:
      <H extends Kind>(H: Applicative<H>) =>
      <A, B>(f: (a: A) => Of<H, B>, fga: Of<F, Of<G, A>>) =>
        F.traverse(H)((ga) => G.traverse(H)(f, ga), fga),
  });
