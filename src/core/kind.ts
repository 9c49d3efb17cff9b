/**
 * A type with one slot left open, such as `Maybe` or `Either<string, _>`. Extend it and write the
 * type in terms of `this["A"]`; nothing has to be registered.
 *
 * @haskell Type -> Type
 * @example
 * import type { Kind, Of } from "lawful";
 *
 * interface SetKind extends Kind {
 *   readonly type: ReadonlySet<this["A"]>;
 * }
 * const primes: Of<SetKind, number> = new Set([2, 3]);
 * primes.size; // => 2
 */
export interface Kind {
  readonly A: unknown;
  readonly type: unknown;
}

/**
 * Fills the slot of a {@link Kind}: `Of<MaybeKind, number>` is `Maybe<number>`. While `F` is generic, only
 * another `Of<F, …>` fits it, so a value has to come from a dictionary or from the caller.
 *
 * @haskell f a
 * @example
 * import { Just, type MaybeKind, type Of } from "lawful";
 *
 * const age: Of<MaybeKind, number> = Just(7);
 * age; // => Just(7)
 */
export type Of<F extends Kind, A> = F extends { readonly type: unknown }
  ? (F & { readonly A: A })["type"]
  : // No kind gets here, but while `F` is generic TypeScript compares two `Of`s by both branches, and the first
    // alone fits anything. Inference reads these keys too, so they are ones that no data is likely to have.
    { readonly openKind: F; readonly openSlot: A };

/**
 * A type with two slots left open, such as `Either` or a function. Write the type in terms of
 * `this["A"]` and `this["B"]`.
 *
 * @haskell Type -> Type -> Type
 * @example
 * import type { Kind2, Of2 } from "lawful";
 *
 * interface TableKind extends Kind2 {
 *   readonly type: ReadonlyMap<this["A"], this["B"]>;
 * }
 * const ages: Of2<TableKind, string, number> = new Map([["Ada", 36]]);
 * ages.get("Ada"); // => 36
 */
export interface Kind2 {
  readonly A: unknown;
  readonly B: unknown;
  readonly type: unknown;
}

/**
 * Fills both slots of a {@link Kind2}: `Of2<EitherKind2, string, number>` is `Either<string, number>`.
 *
 * @haskell p a b
 * @example
 * import { type EitherKind2, type Of2, Right } from "lawful";
 *
 * const age: Of2<EitherKind2, string, number> = Right(7);
 * age; // => Right(7)
 */
export type Of2<P extends Kind2, A, B> = P extends { readonly type: unknown }
  ? (P & { readonly A: A; readonly B: B })["type"]
  : // As in `Of`. A method's parameter may vary either way: an Arrow consumes its `A`, and a Bifunctor holds it.
    { readonly openKind: P; openFirstSlot(a: A): void; readonly openSecondSlot: B };
