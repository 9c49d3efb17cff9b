// Code that knows a type only by its dictionary.
import * as L from "lawful";
import { Do, Just, Left, List, Nothing, Right } from "lawful";
import type { Either, Kind, Kind2, Maybe, Of, Of2 } from "lawful";
import * as C from "lawful/combinators";
import type { TableHeader } from "lawful/markup";
import { expectTypeOf } from "vitest";

declare function needs<A>(value: A): void;

export function slips<M extends Kind, G extends Kind, A, B>(
  M: L.MonadPlus<M>,
  G: L.Monad<G>,
  [a, ma, f]: [A, Of<M, A>, (a: A) => Of<M, B>],
): void {
  // @ts-expect-error a plain value
  needs<Of<M, string>>(42);
  // @ts-expect-error a value of one particular kind
  needs<Of<M, A>>(Just(a));
  // @ts-expect-error fmap for bind
  needs<Of<M, B>>(M.fmap(f, ma));
  // @ts-expect-error a forgotten pure
  M.bind(ma, (a) => a);
  // @ts-expect-error a pure too many
  needs<Of<M, B>>(M.bind(ma, (a) => M.pure(f(a))));
  // @ts-expect-error the arguments are swapped
  M.bind(f, ma);
  // @ts-expect-error another kind
  needs<Of<G, A>>(ma);
  // @ts-expect-error another kind's dictionary
  G.fmap((a) => a, ma);
  // @ts-expect-error the layers are the other way round
  needs<Of<M, Of<G, A>>>(G.pure(ma));
  // @ts-expect-error something else is in the slot
  needs<Of<M, B>>(ma);
  // @ts-expect-error what is in the slot may be missing
  needs<Of<M, A>>(M.pure<A | undefined>(a));
  // @ts-expect-error an action is not its result
  needs<A>(ma);
  // @ts-expect-error a kind need not be an object
  needs<object>(ma);
  // @ts-expect-error fmap for traverse
  needs<Of<M, readonly B[]>>(List.fmap(f, [a]));
  // @ts-expect-error a combinator gives a list
  needs<Of<M, A>>(C.sepBy(M)(ma, ma));
  Do(M, function* ($) {
    // @ts-expect-error a block runs one monad
    return yield* $(G.pure(a));
  });
}

export function inferred<M extends Kind, E, A, B>(
  M: L.MonadPlus<M>,
  [ma, f, tried]: [Of<M, A>, (a: A) => Of<M, B>, Of<M, Either<E, A>>],
): void {
  M.fmap((a) => expectTypeOf([a]).toEqualTypeOf<A[]>(), ma);
  needs<Of<M, A>>(M.empty);
  needs<Of<M, unknown>>(ma);
  needs<Of<M, B>>(L.join(M)(M.fmap(f, ma)));
  needs<Of<M, readonly [A, B]>>(M.bind(ma, (a) => M.fmap((b) => [a, b], f(a))));
  needs<Of<M, Maybe<A>>>(M.alt(M.fmap(Just, ma), M.pure(Nothing)));
  needs<Of<M, Either<E, B>>>(
    M.bind(tried, (e) => (e.tag === "Left" ? M.pure(e) : M.fmap(Right, f(e.value)))),
  );
  needs<Of<M, string>>(M.tailRec((n) => M.pure(n > 0 ? Left(n - 1) : Right("done")), 3));
}

export function contravariant<F extends Kind>(F: L.Contravariant<F>, text: Of<F, string>): void {
  needs<Of<F, number>>(F.contramap((n) => n.toFixed(), text));
  // @ts-expect-error the function goes the way of an fmap
  F.contramap((s: string) => s.length, text);
}

export function twoSlots<P extends Kind2, Q extends Kind2, A, B, C>(
  P: L.Arrow<P>,
  [ab, bc]: [Of2<P, A, B>, Of2<P, B, C>],
  [takesAnything, holdsNoFirst]: [Of2<P, unknown, B>, Of2<P, never, B>],
): void {
  needs<Of2<P, A, C>>(P.compose(bc, ab));
  // An Arrow's first slot may narrow, and a Bifunctor's may widen.
  needs<Of2<P, A, B>>(takesAnything);
  needs<Of2<P, A, B>>(holdsNoFirst);
  // @ts-expect-error a plain function needs arr
  needs<Of2<P, A, A>>((a: A) => a);
  // @ts-expect-error the arrows do not meet in this order
  P.compose(ab, bc);
  // @ts-expect-error another kind
  needs<Of2<Q, A, B>>(ab);
  // @ts-expect-error another first slot
  needs<Of2<P, C, B>>(ab);
  // @ts-expect-error another second slot
  needs<Of2<P, A, C>>(ab);
}

declare function some<A>(): A;

export function overAnyBase<M extends Kind, G extends Kind, X, Y>(M: L.Monad<M>): void {
  // @ts-expect-error another error
  needs<L.ExceptT<X, M, 1>>(some<L.ExceptT<Y, M, 1>>());
  // @ts-expect-error another state
  needs<L.StateT<X, M, 1>>(some<L.StateT<Y, M, 1>>());
  // @ts-expect-error another answer
  needs<L.ContT<X, M, 1>>(some<L.ContT<Y, M, 1>>());
  // @ts-expect-error another environment
  needs<L.ReaderT<X, M, 1>>(some<L.ReaderT<Y, M, 1>>());
  // @ts-expect-error another log
  needs<L.WriterT<X, M, 1>>(some<L.WriterT<Y, M, 1>>());
  // @ts-expect-error the environment and the state are swapped
  needs<L.RWST<X, string, Y, M, 1>>(some<L.RWST<Y, string, X, M, 1>>());
  // @ts-expect-error another base
  needs<L.MaybeT<M, X>>(some<L.MaybeT<G, X>>());
  // @ts-expect-error other instructions
  needs<L.Free<M, X>>(some<L.Free<G, X>>());
  // @ts-expect-error an operator of another parser
  needs<C.Operator<M, X>>(some<C.Operator<G, X>>());
  // @ts-expect-error an operator on other terms
  needs<C.Operator<M, X>>(some<C.Operator<M, Y>>());
  // @ts-expect-error a header in another functor
  needs<TableHeader<M>>(some<TableHeader<G>>());
  // @ts-expect-error a Kleisli arrow gives an action
  needs<Of2<L.KleisliKind<M>, X, X>>((x: X) => x);
  // @ts-expect-error an action of the base needs lift
  L.StateT<X>()(M).bind(some<L.StateT<X, M, Y>>(), M.pure);
}

// Data with keys like a Kind's own does not disturb inference.
type Grades<A> = { readonly A: A; readonly F: A };
interface GradesKind extends Kind {
  readonly type: Grades<this["A"]>;
}
declare function blank<F extends Kind, A>(fa: Of<F, A>, F: L.Functor<F>): Of<F, undefined>;
expectTypeOf(blank({ A: 1, F: 2 }, some<L.Functor<GradesKind>>())).toEqualTypeOf<Grades<undefined>>();
