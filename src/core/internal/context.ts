// State, Reader and Writer all hand a context from step to step: the state, the environment, or the
// log so far. Keeping `local` and `listen` to such steps lets them nest to any depth.
import type { Monad } from "../class/monad.ts";
import { type MonadReader, monadReader } from "../class/monad-reader.ts";
import { type MonadWriter, monadWriter } from "../class/monad-writer.ts";
import type { Monoid } from "../class/monoid.ts";
import type { Kind, Of } from "../kind.ts";
import { knot } from "./knot.ts";
import { bottomUp, push, type Stack } from "./stack.ts";
import { advance, answer, type Computation, startOf } from "./steps.ts";

/** An operation that gives a result and the next context. */
export type Transition<C, A = unknown> = (context: C) => readonly [A, C];

/** How a monad makes a computation of a transition. */
export type Update<M extends Kind, C> = <A>(transition: Transition<C, A>) => Of<M, A>;

export function runTransitions<C, A>(
  tag: string,
  m: Computation<Transition<C>, A>,
  initial: C,
): readonly [A, C] {
  let context = initial;
  let next = advance<Transition<C>, A>(tag, startOf(tag, m));
  while (!next.done) {
    const [result, changed] = next.operation(context);
    context = changed;
    next = advance(tag, answer(result, next.rest));
  }
  return [next.value, context];
}

/** Haskell's `mfix` for a transition: `f` gets a thunk that reads the result once there is one. */
export function fixTransition<C, A>(
  tag: string,
  f: (result: () => A) => Computation<Transition<C>, A>,
): Transition<C, A> {
  return (context) => {
    const self = knot<A>("mfix");
    const [a, next] = runTransitions(tag, f(self.get), context);
    return [self.tie(a), next];
  };
}

/** MonadReader for a monad whose context is the environment. `local` changes it, then puts it back. */
export function environmentReader<R, M extends Kind>(M: Monad<M>, update: Update<M, R>): MonadReader<R, M> {
  return monadReader<R, M>({
    ...M,
    asks: <A>(f: (r: R) => A) => update((r) => [f(r), r]),
    local: <A>(f: (r: R) => R, m: Of<M, A>) =>
      M.bind(
        update((outer) => [outer, f(outer)]),
        (outer) => M.bind(m, (a) => update(() => [a, outer])),
      ),
  });
}

/** What has been told so far. Appending piece by piece could copy the log each time, so it waits. */
export type Log<W> = Stack<W>;

export const monoidOfLog = /* @__PURE__ */ Symbol("monoid");

export const combineLog = <W>(W: Monoid<W>, log: Log<W>): W => W.mconcat(bottomUp(log));

/** MonadWriter for a monad whose context is a {@link Log}. */
export function logWriter<W, M extends Kind>(
  W: Monoid<W>,
  M: Monad<M>,
  update: Update<M, Log<W>>,
): MonadWriter<W, M> {
  /** Runs `m` with an empty log. `finish` chooses the result, and what to add to the outer log. */
  const apart = <A, B>(m: Of<M, A>, finish: (a: A, w: W) => readonly [B, W]): Of<M, B> =>
    M.bind(
      update((outer) => [outer, undefined]),
      (outer) =>
        M.bind(m, (a) =>
          update((inner) => {
            const [b, w] = finish(a, combineLog(W, inner));
            return [b, push(w, outer)];
          }),
        ),
    );

  return monadWriter<W, M>({
    ...M,
    writer: <A>([a, w]: readonly [A, W]) => update((log) => [a, push(w, log)]),
    listen: <A>(m: Of<M, A>) => apart(m, (a, w) => [[a, w], w]),
    pass: <A>(m: Of<M, readonly [A, (w: W) => W]>) => apart(m, ([a, f], w) => [a, f(w)]),
  });
}
