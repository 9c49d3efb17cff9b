// IdentityT, MaybeT, ExceptT, ReaderT, WriterT, StateT and RWST do at most two things on top of their
// base: hand a context `C` from step to step, and stop early for a reason `X`. So they share one loop,
// and one way to lift each class.
import type { Monad } from "../class/monad.ts";
import type { Exit } from "../class/monad-cont.ts";
import { type Either, Left, Right } from "../data/either.ts";
import { id } from "../function.ts";
import type { Kind, Of } from "../kind.ts";
import type { Update } from "./context.ts";
import { type Liftings, requireMonad } from "./inherit.ts";
import { advance, answer, type Computation, type Position, recorder, startOf, type Step } from "./steps.ts";

export const baseMonad = /* @__PURE__ */ Symbol("base");

/** Why a computation stopped, or its result and the next context. */
export type Outcome<C, X, A> = Either<X, readonly [A, C]>;

export type Action<C, X, M extends Kind, A = unknown, Next = C> = (context: C) => Of<M, Outcome<Next, X, A>>;

/**
 * A transformer's computation carries the dictionary of its base, so that running it needs no other.
 * `Next` is the context as it is handed on. It leaves an environment `unknown`, so that a computation
 * that reads less fits where more is on offer.
 */
export interface Layered<C, X, M extends Kind, A, Next = C> extends Computation<
  Action<C, X, M, unknown, Next>,
  A
> {
  readonly [baseMonad]: Monad<M>;
}

/** Runs `m` in its base's `tailRec`, and gives what `finish` makes of the outcome. */
export function runLayer<C, X, M extends Kind, A, B>(
  tag: string,
  m: Layered<C, X, M, A, unknown>,
  initial: C,
  finish: (outcome: Outcome<C, X, A>) => B,
): Of<M, B> {
  type Seed = readonly [Position<Action<C, X, M>>, C];
  // Whatever its `Next` says, a whole computation hands on the type of context that it was given.
  const start: Seed = [startOf(tag, m as Layered<C, X, M, A>), initial];
  const M = m[baseMonad];

  function step([at, context]: Seed): Of<M, Either<Seed, B>> {
    const next = advance<Action<C, X, M>, A>(tag, at);
    if (next.done) return M.pure(Right(finish(Right([next.value, context]))));
    return M.fmap(
      (outcome) =>
        outcome.tag === "Left"
          ? Right(finish(outcome))
          : Left([answer(outcome.value[0], next.rest), outcome.value[1]]),
      next.operation(context),
    );
  }

  // Starting inside a bind lets each run of an IO or a State take the first step for itself.
  return M.bind(M.pure(start), (seed) => M.tailRec(step, seed));
}

type Rewrite = (log: unknown) => unknown;

export interface LayerDefinition<T extends Kind, C, X, M extends Kind> {
  readonly base: Monad<M>;
  readonly tag: string;
  readonly wrap: <A>(step: Step<Action<C, X, M>, A>) => Of<T, A>;
  /** The context after a jump out of `callCC`; by default, the one in which it was entered. */
  readonly afterJump?: (entered: C, jumped: C) => C;
}

export interface Layer<T extends Kind, C, X, M extends Kind> {
  readonly monad: Monad<T>;
  /** Makes a computation of a base computation, given how to read its result as an outcome. */
  readonly fromBase: <B, A>(
    run: (context: C) => Of<M, B>,
    read: (b: B, context: C) => Outcome<C, X, A>,
  ) => Of<T, A>;
  readonly update: Update<T, C>;
  readonly stop: <A>(reason: X) => Of<T, A>;
  /** Runs `m`, and if that stops, `handler` from the context in which `m` began. */
  readonly recover: <A>(m: Of<T, A>, handler: (reason: X) => Of<T, A>) => Of<T, A>;
  readonly liftings: Liftings<T, M>;
}

