import type { Monad } from "../class/monad.ts";
import { type Exit, type MonadCont, monadCont } from "../class/monad-cont.ts";
import type { MonadReader } from "../class/monad-reader.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { type Either, Left, Right } from "../data/either.ts";
import { inherit, requireMonad } from "../internal/inherit.ts";
import { baseMonad } from "../internal/layer.ts";
import { push } from "../internal/stack.ts";
import {
  advance,
  answer,
  type Computation,
  inside,
  type Position,
  recorder,
  type Rest,
  startOf,
} from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/** Given the rest of the run, an operation says where to go on from, or gives the final answer. */
// `R` is both taken and given, which TypeScript can miss in a recursive type. So `ContT` says `in out`.
interface Control<R, M extends Kind> {
  readonly given: (rest: Rest<Control<R, M>>) => Of<M, Next<R, M>>;
}

type Next<R, M extends Kind> = Either<Position<Control<R, M>>, R>;

/**
 * A computation that is handed what comes after it, as a function from its result to a computation
 * of `M` with the final answer `R`.
 *
 * @haskell newtype ContT r m a = ContT { runContT :: (a -> m r) -> m r }
 * @example
 * import { ContT, execWriter, monoid, runContT, Writer } from "lawful";
 *
 * const W = Writer(monoid({ mempty: "", append: (a, b) => a + b }));
 * const T = ContT<undefined>()(W);
 * const file = T.contT<string>((use) => W.apSecond(W.tell("open, "), W.apFirst(use("text"), W.tell(", close"))));
 * execWriter(runContT(file, W.tell)); // => "open, text, close"
 */
export interface ContT<in out R, M extends Kind, A> extends Computation<Control<R, M>, A> {
  readonly tag: "ContT";
  readonly [baseMonad]: Monad<M>;
}

/**
 * `ContT` with its final answer and base fixed and its result slot open.
 *
 * @haskell ContT r m :: Type -> Type
 */
export interface ContTKind<R, M extends Kind> extends Kind {
  readonly type: ContT<R, M, this["A"]>;
}

/**
 * What the dictionary of {@link ContT} has over any base.
 *
 * @haskell instance MonadCont (ContT r m)
 */
export interface ContTMonad<R, M extends Kind>
  extends MonadTrans<ContTKind<R, M>, M>, MonadCont<ContTKind<R, M>> {
  /**
   * Makes a computation of a function that takes the continuation. Over a base that runs at once,
   * such as Maybe, each `contT` in a run holds a few frames of the call stack.
   *
   * @haskell ContT :: ((a -> m r) -> m r) -> ContT r m a
   */
  readonly contT: <A>(f: (k: (a: A) => Of<M, R>) => Of<M, R>) => ContT<R, M, A>;
  /**
   * Bounds the continuation that a `shiftT` or `contT` inside `m` is handed.
   *
   * @haskell resetT :: Monad m => ContT r m r -> ContT r' m r
   */
  readonly resetT: <A>(m: ContT<A, M, A>) => ContT<R, M, A>;
  /**
   * Hands `f` the continuation as far as the nearest `resetT`, whose result `f` then gives.
   *
   * @haskell shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
   */
  readonly shiftT: <A>(f: (k: (a: A) => Of<M, R>) => ContT<R, M, R>) => ContT<R, M, A>;
}

function runFrom<R, M extends Kind>(M: Monad<M>, start: Position<Control<R, M>>): Of<M, R> {
  type At = Position<Control<R, M>>;
  const step = (at: At): Of<M, Next<R, M>> => {
    const next = advance<Control<R, M>, R>("ContT", at);
    return next.done ? M.pure(Right(next.value)) : next.operation.given(next.rest);
  };
  // Starting inside a bind lets each run of an IO or a State take the first step for itself.
  return M.bind(M.pure(start), (at) => M.tailRec(step, at));
}

