import type { Monad } from "../class/monad.ts";
import type { Exit } from "../class/monad-cont.ts";
import { type MonadFail, monadFail } from "../class/monad-fail.ts";
import type { MonadPlus } from "../class/monad-plus.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { type Either, Left, Right } from "../data/either.ts";
import { Just, type Maybe, Nothing } from "../data/maybe.ts";
import { withChoice } from "../internal/choice.ts";
import { inherit, type Liftings, requireMonad } from "../internal/inherit.ts";
import { baseMonad } from "../internal/layer.ts";
import { bottomUp, push, type Stack } from "../internal/stack.ts";
import {
  advance,
  type Computation,
  inside,
  paused,
  type Position,
  recorder,
  startOf,
  type Step,
} from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/** The one operation: an effect of the base monad, which gives the branches to try in turn. */
interface Fork<M extends Kind> {
  readonly branches: () => Of<M, readonly Computation<Fork<M>, unknown>[]>;
}

/** The branches that a depth-first search has still to visit. */
type Pending<M extends Kind> = Stack<Position<Fork<M>>>;

/**
 * A list whose items come one at a time, with effects of `M` in between. The obvious definition,
 * `m [a]`, runs all of one step's effects before any of the next's, which breaks associativity
 * unless their order does not matter. This one follows each item to the end before it fetches the next.
 *
 * @haskell newtype ListT m a = ListT { uncons :: m (Maybe (a, ListT m a)) }
 * @example
 * import { ListT, monoid, runListT, runWriter, Writer } from "lawful";
 *
 * const W = Writer(monoid({ mempty: "", append: (a, b) => a + b }));
 * const T = ListT(W);
 * const visit = (names: string[]) => T.bind(T.fromList(names), (name) => T.lift(W.writer([name, name])));
 * runWriter(runListT(T.liftA2((x, y) => x + y, visit(["a", "b"]), visit(["1", "2"])))); // => [["a1", "a2", "b1", "b2"], "a12b12"]
 */
export interface ListT<M extends Kind, A> extends Computation<Fork<M>, A> {
  readonly tag: "ListT";
  readonly [baseMonad]: Monad<M>;
}

/**
 * `ListT` with its base fixed and its item slot open.
 *
 * @haskell ListT m :: Type -> Type
 */
export interface ListTKind<M extends Kind> extends Kind {
  readonly type: ListT<M, this["A"]>;
}

type Cell<M extends Kind, A> = Maybe<readonly [A, ListT<M, A>]>;

/**
 * What the dictionary of {@link ListT} has over any base.
 *
 * @haskell instance Monad m => MonadPlus (ListT m)
 */
export interface ListTMonad<M extends Kind>
  extends MonadTrans<ListTKind<M>, M>, MonadPlus<ListTKind<M>>, MonadFail<ListTKind<M>> {
  /**
   * Makes a list of a computation in the base monad that gives its first item and the others, if any.
   *
   * @haskell ListT :: m (Maybe (a, ListT m a)) -> ListT m a
   */
  readonly listT: <A>(m: Of<M, Maybe<readonly [A, ListT<M, A>]>>) => ListT<M, A>;
  /**
   * These items, with no effects.
   *
   * @haskell fromList :: Monad m => [a] -> ListT m a
   */
  readonly fromList: <A>(items: readonly A[]) => ListT<M, A>;
}

const list = <M extends Kind, A>(M: Monad<M>, step: Step<Fork<M>, A>): ListT<M, A> => ({
  tag: "ListT",
  [inside]: step,
  [baseMonad]: M,
});

/** Makes a list again of the branches that a search did not get to. */
function remainder<M extends Kind, A>(M: Monad<M>, pending: Pending<M>): ListT<M, A> {
  if (pending && !pending.below) return list(M, paused(pending.top));
  const branches = () =>
    M.pure<readonly Computation<Fork<M>, unknown>[]>(
      pending ? [list(M, paused(pending.top)), remainder(M, pending.below)] : [],
    );
  return list(M, { is: "operation", operation: { branches } });
}

/** Searches until `limit` items are found or none is left. */
function search<M extends Kind, A, B>(
  m: ListT<M, A>,
  limit: number,
  finish: (found: Stack<A>, pending: Pending<M>) => B,
): Of<M, B> {
  interface Seed {
    readonly pending: Pending<M>;
    readonly found: Stack<A>;
    readonly count: number;
  }
  const start: Seed = { pending: push(startOf("ListT", m), undefined), found: undefined, count: 0 };
  const M = m[baseMonad];

  function step({ pending, found, count }: Seed): Of<M, Either<Seed, B>> {
    if (!pending || count >= limit) return M.pure(Right(finish(found, pending)));
    const next = advance<Fork<M>, A>("ListT", pending.top);
    if (next.done) {
      return M.pure(Left({ pending: pending.below, found: push(next.value, found), count: count + 1 }));
    }
    const enqueue = (later: Pending<M>, branch: Computation<Fork<M>, unknown>) =>
      push(startOf("ListT", branch, next.rest), later);
    return M.fmap(
      (branches) => Left({ pending: branches.reduceRight(enqueue, pending.below), found, count }),
      next.operation.branches(),
    );
  }

  // Starting inside a bind lets each run of an IO or a State take the first step for itself.
  return M.bind(M.pure(start), (seed) => M.tailRec(step, seed));
}

