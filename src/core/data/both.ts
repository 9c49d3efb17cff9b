import { type Alternative, alternative } from "../class/alternative.ts";
import { type Applicative, applicative } from "../class/applicative.ts";
import { type Foldable, foldable } from "../class/foldable.ts";
import { type Functor, functor } from "../class/functor.ts";
import { type Monad, monad } from "../class/monad.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { once } from "../internal/once.ts";
import type { Kind, Of } from "../kind.ts";
import type { Either } from "./either.ts";

type Both<F extends Kind, G extends Kind, A> = readonly [Of<F, A>, Of<G, A>];

/**
 * Two functors side by side, as a pair. Haskell calls it `Product`, which here is the monoid of
 * multiplication.
 *
 * @haskell data Product f g a = Pair (f a) (g a)
 * @example
 * import { bothFunctor, Just, List, Maybe } from "lawful";
 *
 * bothFunctor(List, Maybe).fmap((n: number) => n + 1, [[1, 2], Just(3)]); // => [[2, 3], Just(4)]
 */
export interface BothKind<F extends Kind, G extends Kind> extends Kind {
  readonly type: Both<F, G, this["A"]>;
}

/**
 * Maps over each side.
 *
 * @haskell instance (Functor f, Functor g) => Functor (Product f g)
 */
export const bothFunctor = <F extends Kind, G extends Kind>(
  F: Functor<F>,
  G: Functor<G>,
): Functor<BothKind<F, G>> =>
  functor<BothKind<F, G>>({ fmap: (f, [fa, ga]) => [F.fmap(f, fa), G.fmap(f, ga)] });

/**
 * Runs two independent effects, so that one traversal gives two answers.
 *
 * @haskell instance (Applicative f, Applicative g) => Applicative (Product f g)
 * @example
 * import { bothApplicative, Const, constApplicative, Just, List, Maybe, Sum } from "lawful";
 *
 * const F = bothApplicative(Maybe, constApplicative(Sum));
 * List.traverse(F)((n) => [Just(-n), Const(n)], [1, 2]); // => [Just([-1, -2]), Const(3)]
 */
export const bothApplicative = <F extends Kind, G extends Kind>(
  F: Applicative<F>,
  G: Applicative<G>,
): Applicative<BothKind<F, G>> =>
  applicative<BothKind<F, G>>({
    ...bothFunctor(F, G),
    pure: (a) => [F.pure(a), G.pure(a)],
    liftA2: (f, [fa, ga], [fb, gb]) => [F.liftA2(f, fa, fb), G.liftA2(f, ga, gb)],
    liftA2Lazy: (f, [fa, ga], build) => {
      const second = once(build);
      return [F.liftA2Lazy(f, fa, () => second()[0]), G.liftA2Lazy(f, ga, () => second()[1])];
    },
  });

/**
 * Chooses on each side.
 *
 * @haskell instance (Alternative f, Alternative g) => Alternative (Product f g)
 */
export const bothAlternative = <F extends Kind, G extends Kind>(
  F: Alternative<F>,
  G: Alternative<G>,
): Alternative<BothKind<F, G>> =>
  alternative<BothKind<F, G>>({
    ...bothApplicative(F, G),
    empty: [F.empty, G.empty],
    alt: <A>(first: Both<F, G, A>, second: Both<F, G, A>) => [
      F.alt(first[0], second[0]),
      G.alt(first[1], second[1]),
    ],
    some: <A>([fa, ga]: Both<F, G, A>) => [F.some(fa), G.some(ga)],
    many: <A>([fa, ga]: Both<F, G, A>) => [F.many(fa), G.many(ga)],
  });

/**
 * Each side goes on with its own half of what the function gives.
 *
 * @haskell instance (Monad f, Monad g) => Monad (Product f g)
 */
export const bothMonad = <F extends Kind, G extends Kind>(F: Monad<F>, G: Monad<G>): Monad<BothKind<F, G>> =>
  monad<BothKind<F, G>>({
    ...bothApplicative(F, G),
    bind: <A, B>([fa, ga]: Both<F, G, A>, f: (a: A) => Both<F, G, B>) => [
      F.bind(fa, (a) => f(a)[0]),
      G.bind(ga, (a) => f(a)[1]),
    ],
    tailRec: <A, B>(step: (a: A) => Both<F, G, Either<A, B>>, seed: A) => [
      F.tailRec((a) => step(a)[0], seed),
      G.tailRec((a) => step(a)[1], seed),
    ],
  });

/**
 * Visits the first side and then the second.
 *
 * @haskell instance (Foldable f, Foldable g) => Foldable (Product f g)
 */
export const bothFoldable = <F extends Kind, G extends Kind>(
  F: Foldable<F>,
  G: Foldable<G>,
): Foldable<BothKind<F, G>> =>
  foldable<BothKind<F, G>>({
    *toIterable<A>([fa, ga]: Both<F, G, A>) {
      yield* F.toIterable(fa);
      yield* G.toIterable(ga);
    },
  });

/**
 * Traverses the first side and then the second.
 *
 * @haskell instance (Traversable f, Traversable g) => Traversable (Product f g)
 */
export const bothTraversable = <F extends Kind, G extends Kind>(
  F: Traversable<F>,
  G: Traversable<G>,
): Traversable<BothKind<F, G>> =>
  traversable<BothKind<F, G>>({
    ...bothFunctor(F, G),
    ...bothFoldable(F, G),
    traverse:
      <H extends Kind>(H: Applicative<H>) =>
      <A, B>(f: (a: A) => Of<H, B>, [fa, ga]: Both<F, G, A>) =>
        H.liftA2Lazy(
          (fb, gb) => [fb, gb],
          F.traverse(H)(f, fa),
          () => G.traverse(H)(f, ga),
        ),
  });
