import type { Applicative } from "../class/applicative.ts";
import { type Bifunctor, bifunctor } from "../class/bifunctor.ts";
import { type MonadError, monadError } from "../class/monad-error.ts";
import type { MonadFix } from "../class/monad-fix.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { mfixSingle } from "../internal/mfix.ts";
import type { Kind, Kind2, Of } from "../kind.ts";

/**
 * One of two things; by custom, an error on the `Left` or a result on the `Right`.
 *
 * @haskell data Either e a = Left e | Right a
 * @example
 * import { Either, Left, Right } from "lawful";
 *
 * const root = (n: number): Either<string, number> => (n < 0 ? Left("negative") : Right(Math.sqrt(n)));
 * root(9); // => Right(3)
 * root(-1); // => Left("negative")
 */
export type Either<E, A> =
  { readonly tag: "Left"; readonly value: E } | { readonly tag: "Right"; readonly value: A };

/**
 * `Either` with its left type fixed and its right slot open.
 *
 * @haskell Either e :: Type -> Type
 */
export interface EitherKind<E> extends Kind {
  readonly type: Either<E, this["A"]>;
}

/**
 * The left case; by custom, an error.
 *
 * @haskell Left :: e -> Either e a
 */
export const Left = <E, A = never>(value: E): Either<E, A> => ({ tag: "Left", value });

/**
 * The right case; by custom, a result.
 *
 * @haskell Right :: a -> Either e a
 */
export const Right = <A, E = never>(value: A): Either<E, A> => ({ tag: "Right", value });

/**
 * The instances of `Either` for one type of error. A sequence stops at the first `Left`.
 *
 * @haskell instance MonadError e (Either e); instance MonadFix (Either e); instance Traversable (Either e)
 * @example
 * import { Either, Left, Right } from "lawful";
 *
 * const E = Either<string>();
 * E.fmap((n) => n + 1, Right(1)); // => Right(2)
 * E.fmap((n: number) => n + 1, Left("no")); // => Left("no")
 */
export function Either<E>(): MonadError<E, EitherKind<E>> &
  MonadFix<EitherKind<E>> &
  Traversable<EitherKind<E>> {
  const fmap = <A, B>(f: (a: A) => B, ea: Either<E, A>): Either<E, B> =>
    ea.tag === "Right" ? Right(f(ea.value)) : ea;
  return {
    ...monadError<E, EitherKind<E>>({
      fmap,
      pure: Right,
      bind: (ea, f) => (ea.tag === "Right" ? f(ea.value) : ea),
      tailRec: (step, seed) => {
        let next = step(seed);
        for (; next.tag === "Right"; next = step(next.value.value)) {
          if (next.value.tag === "Right") return Right(next.value.value);
        }
        return next;
      },
      resumesOnce: true,
      throwError: Left,
      catchError: (ea, handler) => (ea.tag === "Left" ? handler(ea.value) : ea),
    }),
    mfix: mfixSingle<EitherKind<E>>(fmap),
    ...traversable<EitherKind<E>>({
      fmap,
      toIterable: (ea) => (ea.tag === "Right" ? [ea.value] : []),
      traverse:
        <F extends Kind>(F: Applicative<F>) =>
        <A, B>(f: (a: A) => Of<F, B>, ea: Either<E, A>) =>
          ea.tag === "Right" ? F.fmap(Right, f(ea.value)) : F.pure(ea),
    }),
  };
}

/**
 * Takes an `Either` apart, with one function for each case.
 *
 * @haskell either :: (e -> c) -> (a -> c) -> Either e a -> c
 */
export const either = <E, A, C>(onLeft: (e: E) => C, onRight: (a: A) => C, ea: Either<E, A>): C =>
  ea.tag === "Left" ? onLeft(ea.value) : onRight(ea.value);

/**
 * `Either` with both slots open.
 *
 * @haskell Either :: Type -> Type -> Type
 */
export interface EitherKind2 extends Kind2 {
  readonly type: Either<this["A"], this["B"]>;
}

/**
 * Maps over whichever side is there. `first` changes the error.
 *
 * @haskell instance Bifunctor Either
 */
export const eitherBifunctor: Bifunctor<EitherKind2> = /* @__PURE__ */ bifunctor<EitherKind2>({
  bimap: (f, g, ea) => (ea.tag === "Left" ? Left(f(ea.value)) : Right(g(ea.value))),
});

/**
 * Whether this is a `Left`.
 *
 * @haskell isLeft :: Either e a -> Bool
 */
export const isLeft = <E, A>(ea: Either<E, A>): ea is { readonly tag: "Left"; readonly value: E } =>
  ea.tag === "Left";

/**
 * Whether this is a `Right`.
 *
 * @haskell isRight :: Either e a -> Bool
 */
export const isRight = <E, A>(ea: Either<E, A>): ea is { readonly tag: "Right"; readonly value: A } =>
  ea.tag === "Right";

/**
 * The value on the right, or the fallback for a `Left`.
 *
 * @haskell fromRight :: a -> Either e a -> a
 */
export const fromRight = <E, A>(fallback: A, ea: Either<E, A>): A =>
  ea.tag === "Right" ? ea.value : fallback;

/**
 * The values on the left and the values on the right, each in their order.
 *
 * @haskell partitionEithers :: [Either e a] -> ([e], [a])
 * @example
 * import { Left, partitionEithers, Right } from "lawful";
 *
 * partitionEithers([Right(1), Left("no"), Right(2)]); // => [["no"], [1, 2]]
 */
export const partitionEithers = <E, A>(
  eas: readonly Either<E, A>[],
): readonly [readonly E[], readonly A[]] => [
  eas.filter(isLeft).map((left) => left.value),
  eas.filter(isRight).map((right) => right.value),
];
