import type { Applicative } from "../class/applicative.ts";
import type { MonadFail } from "../class/monad-fail.ts";
import type { MonadFix } from "../class/monad-fix.ts";
import { type MonadPlus, monadPlus } from "../class/monad-plus.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { mfixSingle } from "../internal/mfix.ts";
import type { Kind, Of } from "../kind.ts";

/**
 * A value that may be missing. Unlike `A | undefined` it nests, so `Just(Nothing)` is not `Nothing`.
 *
 * @haskell data Maybe a = Nothing | Just a
 * @example
 * import { Just, Maybe, Nothing } from "lawful";
 *
 * const describe = (age: Maybe<number>) => (age.tag === "Just" ? `${age.value} years` : "unknown");
 * describe(Just(7)); // => "7 years"
 * describe(Nothing); // => "unknown"
 */
export type Maybe<A> = { readonly tag: "Nothing" } | { readonly tag: "Just"; readonly value: A };

/**
 * `Maybe` with its slot open.
 *
 * @haskell Maybe :: Type -> Type
 */
export interface MaybeKind extends Kind {
  readonly type: Maybe<this["A"]>;
}

/**
 * A value that is present.
 *
 * @haskell Just :: a -> Maybe a
 */
export const Just = <A>(value: A): Maybe<A> => ({ tag: "Just", value });

/**
 * The missing value.
 *
 * @haskell Nothing :: Maybe a
 */
export const Nothing: Maybe<never> = { tag: "Nothing" };

const fmap = <A, B>(f: (a: A) => B, ma: Maybe<A>): Maybe<B> =>
  ma.tag === "Just" ? Just(f(ma.value)) : Nothing;

const toList = <A>(ma: Maybe<A>): readonly A[] => (ma.tag === "Just" ? [ma.value] : []);

type MaybeInstances = MonadPlus<MaybeKind> &
  MonadFail<MaybeKind> &
  MonadFix<MaybeKind> &
  Traversable<MaybeKind>;

const instances = (): MaybeInstances => ({
  ...monadPlus<MaybeKind>({
    fmap,
    pure: Just,
    bind: (ma, f) => (ma.tag === "Just" ? f(ma.value) : Nothing),
    tailRec: (step, seed) => {
      for (let next = step(seed); next.tag === "Just"; next = step(next.value.value)) {
        if (next.value.tag === "Right") return Just(next.value.value);
      }
      return Nothing;
    },
    resumesOnce: true,
    empty: Nothing,
    alt: (first, second) => (first.tag === "Just" ? first : second),
  }),
  ...traversable<MaybeKind>({
    fmap,
    toIterable: toList,
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, ma: Maybe<A>) =>
        ma.tag === "Just" ? F.fmap(Just, f(ma.value)) : F.pure(Nothing),
  }),
  fail: () => Nothing,
  mfix: mfixSingle<MaybeKind>(fmap),
});

/**
 * The instances of `Maybe`. A sequence stops at the first `Nothing`, and a choice at the first `Just`.
 *
 * @haskell instance MonadPlus Maybe; instance MonadFail Maybe; instance MonadFix Maybe; instance Traversable Maybe
 * @example
 * import { Just, Maybe, Nothing } from "lawful";
 *
 * Maybe.fmap((s) => s.length, Just("ab")); // => Just(2)
 * Maybe.alt(Nothing, Just(1)); // => Just(1)
 */
export const Maybe: MaybeInstances = /* @__PURE__ */ instances();

/**
 * Takes a `Maybe` apart: the fallback for `Nothing`, or `f` of the value.
 *
 * @haskell maybe :: b -> (a -> b) -> Maybe a -> b
 */
export const maybe = <A, B>(fallback: B, f: (a: A) => B, ma: Maybe<A>): B =>
  ma.tag === "Just" ? f(ma.value) : fallback;

/**
 * The value, or the fallback for `Nothing`.
 *
 * @haskell fromMaybe :: a -> Maybe a -> a
 */
export const fromMaybe = <A>(fallback: A, ma: Maybe<A>): A => (ma.tag === "Just" ? ma.value : fallback);

/**
 * Whether there is a value.
 *
 * @haskell isJust :: Maybe a -> Bool
 */
export const isJust = <A>(ma: Maybe<A>): ma is Extract<Maybe<A>, { tag: "Just" }> => ma.tag === "Just";

/**
 * Whether the value is missing.
 *
 * @haskell isNothing :: Maybe a -> Bool
 */
export const isNothing = <A>(ma: Maybe<A>): ma is { readonly tag: "Nothing" } => ma.tag === "Nothing";

/**
 * `Nothing` for `null` and `undefined`, and `Just` anything else.
 *
 * @haskell fromNullable :: Nullable a -> Maybe a
 * @example
 * import { fromNullable } from "lawful";
 *
 * fromNullable(new Map([["a", 0]]).get("a")); // => Just(0)
 */
export const fromNullable = <A>(a: A): Maybe<NonNullable<A>> =>
  a === null || a === undefined ? Nothing : Just(a);

/**
 * The first item of a list, if there is one.
 *
 * @haskell listToMaybe :: [a] -> Maybe a
 */
export function listToMaybe<A>(as: Iterable<A>): Maybe<A> {
  for (const a of as) return Just(a);
  return Nothing;
}

/**
 * Maps over a list and keeps the results that are there.
 *
 * @haskell mapMaybe :: (a -> Maybe b) -> [a] -> [b]
 * @example
 * import { Just, mapMaybe, Nothing } from "lawful";
 *
 * mapMaybe((n) => (n % 2 === 0 ? Just(n / 2) : Nothing), [2, 3, 4]); // => [1, 2]
 */
export const mapMaybe = <A, B>(f: (a: A) => Maybe<B>, as: readonly A[]): readonly B[] =>
  as.flatMap((a) => toList(f(a)));

/**
 * The values that are there.
 *
 * @haskell catMaybes :: [Maybe a] -> [a]
 */
export const catMaybes = <A>(mas: readonly Maybe<A>[]): readonly A[] => mas.flatMap(toList);
