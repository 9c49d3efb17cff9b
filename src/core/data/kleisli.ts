import type { ArrowApply } from "../class/arrow-apply.ts";
import { type ArrowChoice, arrowChoice } from "../class/arrow-choice.ts";
import { type ArrowLoop, arrowLoop } from "../class/arrow-loop.ts";
import { type ArrowPlus, arrowPlus } from "../class/arrow-plus.ts";
import type { MonadFix } from "../class/monad-fix.ts";
import { composeKleisli } from "../class/monad-functions.ts";
import type { MonadPlus } from "../class/monad-plus.ts";
import type { Monad } from "../class/monad.ts";
import type { Kind, Kind2, Of } from "../kind.ts";
import { type Either, Left } from "./either.ts";
import { fst } from "./tuple.ts";

type Step<M extends Kind, A, B> = (a: A) => Of<M, B>;

/**
 * Functions that have an effect in `M`, with the input and the result open. There is no wrapper.
 *
 * @haskell newtype Kleisli m a b = Kleisli (a -> m b)
 * @example
 * import { Just, type KleisliKind, type MaybeKind, Nothing, type Of2 } from "lawful";
 *
 * const root: Of2<KleisliKind<MaybeKind>, number, number> = (n) => (n < 0 ? Nothing : Just(Math.sqrt(n)));
 * root(9); // => Just(3)
 */
export interface KleisliKind<M extends Kind> extends Kind2 {
  readonly type: Step<M, this["A"], this["B"]>;
}

/**
 * Every monad gives an arrow. As with plain functions, each composition adds a level of calls.
 *
 * @haskell instance Monad m => ArrowChoice (Kleisli m); instance Monad m => ArrowApply (Kleisli m)
 * @example
 * import { Kleisli, List } from "lawful";
 *
 * Kleisli(List).fanout((n: number) => [n, -n], (n: number) => [`${n}`])(1); // => [[1, "1"], [-1, "1"]]
 */
export const Kleisli = <M extends Kind>(
  M: Monad<M>,
): ArrowChoice<KleisliKind<M>> & ArrowApply<KleisliKind<M>> => ({
  ...arrowChoice<KleisliKind<M>>({
    compose: <A, B, C>(g: Step<M, B, C>, f: Step<M, A, B>) => composeKleisli(M)(f, g),
    arr: (f) => (a) => M.pure(f(a)),
    first:
      <A, B, C>(f: Step<M, A, B>) =>
      ([a, c]: readonly [A, C]) =>
        M.fmap((b) => [b, c], f(a)),
    left:
      <A, B, C>(f: Step<M, A, B>) =>
      (e: Either<A, C>) =>
        e.tag === "Left" ? M.fmap(Left, f(e.value)) : M.pure(e),
  }),
  app:
    () =>
    ([f, a]) =>
      f(a),
});

/**
 * Failure and choice, from the monad's `empty` and `alt`.
 *
 * @haskell instance MonadPlus m => ArrowPlus (Kleisli m)
 */
export const kleisliArrowPlus = <M extends Kind>(M: MonadPlus<M>): ArrowPlus<KleisliKind<M>> =>
  arrowPlus<KleisliKind<M>>({
    ...Kleisli(M),
    zeroArrow: () => () => M.empty,
    plus:
      <A, B>(f: Step<M, A, B>, g: Step<M, A, B>) =>
      (a: A) =>
        M.alt(f(a), g(a)),
  });

/**
 * Feedback, from the monad's `mfix`. An effect cannot depend on the feedback, which does not exist
 * until the effects have run.
 *
 * @haskell instance MonadFix m => ArrowLoop (Kleisli m)
 */
export const kleisliArrowLoop = <M extends Kind>(M: MonadFix<M>): ArrowLoop<KleisliKind<M>> =>
  arrowLoop<KleisliKind<M>>({
    ...Kleisli(M),
    loop:
      <A, B, D>(f: Step<M, readonly [A, () => D], readonly [B, D]>) =>
      (a: A) =>
        M.fmap(
          fst<B, D>,
          M.mfix((self) => f([a, () => self()[1]])),
        ),
  });
