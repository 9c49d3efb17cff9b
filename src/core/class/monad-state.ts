import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} that can read and replace a state of type `S`.
 *
 * Laws (`monadStateLaws`), where `;` is `apSecond`:
 * - put then put: `put(s); put(t)` equals `put(t)`
 * - put then get: `put(s); get` equals `put(s); pure(s)`
 * - get then put: `bind(get, put)` equals `pure(undefined)`
 * - get then get: `bind(get, s => bind(get, t => k(s, t)))` equals `bind(get, s => k(s, s))`
 * - state: `state(f)` gets the state, puts the one that `f` makes of it, and gives `f`'s result
 *
 * @haskell class Monad m => MonadState s m | m -> s
 * @example
 * import { type Kind, Maybe, type MonadState, runState, runStateT, State, StateT } from "lawful";
 *
 * const fresh = <M extends Kind>(M: MonadState<number, M>) => M.state((n) => [`x${n}`, n + 1]);
 *
 * runState(fresh(State<number>()), 0); // => ["x0", 1]
 * runStateT(fresh(StateT<number>()(Maybe)), 7); // => Just(["x7", 8])
 */
export interface MonadState<S, M extends Kind> extends Monad<M> {
  /**
   * Gives the state.
   *
   * @haskell get :: MonadState s m => m s
   */
  readonly get: Of<M, S>;
  /**
   * Replaces the state.
   *
   * @haskell put :: MonadState s m => s -> m ()
   */
  readonly put: (s: S) => Of<M, undefined>;
  /**
   * Makes a computation of a function from the state to a result and the next state.
   *
   * @haskell state :: MonadState s m => (s -> (a, s)) -> m a
   */
  readonly state: <A>(f: (s: S) => readonly [A, S]) => Of<M, A>;
  /**
   * Changes the state with `f`. It is strict, like Haskell's `modify'`.
   *
   * @haskell modify :: MonadState s m => (s -> s) -> m ()
   */
  readonly modify: (f: (s: S) => S) => Of<M, undefined>;
  /**
   * Gives what `f` makes of the state.
   *
   * @haskell gets :: MonadState s m => (s -> a) -> m a
   */
  readonly gets: <A>(f: (s: S) => A) => Of<M, A>;
}

/**
 * What {@link monadState} needs: a Monad's definition, and either `state` or both `get` and `put`.
 * Any other member that is given replaces the derived one.
 *
 * @haskell {-# MINIMAL state | get, put #-}
 */
export type MonadStateDefinition<S, M extends Kind> = MonadDefinition<M> &
  Partial<MonadState<S, M>> &
  (Pick<MonadState<S, M>, "state"> | Pick<MonadState<S, M>, "get" | "put">);

/**
 * Makes a {@link MonadState} from a Monad and either `state` or both `get` and `put`.
 *
 * @haskell instance MonadState s m where get = ...; put = ...
 * @example
 * import { IO, type IOKind, monadState, runIO } from "lawful";
 *
 * let cell = 1;
 * const Cell = monadState<number, IOKind>({
 *   ...IO,
 *   get: IO.sync(() => cell),
 *   put: (n) => IO.sync(() => void (cell = n)),
 * });
 * runIO(Cell.apSecond(Cell.modify((n) => n * 10), Cell.get)); // => 10
 */
export function monadState<S, M extends Kind>(definition: MonadStateDefinition<S, M>): MonadState<S, M> {
  const given: Partial<MonadState<S, M>> = definition;
  if (!given.state && !("get" in given && given.put)) {
    throw new TypeError("A MonadState needs either state, or both get and put.");
  }
  const M = monad(definition);
  const state: MonadState<S, M>["state"] =
    given.state ??
    (<A>(f: (s: S) => readonly [A, S]) =>
      M.bind(get, (s) => {
        const [a, next] = f(s);
        return M.fmap(() => a, put(next));
      }));
  const get: Of<M, S> = given.get ?? state((s) => [s, s]);
  const put = given.put ?? ((s: S) => state(() => [undefined, s]));
  return {
    ...M,
    get,
    put,
    state,
    modify: given.modify ?? ((f) => state((s) => [undefined, f(s)])),
    gets: given.gets ?? (<A>(f: (s: S) => A) => M.fmap(f, get)),
  };
}
