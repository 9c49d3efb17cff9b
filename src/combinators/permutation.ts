import {
  type Alternative,
  type Applicative,
  applicative,
  Just,
  type Kind,
  type Maybe,
  Nothing,
  type Of,
} from "../core/index.ts";
import { push, type Stack, topDown } from "../core/internal/stack.ts";
import { choice } from "./choice.ts";

const INSIDES: unique symbol = /* @__PURE__ */ Symbol("permutation");

interface Part<F extends Kind> {
  readonly action: Of<F, unknown>;
  readonly fallback: Maybe<unknown>;
}

/**
 * Actions that may come in any order, each at most once. Their results are combined in the order in
 * which they were written, whatever order they came in.
 *
 * @haskell data Permutation m a
 * @example
 * import { Permutation, runPermutation, toPermutation } from "lawful/combinators";
 * import * as P from "lawful/parser";
 *
 * const part = toPermutation(P.Parser);
 * const pair = Permutation<P.ParserKind>().liftA2((c, n) => [c, n], part(P.letterChar), part(P.decimal));
 * P.parse(runPermutation(P.Parser)(pair), "input", "7a"); // => Right(["a", 7])
 */
export interface Permutation<F extends Kind, A> {
  readonly tag: "Permutation";
  readonly [INSIDES]: {
    readonly parts: readonly Part<F>[];
    /** Makes the result from one value for each part. */
    readonly build: (values: readonly unknown[]) => A;
  };
}

/**
 * `Permutation` with its action type fixed and its slot open.
 *
 * @haskell Permutation m :: Type -> Type
 */
export interface PermutationKind<F extends Kind> extends Kind {
  readonly type: Permutation<F, this["A"]>;
}

const permutation = <F extends Kind, A>(
  parts: readonly Part<F>[],
  build: (values: readonly unknown[]) => A,
): Permutation<F, A> => ({ tag: "Permutation", [INSIDES]: { parts, build } });

/**
 * Combines the parts of a permutation.
 *
 * @haskell instance Applicative (Permutation m)
 */
export const Permutation = <F extends Kind>(): Applicative<PermutationKind<F>> =>
  applicative<PermutationKind<F>>({
    pure: (a) => permutation([], () => a),
    liftA2: (f, { [INSIDES]: left }, { [INSIDES]: right }) =>
      permutation(left.parts.concat(right.parts), (values) =>
        f(left.build(values.slice(0, left.parts.length)), right.build(values.slice(left.parts.length))),
      ),
  });

// The one value is the result of `action` or the fallback, and both are an `A`.
const single = <F extends Kind, A>(action: Of<F, unknown>, fallback: Maybe<A>): Permutation<F, A> =>
  permutation([{ action, fallback }], ([value]) => value as A);

/**
 * A part that must be there once.
 *
 * @haskell toPermutation :: Alternative m => m a -> Permutation m a
 */
export const toPermutation =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(p: Of<F, A>): Permutation<F, A> =>
    single(
      F.fmap((a) => a, p),
      Nothing,
    );

/**
 * A part that may be left out, and is then `fallback`.
 *
 * @haskell toPermutationWithDefault :: Alternative m => a -> m a -> Permutation m a
 */
export const toPermutationWithDefault =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(fallback: A, p: Of<F, A>): Permutation<F, A> =>
    single(
      F.fmap((a) => a, p),
      Just(fallback),
    );

/**
 * Runs the parts in any order, with `sep` between each two. As in Haskell, a `sep` after the last part
 * is not left for what follows: it is read, and then no part can be found.
 *
 * @haskell intercalateEffect :: Alternative m => m b -> Permutation m a -> m a
 */
export const intercalateEffect =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(sep: Of<F, unknown>, { [INSIDES]: { parts, build } }: Permutation<F, A>): Of<F, A> => {
    type Found = Stack<readonly [slot: number, value: unknown]>;
    type Pending = readonly (Part<F> & { readonly slot: number })[];
    // Many orders lead to the same parts being left, and they share one action.
    const known = new Map<string, Of<F, Found>>();

    function after(pending: Pending): Of<F, Found> {
      const key = pending.map(({ slot }) => slot).join();
      const action = known.get(key) ?? anyOrder(pending, sep);
      known.set(key, action);
      return action;
    }

    function anyOrder(pending: Pending, before: Of<F, unknown>): Of<F, Found> {
      const branches = pending.map((part) =>
        F.liftA2Lazy(
          (value, found) => push([part.slot, value], found),
          part.action,
          () => after(pending.filter((other) => other !== part)),
        ),
      );
      const next = F.apSecond(before, choice(F)(branches));
      const mayStop = pending.every(({ fallback }) => fallback.tag === "Just");
      return mayStop ? F.alt(next, F.pure(undefined)) : next;
    }

    function finish(found: Found): A {
      const values = parts.map(({ fallback }) => (fallback.tag === "Just" ? fallback.value : undefined));
      for (const [slot, value] of topDown(found)) values[slot] = value;
      return build(values);
    }

    return F.fmap(
      finish,
      anyOrder(
        parts.map((part, slot) => ({ ...part, slot })),
        F.pure(undefined),
      ),
    );
  };

/**
 * Runs the parts in any order. At each point it tries, as written, those that have not yet come.
 *
 * @haskell runPermutation :: Alternative m => Permutation m a -> m a
 */
export const runPermutation =
  <F extends Kind>(F: Alternative<F>) =>
  <A>(parts: Permutation<F, A>): Of<F, A> =>
    intercalateEffect(F)(F.pure(undefined), parts);