type NotLifted = "MonadCont" | "MonadWriter" | "MonadError" | "MonadPlus" | "MonadFix";

/**
 * The instances of `ContT` for one type of final answer, over `M`. As in Haskell it inherits no
 * MonadWriter, MonadError, MonadPlus or MonadFix: a part of it cannot be run without all that follows.
 *
 * @haskell m >>= f = ContT (\k -> runContT m (\a -> runContT (f a) k))
 * @example
 * import { ContT, evalContT, runState, State } from "lawful";
 *
 * const T = ContT<string>()(State<number>());
 * const early = T.callCC<string>((exit) => T.apSecond(T.put(1), T.apFirst(exit("left"), T.put(2))));
 * runState(evalContT(early), 0); // => ["left", 1]
 */
export const ContT =
  <R>() =>
  <M extends Kind, D>(M: Monad<M> & D): ContTMonad<R, M> & Lifted<D, ContTKind<R, M>, NotLifted> => {
    type T = ContTKind<R, M>;
    requireMonad("ContT", M);
    const { monad, perform } = recorder<T, Control<R, M>>(
      (step) => ({ tag: "ContT", [inside]: step, [baseMonad]: M }),
      false,
    );
    const goTo = (at: Position<Control<R, M>>) => M.pure<Next<R, M>>(Left(at));

    const lift = <A>(ma: Of<M, A>) =>
      perform<A>({ given: (rest) => M.fmap((a) => Left(answer(a, rest)), ma) });

    const contT = <A>(f: (k: (a: A) => Of<M, R>) => Of<M, R>) =>
      perform<A>({
        given: (rest) =>
          M.fmap(
            Right,
            f((a) => runFrom(M, answer(a, rest))),
          ),
      });

    const callCC = <A>(f: (exit: Exit<T, A>) => ContT<R, M, A>) =>
      perform<A>({
        given: (rest) => {
          const exit = <B>(a: A) => perform<B>({ given: () => goTo(answer(a, rest)) });
          return goTo(startOf("ContT", f(exit), rest));
        },
      });

    // What follows `m` runs inside the base's `local` too, so the old environment is put back for it.
    const local =
      (B: MonadReader<unknown, M>) =>
      <A>(f: (r: unknown) => unknown, m: ContT<R, M, A>) =>
        contT<A>((k) =>
          B.bind(B.ask, (outer) =>
            B.local(
              f,
              runContT(m, (a) => B.local(() => outer, k(a))),
            ),
          ),
        );

    return {
      ...inherit<T, M, D, NotLifted>(monad, M, { lift, local }),
      ...monadCont<T>({ ...monad, callCC }),
      contT,
      resetT: <A>(m: ContT<A, M, A>) => monad.bind(monad.pure(m), (inner) => lift(evalContT(inner))),
      shiftT: <A>(f: (k: (a: A) => Of<M, R>) => ContT<R, M, R>) => contT<A>((k) => evalContT(f(k))),
    };
  };

/**
 * Gives the computation of the base monad, with `k` as the last continuation.
 *
 * @haskell runContT :: ContT r m a -> (a -> m r) -> m r
 */
export function runContT<R, M extends Kind, A>(m: ContT<R, M, A>, k: (a: A) => NoInfer<Of<M, R>>): Of<M, R> {
  const last = (a: A): Computation<Control<R, M>, never> => ({
    tag: "ContT",
    [inside]: { is: "operation", operation: { given: () => m[baseMonad].fmap(Right, k(a)) } },
  });
  const start = startOf("ContT", m, push(last, undefined));
  return runFrom(m[baseMonad], start);
}

/**
 * Gives the computation of the base monad, taking the result as the final answer.
 *
 * @haskell evalContT :: Monad m => ContT r m r -> m r
 */
export const evalContT = <R, M extends Kind>(m: ContT<R, M, NoInfer<R>>): Of<M, R> =>
  runContT<R, M, R>(m, (r) => m[baseMonad].pure(r));
