import type { Monad } from "./class/monad.ts";
import { type Either, Left, Right } from "./data/either.ts";
import { bottomUp, push, type Stack } from "./internal/stack.ts";
import type { Kind, Of } from "./kind.ts";

/**
 * The `$` of a {@link Do} block: `yield* $(ma)` runs `ma` and gives its result.
 *
 * @haskell x <- ma
 */
export type Bind<M extends Kind> = <A>(ma: Of<M, A>) => Generator<Of<M, unknown>, A, unknown>;

/** A point at which the block waits for a result. `live` is handed to the first one that arrives. */
interface Pause<G> {
  live: G | undefined;
  readonly results: Stack<unknown>;
}

/** Where the block is to go on from: its start, or a pause and the result that it waited for. */
type Resumption<G> = { readonly pause: Pause<G>; readonly result: unknown } | undefined;

function* $<M extends Kind, A>(ma: Of<M, A>): Generator<Of<M, unknown>, A, unknown> {
  // Do answers each yield with that action's own result, which a generator's type cannot express.
  return (yield ma) as A;
}

/**
 * Do-notation for any monad: each `yield* $(ma)` is a `bind`, and what the block returns goes
 * through `pure`. Loops are as stack-safe as the monad's `tailRec`.
 *
 * A generator cannot be copied, so when a monad resumes more than once (List, Cont) the block is
 * run again from the top with the earlier results filled in. In such a monad it must not change
 * anything outside itself.
 *
 * @haskell do { x <- ma; ...; pure result }
 * @example
 * import { Do, List } from "lawful";
 *
 * const squares = Do(List, function* ($) {
 *   const file = yield* $(["a", "b"]);
 *   const rank = yield* $([1, 2]);
 *   return file + rank;
 * });
 * squares; // => ["a1", "a2", "b1", "b2"]
 */
export function Do<M extends Kind, A>(
  M: Monad<M>,
  block: ($: Bind<M>) => Generator<NoInfer<Of<M, unknown>>, A, unknown>,
): Of<M, A> {
  type Running = ReturnType<typeof block>;
  type Next = Either<Resumption<Running>, A>;

  function claim(pause: Pause<Running>): Running {
    const { live } = pause;
    pause.live = undefined;
    if (live) return live;
    if (M.resumesOnce) throw new Error("Do was resumed twice by a monad whose resumesOnce is true.");
    const replayed = block($);
    replayed.next();
    for (const result of bottomUp(pause.results)) replayed.next(result);
    return replayed;
  }

  function step(from: Resumption<Running>): Of<M, Next> {
    const running = from ? claim(from.pause) : block($);
    const next = running.next(from?.result);
    if (next.done) return M.pure(Right(next.value));
    const results = from && !M.resumesOnce ? push(from.result, from.pause.results) : undefined;
    const pause = { live: running, results };
    return M.fmap((result) => Left({ pause, result }), next.value);
  }

  // Starting inside a bind gives each run of a State, IO or parser a generator of its own.
  return M.bind(M.pure(undefined), () => M.tailRec(step, undefined));
}
