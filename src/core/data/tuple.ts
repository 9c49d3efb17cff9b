import type { Applicative } from "../class/applicative.ts";
import { type Bifunctor, bifunctor } from "../class/bifunctor.ts";
import { type MonadFix, monadFix } from "../class/monad-fix.ts";
import type { Monoid } from "../class/monoid.ts";
import { type Traversable, traversable } from "../class/traversable.ts";
import { mfixSingle } from "../internal/mfix.ts";
import type { Kind, Kind2, Of } from "../kind.ts";

/**
 * Pairs with the first type fixed and the second slot open.
 *
 * @haskell (,) e :: Type -> Type
 */
export interface TupleKind<E> extends Kind {
  readonly type: readonly [E, this["A"]];
}

/**
 * The instances of pairs. The second item is the value, and the first is a note that goes with it.
 *
 * @haskell instance Traversable ((,) e)
 * @example
 * import { Tuple } from "lawful";
 *
 * Tuple<string>().fmap((n) => n * 2, ["width", 21]); // => ["width", 42]
 */
export const Tuple = <E>(): Traversable<TupleKind<E>> =>
  traversable<TupleKind<E>>({
    fmap: tupleBifunctor.second,
    toIterable: ([, a]) => [a],
    traverse:
      <F extends Kind>(F: Applicative<F>) =>
      <A, B>(f: (a: A) => Of<F, B>, [e, a]: readonly [E, A]) =>
        F.fmap((b) => [e, b], f(a)),
  });

/**
 * Pairs as a monad, whose effect is to combine the notes: a Writer with no wrapper.
 *
 * @haskell instance Monoid e => MonadFix ((,) e)
 * @example
 * import { stringMonoid, tupleMonad } from "lawful";
 *
 * tupleMonad(stringMonoid).bind(["one ", 1], (n) => ["doubled", n * 2]); // => ["one doubled", 2]
 */
export const tupleMonad = <E>(M: Monoid<E>): MonadFix<TupleKind<E>> =>
  monadFix<TupleKind<E>>({
    fmap: tupleBifunctor.second,
    pure: (a) => [M.mempty, a],
    bind: ([before, a], f) => tupleBifunctor.first((after) => M.append(before, after), f(a)),
    tailRec: (step, seed) => {
      const notes: E[] = [];
      for (let current = seed; ;) {
        const [note, next] = step(current);
        notes.push(note);
        if (next.tag === "Right") return [M.mconcat(notes), next.value];
        current = next.value;
      }
    },
    resumesOnce: true,
    mfix: mfixSingle<TupleKind<E>>(tupleBifunctor.second),
  });

/**
 * Pairs with both slots open.
 *
 * @haskell (,) :: Type -> Type -> Type
 */
export interface TupleKind2 extends Kind2 {
  readonly type: readonly [this["A"], this["B"]];
}

/**
 * Maps over either item of a pair, or both.
 *
 * @haskell instance Bifunctor (,)
 */
export const tupleBifunctor: Bifunctor<TupleKind2> = /* @__PURE__ */ bifunctor<TupleKind2>({
  bimap: (f, g, [a, b]) => [f(a), g(b)],
});

/**
 * The first item of a pair.
 *
 * @haskell fst :: (a, b) -> a
 */
export const fst = <A, B>([a]: readonly [A, B]): A => a;

/**
 * The second item of a pair.
 *
 * @haskell snd :: (a, b) -> b
 */
export const snd = <A, B>([, b]: readonly [A, B]): B => b;

/**
 * The pair the other way round.
 *
 * @haskell swap :: (a, b) -> (b, a)
 */
export const swap = <A, B>([a, b]: readonly [A, B]): readonly [B, A] => [b, a];