type NotLifted = "MonadPlus" | "MonadFail" | "MonadWriter" | "MonadFix";

/**
 * The instances of `ListT` over `M`. The effects of `M` are not undone when a branch comes to nothing.
 *
 * @haskell m >>= k = ListT (uncons m >>= maybe (pure Nothing) (\(a, as) -> uncons (k a <|> (as >>= k))))
 * @example
 * import { ListT, runListT, runState, State } from "lawful";
 *
 * const T = ListT(State<number>());
 * const totals = T.bind(T.fromList([1, 2, 3]), (n) => T.state((sum) => [sum + n, sum + n]));
 * runState(runListT(totals), 0); // => [[1, 3, 6], 6]
 */
export function ListT<M extends Kind, D>(
  M: Monad<M> & D,
): ListTMonad<M> & Lifted<D, ListTKind<M>, NotLifted> {
  type T = ListTKind<M>;
  requireMonad("ListT", M);
  const { monad, perform } = recorder<T, Fork<M>>(<A>(step: Step<Fork<M>, A>) => list(M, step), false);

  const fork = <B, A>(effect: () => Of<M, B>, branches: (b: B) => readonly ListT<M, A>[]) =>
    perform<A>({ branches: () => M.fmap(branches, effect()) });
  const oneOf = <A>(branches: readonly ListT<M, A>[]) => perform<A>({ branches: () => M.pure(branches) });
  const empty = oneOf<never>([]);
  const fromCell = <A>(cell: () => Of<M, Cell<M, A>>) =>
    fork(cell, (first) => (first.tag === "Just" ? [monad.pure(first.value[0]), first.value[1]] : []));

  /** Fetches each item of `m` through `wrap`. */
  const around = <A>(m: ListT<M, A>, wrap: (fetch: Of<M, Cell<M, A>>) => Of<M, Cell<M, A>>): ListT<M, A> =>
    fromCell(() =>
      wrap(
        M.fmap(
          (first) => (first.tag === "Just" ? Just([first.value[0], around(first.value[1], wrap)]) : Nothing),
          unconsListT(m),
        ),
      ),
    );

  const liftings: Liftings<T, M> = {
    lift: <A>(ma: Of<M, A>) =>
      fork(
        () => ma,
        (a) => [monad.pure(a)],
      ),
    local:
      (B) =>
      <A>(f: (r: unknown) => unknown, m: ListT<M, A>) =>
        around(m, (fetch) => B.local(f, fetch)),
    catchError:
      (B) =>
      <A>(m: ListT<M, A>, handler: (e: unknown) => ListT<M, A>) =>
        around(m, (fetch) => B.catchError(fetch, (e) => unconsListT(handler(e)))),
    callCC:
      (B) =>
      <A>(f: (exit: Exit<T, A>) => ListT<M, A>) =>
        fromCell(() =>
          B.callCC<Cell<M, A>>((exit) =>
            unconsListT(f(<X>(a: A) => fromCell(() => exit<Cell<M, X>>(Just([a, empty]))))),
          ),
        ),
  };

  return {
    ...inherit<T, M, D, NotLifted>(monad, M, liftings),
    ...withChoice(monad, empty, (first, second) => oneOf([first, second])),
    ...monadFail<T>({ ...monad, fail: () => empty }),
    listT: <A>(m: Of<M, Cell<M, A>>) => fromCell(() => m),
    fromList: <A>(items: readonly A[]) => oneOf(items.map((item) => monad.pure(item))),
  };
}

/**
 * Runs every effect and gathers the items, or just enough to get the first `limit` of them, which
 * suits an endless list.
 *
 * @haskell toList :: Monad m => ListT m a -> m [a]
 * @example
 * import { Identity, type IdentityKind, ListT, runListT } from "lawful";
 *
 * const T = ListT(Identity);
 * const from = (n: number): ListT<IdentityKind, number> => T.alt(T.pure(n), T.bind(T.pure(n + 1), from));
 * runListT(from(1), 3); // => Identity([1, 2, 3])
 */
export const runListT = <M extends Kind, A>(m: ListT<M, A>, limit = Infinity): Of<M, readonly A[]> =>
  search(m, limit, bottomUp);

/**
 * Runs the effects as far as the first item, and gives that with the rest of the list.
 *
 * @haskell uncons :: ListT m a -> m (Maybe (a, ListT m a))
 * @example
 * import { Identity, ListT, unconsListT } from "lawful";
 *
 * unconsListT(ListT(Identity).fromList([1, 2])); // => Identity(Just([1, ListT(…)]))
 */
export const unconsListT = <M extends Kind, A>(m: ListT<M, A>): Of<M, Maybe<readonly [A, ListT<M, A>]>> =>
  search(m, 1, (found, pending) => (found ? Just([found.top, remainder(m[baseMonad], pending)]) : Nothing));
