import type { Monad } from "../class/monad.ts";
import { type MonadState, monadState } from "../class/monad-state.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import { Right } from "../data/either.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

/**
 * A computation of `M` that reads and changes a state of type `S`. The state travels inside `M`'s
 * result, so when `M` fails and recovers, the changes made on the failed path are forgotten.
 *
 * @haskell newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
 * @example
 * import { Just, Maybe, Nothing, runStateT, StateT } from "lawful";
 *
 * const Parser = StateT<string>()(Maybe);
 * const digit = Parser.stateT((text) => (/^\d/.test(text) ? Just([Number(text[0]), text.slice(1)]) : Nothing));
 * runStateT(Parser.some(digit), "42nd"); // => Just([[4, 2], "nd"])
 */
export interface StateT<S, M extends Kind, A> extends Layered<S, never, M, A> {
  readonly tag: "StateT";
}

/**
 * `StateT` with its state and base fixed and its result slot open.
 *
 * @haskell StateT s m :: Type -> Type
 */
export interface StateTKind<S, M extends Kind> extends Kind {
  readonly type: StateT<S, M, this["A"]>;
}

/**
 * What the dictionary of {@link StateT} has over any base.
 *
 * @haskell instance Monad m => MonadState s (StateT s m)
 */
export interface StateTMonad<S, M extends Kind>
  extends MonadTrans<StateTKind<S, M>, M>, MonadState<S, StateTKind<S, M>> {
  /**
   * Makes a computation of a function from the state to a result and the next state, in the base monad.
   *
   * @haskell StateT :: (s -> m (a, s)) -> StateT s m a
   */
  readonly stateT: <A>(f: (s: S) => Of<M, readonly [A, S]>) => StateT<S, M, A>;
}

/**
 * The instances of `StateT` for one type of state, over `M`.
 *
 * @haskell m >>= k = StateT (\s -> runStateT m s >>= \(a, s') -> runStateT (k a) s')
 * @example
 * import { Either, runStateT, StateT } from "lawful";
 *
 * const T = StateT<number>()(Either<string>());
 * const failed = T.apSecond(T.put(1), T.throwError<number>("stop"));
 * runStateT(T.catchError(failed, () => T.get), 0); // => Right([0, 0])
 */
export const StateT =
  <S>() =>
  <M extends Kind, D>(M: Monad<M> & D): StateTMonad<S, M> & Lifted<D, StateTKind<S, M>, "MonadState"> => {
    type T = StateTKind<S, M>;
    const { monad, liftings, fromBase, update } = layer<T, S, never, M>({
      tag: "StateT",
      base: M,
      wrap: (step) => ({ tag: "StateT", [inside]: step, [baseMonad]: M }),
      afterJump: (_entered, jumped) => jumped,
    });
    return {
      ...inherit<T, M, D, "MonadState">(monad, M, liftings),
      ...monadState<S, T>({ ...monad, state: update }),
      stateT: <A>(f: (s: S) => Of<M, readonly [A, S]>) => fromBase(f, (pair) => Right(pair)),
    };
  };

/**
 * Gives the computation of the base monad from an initial state, with the result and the final state.
 *
 * @haskell runStateT :: StateT s m a -> s -> m (a, s)
 */
export const runStateT = <S, M extends Kind, A>(
  m: StateT<S, M, A>,
  initial: NoInfer<S>,
): Of<M, readonly [A, S]> => runLayer("StateT", m, initial, (outcome) => outcome.value);

/**
 * `runStateT`, keeping only the result.
 *
 * @haskell evalStateT :: Monad m => StateT s m a -> s -> m a
 */
export const evalStateT = <S, M extends Kind, A>(m: StateT<S, M, A>, initial: NoInfer<S>): Of<M, A> =>
  runLayer("StateT", m, initial, (outcome) => outcome.value[0]);

/**
 * `runStateT`, keeping only the final state.
 *
 * @haskell execStateT :: Monad m => StateT s m a -> s -> m s
 */
export const execStateT = <S, M extends Kind, A>(m: StateT<S, M, A>, initial: NoInfer<S>): Of<M, S> =>
  runLayer("StateT", m, initial, (outcome) => outcome.value[1]);
