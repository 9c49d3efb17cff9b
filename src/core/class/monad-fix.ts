import { knot } from "../internal/knot.ts";
import type { Kind, Of } from "../kind.ts";
import { type Monad, monad, type MonadDefinition } from "./monad.ts";

/**
 * A {@link Monad} in which a result can refer to itself, while its effect happens only once.
 *
 * Laws (`monadFixLaws`):
 * - purity: `mfix(self => pure(h(self)))` equals `pure(fix(h))`
 * - left shrinking: an effect that does not use `self` can move out to the left of `mfix`
 * - sliding: a strict `fmap(h, …)` at the end of the body can move round to its start
 * - nesting: `mfix(x => mfix(y => f(x, y)))` equals `mfix(x => f(x, x))`
 *
 * @haskell class Monad m => MonadFix m
 * @example
 * import { Just, Maybe } from "lawful";
 *
 * interface Ring {
 *   readonly label: string;
 *   readonly next: () => Ring;
 * }
 * const ring = Maybe.mfix<Ring>((self) => Just({ label: "a", next: self }));
 * Maybe.fmap((r) => r.next().next().label, ring); // => Just("a")
 */
export interface MonadFix<M extends Kind> extends Monad<M> {
  /**
   * Runs `f` on its own eventual result. That comes as a thunk, since JavaScript is strict; calling
   * it before there is a result throws, where Haskell would loop.
   *
   * @haskell mfix :: MonadFix m => (a -> m a) -> m a
   */
  readonly mfix: <A>(f: (self: () => A) => Of<M, A>) => Of<M, A>;
}

/**
 * Makes a {@link MonadFix} from `pure`, `bind` and `mfix`.
 *
 * @haskell instance MonadFix m where mfix = ...
 */
export const monadFix = <M extends Kind>(
  definition: MonadDefinition<M> & Pick<MonadFix<M>, "mfix">,
): MonadFix<M> => ({
  ...monad(definition),
  mfix: definition.mfix,
});

/**
 * A value defined in terms of itself. `self` may be called once `f` has returned.
 *
 * @haskell fix :: (a -> a) -> a
 * @example
 * import { fix } from "lawful";
 *
 * const factorial = fix<(n: number) => number>((self) => (n) => (n === 0 ? 1 : n * self()(n - 1)));
 * factorial(5); // => 120
 */
export function fix<A>(f: (self: () => A) => A): A {
  const self = knot<A>("fix");
  return self.tie(f(self.get));
}
