import { type Applicative, applicative } from "../class/applicative.ts";
import { type Bifunctor, bifunctor } from "../class/bifunctor.ts";
import type { Semigroup } from "../class/semigroup.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import type { Kind, Kind2, Of } from "../kind.ts";
import { type Either, Left, Right } from "./either.ts";

/**
 * A result, or everything that is wrong. It has the shape of `Either`, with another Applicative.
 *
 * @haskell data Validation e a = Failure e | Success a
 * @example
 * import { Failure, Success, type Validation } from "lawful";
 *
 * const positive = (n: number): Validation<string, number> => (n > 0 ? Success(n) : Failure("not positive"));
 * positive(0); // => Failure("not positive")
 */
export type Validation<E, A> =
  { readonly tag: "Failure"; readonly value: E } | { readonly tag: "Success"; readonly value: A };

/**
 * `Validation` with its type of error fixed and its result slot open.
 *
 * @haskell Validation e :: Type -> Type
 */
export interface ValidationKind<E> extends Kind {
  readonly type: Validation<E, this["A"]>;
}

/**
 * `Validation` with both slots open.
 *
 * @haskell Validation :: Type -> Type -> Type
 */
export interface ValidationKind2 extends Kind2 {
  readonly type: Validation<this["A"], this["B"]>;
}

/**
 * What is wrong.
 *
 * @haskell Failure :: e -> Validation e a
 */
export const Failure = <E, A = never>(value: E): Validation<E, A> => ({ tag: "Failure", value });

/**
 * A result.
 *
 * @haskell Success :: a -> Validation e a
 */
export const Success = <A, E = never>(value: A): Validation<E, A> => ({ tag: "Success", value });

/**
 * Maps over the errors or the result, whichever is there.
 *
 * @haskell instance Bifunctor Validation
 */
export const validationBifunctor: Bifunctor<ValidationKind2> = /* @__PURE__ */ bifunctor<ValidationKind2>({
  bimap: (f, g, v) => (v.tag === "Failure" ? Failure(f(v.value)) : Success(g(v.value))),
});

/**
 * The instances of `Validation`: every check runs, and the errors are combined. There is no Monad,
 * since `bind` cannot go on after a failure and so would disagree with `ap`.
 *
 * @haskell instance Semigroup e => Applicative (Validation e); instance Traversable (Validation e)
 * @example
 * import { Failure, List, listMonoid, Success, Validation } from "lawful";
 *
 * const V = Validation(listMonoid<string>());
 * List.traverse(V)((n) => (n > 0 ? Success(n) : Failure([`${n}`])), [1, 0, -1]); // => Failure(["0", "-1"])
 */
export const Validation = <E>(
  S: Semigroup<E>,
): Applicative<ValidationKind<E>> & Traversable<ValidationKind<E>> => ({
  ...applicative<ValidationKind<E>>({
    fmap: validationBifunctor.second,
    pure: Success,
    liftA2: (f, va, vb) => {
      if (va.tag === "Failure") return vb.tag === "Failure" ? Failure(S.append(va.value, vb.value)) : va;
      return vb.tag === "Failure" ? vb : Success(f(va.value, vb.value));
    },
  }),
  ...traversable<ValidationKind<E>>({
    fmap: validationBifunctor.second,
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, v: Validation<E, A>) =>
        v.tag === "Success" ? F.fmap(Success, f(v.value)) : F.pure(v),
  }),
});

/**
 * Changes to `Either`, for a next step that depends on this result.
 *
 * @haskell validationToEither :: Validation e a -> Either e a
 */
export const validationToEither = <E, A>(v: Validation<E, A>): Either<E, A> =>
  v.tag === "Failure" ? Left(v.value) : Right(v.value);

/**
 * Changes from `Either`, so that this error can be gathered with others.
 *
 * @haskell eitherToValidation :: Either e a -> Validation e a
 */
export const eitherToValidation = <E, A>(ea: Either<E, A>): Validation<E, A> =>
  ea.tag === "Left" ? Failure(ea.value) : Success(ea.value);
