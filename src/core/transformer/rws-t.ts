import type { Monad } from "../class/monad.ts";
import type { MonadReader } from "../class/monad-reader.ts";
import { type MonadState, monadState } from "../class/monad-state.ts";
import type { MonadTrans } from "../class/monad-trans.ts";
import type { MonadWriter } from "../class/monad-writer.ts";
import type { Monoid } from "../class/monoid.ts";
import { Right } from "../data/either.ts";
import {
  combineLog,
  environmentReader,
  type Log,
  logWriter,
  monoidOfLog,
  type Transition,
} from "../internal/context.ts";
import { inherit } from "../internal/inherit.ts";
import { baseMonad, layer, type Layered, runLayer } from "../internal/layer.ts";
import { push } from "../internal/stack.ts";
import { inside } from "../internal/steps.ts";
import type { Kind, Of } from "../kind.ts";
import type { Lifted } from "./lifted.ts";

interface Context<R, W, S> {
  readonly environment: R;
  readonly log: Log<W>;
  readonly state: S;
}

/**
 * `ReaderT`, `WriterT` and `StateT` in one layer.
 *
 * @haskell newtype RWST r w s m a = RWST { runRWST :: r -> s -> m (a, s, w) }
 * @example
 * import { Do, Identity, monoid, runRWST, RWST } from "lawful";
 *
 * const T = RWST<number, string, number>(monoid({ mempty: "", append: (a, b) => a + b }))(Identity);
 * const tick = Do(T, function* ($) {
 *   const stride = yield* $(T.ask);
 *   yield* $(T.modify((n) => n + stride));
 *   yield* $(T.tell("tick"));
 *   return true;
 * });
 * runRWST(tick, 5, 100); // => Identity([true, 105, "tick"])
 */
export interface RWST<R, W, S, M extends Kind, A> extends Layered<
  Context<R, W, S>,
  never,
  M,
  A,
  Context<unknown, W, S>
> {
  readonly tag: "RWST";
  readonly [monoidOfLog]: Monoid<W>;
}

/**
 * `RWST` with everything fixed but its result slot.
 *
 * @haskell RWST r w s m :: Type -> Type
 */
export interface RWSTKind<R, W, S, M extends Kind> extends Kind {
  readonly type: RWST<R, W, S, M, this["A"]>;
}

/**
 * What the dictionary of {@link RWST} has over any base.
 *
 * @haskell instance (Monoid w, Monad m) => MonadRWS r w s (RWST r w s m)
 */
export interface RWSTMonad<R, W, S, M extends Kind>
  extends
    MonadTrans<RWSTKind<R, W, S, M>, M>,
    MonadReader<R, RWSTKind<R, W, S, M>>,
    MonadWriter<W, RWSTKind<R, W, S, M>>,
    MonadState<S, RWSTKind<R, W, S, M>> {
  /**
   * Makes a computation of a function from the environment and the state to a result, the next
   * state and a log, in the base monad.
   *
   * @haskell RWST :: (r -> s -> m (a, s, w)) -> RWST r w s m a
   */
  readonly rwsT: <A>(f: (r: R, s: S) => Of<M, readonly [A, S, W]>) => RWST<R, W, S, M, A>;
}

type Own = "MonadReader" | "MonadWriter" | "MonadState";

/**
 * The instances of `RWST` for one environment, monoid and state, over `M`.
 *
 * @haskell m >>= k = RWST (\r s -> do (a, t, v) <- runRWST m r s; (b, u, w) <- runRWST (k a) r t; pure (b, u, v <> w))
 * @example
 * import { Just, Maybe, monoid, runRWST, RWST } from "lawful";
 *
 * const T = RWST<number, string, number>(monoid({ mempty: "", append: (a, b) => a + b }))(Maybe);
 * const scale = T.rwsT((factor, n) => Just([n, n * factor, "*"]));
 * runRWST(T.apSecond(scale, scale), 3, 1); // => Just([3, 9, "**"])
 */
export const RWST =
  <R, W, S>(W: Monoid<W>) =>
  <M extends Kind, D>(M: Monad<M> & D): RWSTMonad<R, W, S, M> & Lifted<D, RWSTKind<R, W, S, M>, Own> => {
    type T = RWSTKind<R, W, S, M>;
    type C = Context<R, W, S>;
    const { monad, liftings, fromBase, update } = layer<T, C, never, M>({
      tag: "RWST",
      base: M,
      wrap: (step) => ({ tag: "RWST", [inside]: step, [baseMonad]: M, [monoidOfLog]: W }),
      afterJump: (entered, { state }) => ({ ...entered, state }),
    });

    const updatePart =
      <Part extends keyof C>(part: Part) =>
      <A>(transition: Transition<C[Part], A>) =>
        update((context) => {
          const [a, changed] = transition(context[part]);
          return [a, { ...context, [part]: changed }];
        });

    return {
      ...inherit<T, M, D, Own>(monad, M, liftings),
      ...environmentReader(monad, updatePart("environment")),
      ...logWriter(W, monad, updatePart("log")),
      ...monadState<S, T>({ ...monad, state: updatePart("state") }),
      rwsT: <A>(f: (r: R, s: S) => Of<M, readonly [A, S, W]>) =>
        fromBase(
          ({ environment, state }) => f(environment, state),
          ([a, state, w], { environment, log }) => Right([a, { environment, log: push(w, log), state }]),
        ),
    };
  };

function runWith<R, W, S, M extends Kind, A, B>(
  m: RWST<R, W, S, M, A>,
  environment: R,
  state: S,
  finish: (a: A, s: S, w: W) => B,
): Of<M, B> {
  return runLayer<Context<R, W, S>, never, M, A, B>(
    "RWST",
    m,
    { environment, log: undefined, state },
    ({ value: [a, last] }) => finish(a, last.state, combineLog(m[monoidOfLog], last.log)),
  );
}

/**
 * Gives the computation of the base monad, with the result, the final state and the log.
 *
 * @haskell runRWST :: RWST r w s m a -> r -> s -> m (a, s, w)
 */
export const runRWST = <R, W, S, M extends Kind, A>(
  m: RWST<R, W, S, M, A>,
  environment: NoInfer<R>,
  initial: NoInfer<S>,
): Of<M, readonly [A, S, W]> => runWith(m, environment, initial, (a, s, w) => [a, s, w]);

/**
 * `runRWST`, keeping the result and the log.
 *
 * @haskell evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
 */
export const evalRWST = <R, W, S, M extends Kind, A>(
  m: RWST<R, W, S, M, A>,
  environment: NoInfer<R>,
  initial: NoInfer<S>,
): Of<M, readonly [A, W]> => runWith(m, environment, initial, (a, _, w) => [a, w]);

/**
 * `runRWST`, keeping the final state and the log.
 *
 * @haskell execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
 */
export const execRWST = <R, W, S, M extends Kind, A>(
  m: RWST<R, W, S, M, A>,
  environment: NoInfer<R>,
  initial: NoInfer<S>,
): Of<M, readonly [S, W]> => runWith(m, environment, initial, (_, s, w) => [s, w]);