export function layer<T extends Kind, C, X, M extends Kind>(
  definition: LayerDefinition<T, C, X, M>,
): Layer<T, C, X, M> {
  requireMonad(definition.tag, definition.base);
  type Out<A> = Outcome<C, X, A>;
  const { base: M, afterJump = (entered: C) => entered } = definition;
  const steps = recorder(definition.wrap, M.resumesOnce);
  const T = steps.monad;
  // The casts hold for every T made by `wrap`, which a Kind has no way to promise.
  const perform = <A>(action: Action<C, X, M, A>): Of<T, A> => steps.perform(action as Action<C, X, M>);
  const run = <A>(m: Of<T, A>, context: C): Of<M, Out<A>> =>
    runLayer(definition.tag, m as Layered<C, X, M, A>, context, id);
  const fromBase = <B, A>(from: (context: C) => Of<M, B>, read: (b: B, context: C) => Out<A>) =>
    perform((context) => M.fmap((b) => read(b, context), from(context)));

  const liftings: Liftings<T, M> = {
    lift: <A>(ma: Of<M, A>) =>
      fromBase(
        () => ma,
        (a, context) => Right([a, context]),
      ),

    local:
      (B) =>
      <A>(f: (r: unknown) => unknown, m: Of<T, A>) =>
        perform((context) => B.local(f, run(m, context))),

    listen:
      (B) =>
      <A>(m: Of<T, A>) =>
        fromBase(
          (context) => B.listen(run(m, context)),
          ([outcome, w]) =>
            outcome.tag === "Left" ? outcome : Right([[outcome.value[0], w], outcome.value[1]]),
        ),

    pass:
      (B) =>
      <A>(m: Of<T, readonly [A, Rewrite]>) => {
        const split = (outcome: Out<readonly [A, Rewrite]>): readonly [Out<A>, Rewrite] => {
          if (outcome.tag === "Left") return [outcome, id];
          const [[a, rewrite], context] = outcome.value;
          return [Right([a, context]), rewrite];
        };
        return perform((context) => B.pass(M.fmap(split, run(m, context))));
      },

    catchError:
      (B) =>
      <A>(m: Of<T, A>, handler: (e: unknown) => Of<T, A>) =>
        perform((context) => B.catchError(run(m, context), (e) => run(handler(e), context))),

    callCC:
      (B) =>
      <A>(f: (exit: Exit<T, A>) => Of<T, A>) =>
        perform((entered) =>
          B.callCC<Out<A>>((exit) =>
            run(
              f(<Y>(a: A) => perform((jumped) => exit<Out<Y>>(Right([a, afterJump(entered, jumped)])))),
              entered,
            ),
          ),
        ),

    alt:
      (B) =>
      <A>(first: Of<T, A>, second: Of<T, A>) =>
        perform((context) => {
          const tried = run(first, context);
          // Over Maybe, running `second` does all its work at once. If the base hands `tried` back even
          // when offered a success, it has no use for `second`, which Haskell would never evaluate.
          if (B.alt(tried, B.pure(undefined)) === tried) return tried;
          return B.alt(tried, run(second, context));
        }),

    mfix:
      (B) =>
      <A>(f: (result: () => A) => Of<T, A>) => {
        const resultOf = (outcome: Out<A>): A => {
          if (outcome.tag === "Right") return outcome.value[0];
          throw new Error("The result of mfix was read, but the computation stopped without one.");
        };
        return perform((context) =>
          B.mfix<Out<A>>((outcome) =>
            run(
              f(() => resultOf(outcome())),
              context,
            ),
          ),
        );
      },
  };

  return {
    monad: T,
    fromBase,
    liftings,
    update: <A>(transition: (context: C) => readonly [A, C]) =>
      perform((context) => M.pure(Right(transition(context)))),
    stop: <A>(reason: X) => perform(() => M.pure<Out<A>>(Left(reason))),
    // The handler runs after the inner run has ended, so that a retry loop does not deepen the stack.
    recover: <A>(m: Of<T, A>, handler: (reason: X) => Of<T, A>) =>
      T.bind(
        fromBase<Out<A>, Either<X, A>>(
          (context) => run(m, context),
          (outcome, context) =>
            Right(outcome.tag === "Left" ? [outcome, context] : [Right(outcome.value[0]), outcome.value[1]]),
        ),
        (tried) => (tried.tag === "Left" ? handler(tried.value) : T.pure(tried.value)),
      ),
  };
}
