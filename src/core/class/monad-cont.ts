import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * The way out of a `callCC`: `exit(a)` abandons what was to follow, and makes `a` the result of the
 * `callCC`. It gives no result of its own, so it fits wherever a computation is wanted.
 *
 * @haskell forall b. a -> m b
 */
export type Exit<M extends Kind, A> = <B = never>(a: A) => Of<M, B>;

/**
 * A {@link Monad} in which a computation can get hold of what comes after it, and jump there.
 *
 * Laws (`monadContLaws`):
 * - unused exit: `callCC(() => m)` equals `m`
 * - exit gives the result: `callCC(exit => exit(a))` equals `pure(a)`
 * - exit abandons the rest: `callCC(exit => bind(exit(a), k))` equals `callCC(exit => exit(a))`
 *
 * @haskell class Monad m => MonadCont m
 * @example
 * import { Cont, Do, evalCont } from "lawful";
 *
 * const C = Cont<string>();
 * const firstLong = C.callCC<string>((exit) =>
 *   Do(C, function* ($) {
 *     for (const word of ["a", "long", "longer"]) if (word.length > 3) yield* $(exit(word));
 *     return "none";
 *   }),
 * );
 * evalCont(firstLong); // => "long"
 */
export interface MonadCont<M extends Kind> extends Monad<M> {
  /**
   * Calls `f` with an {@link Exit}. TypeScript cannot infer `A` from the calls of `exit`, so name it
   * unless the place where the result goes does: `callCC<number>(...)`.
   *
   * @haskell callCC :: MonadCont m => ((a -> m b) -> m a) -> m a
   */
  readonly callCC: <A>(f: (exit: Exit<M, A>) => Of<M, A>) => Of<M, A>;
}

/**
 * What {@link monadCont} needs: a Monad's definition and `callCC`.
 *
 * @haskell {-# MINIMAL callCC #-}
 */
export type MonadContDefinition<M extends Kind> = MonadDefinition<M> & Pick<MonadCont<M>, "callCC">;

/**
 * Makes a {@link MonadCont} from a Monad and `callCC`.
 *
 * @haskell instance MonadCont m where callCC = ...
 * @example
 * import { type Kind, monadCont } from "lawful";
 *
 * interface CallbackKind extends Kind {
 *   readonly type: (k: (a: this["A"]) => string) => string;
 * }
 * const M = monadCont<CallbackKind>({
 *   pure: (a) => (k) => k(a),
 *   bind: (m, f) => (k) => m((a) => f(a)(k)),
 *   callCC: (f) => (k) => f((a) => () => k(a))(k),
 * });
 * M.callCC<number>((exit) => M.apSecond(exit(1), M.pure(2)))(String); // => "1"
 */
export const monadCont = <M extends Kind>(definition: MonadContDefinition<M>): MonadCont<M> => ({
  ...monad(definition),
  callCC: definition.callCC,
});
