// JavaScript has no tail calls, so a `bind` that calls its function overflows on a long chain. Here
// `bind` only records what is to be done, and one loop, `advance`, works through the record.
import { type Monad, monad } from "../class/monad.ts";
import type { Kind, Of } from "../kind.ts";
import { show } from "../show.ts";
import { isObject } from "./inspect.ts";
import { push, type Stack } from "./stack.ts";

export const inside = /* @__PURE__ */ Symbol("inside");

/** A recorded computation with a result of type `A`. Each monad brings its own operations, `Op`. */
export interface Computation<Op, A> {
  readonly tag: string;
  readonly [inside]: Step<Op, A>;
}

/** A function given to `bind`. Only the step before it knows the type of its argument. */
type Continuation<Op> = (result: never) => Computation<Op, unknown>;

/** All that is left to do. It is immutable, so List and Cont can go back to it as often as they like. */
export type Rest<Op> = Stack<Continuation<Op>>;

/** A point in a run: a step to take, and what comes after it. */
export interface Position<Op> {
  readonly step: Step<Op, unknown>;
  readonly rest: Rest<Op>;
}

export type Step<Op, A> =
  | { readonly is: "pure"; readonly value: A }
  | { readonly is: "operation"; readonly operation: Op }
  | { readonly is: "bind"; readonly first: Computation<Op, unknown>; readonly next: Continuation<Op> }
  | { readonly is: "paused"; readonly at: Position<Op> };

export type Progress<Op, A> =
  | { readonly done: true; readonly value: A }
  | { readonly done: false; readonly operation: Op; readonly rest: Rest<Op> };

/** The point at which `m` is about to run, followed by `rest`. */
export function startOf<Op>(tag: string, m: Computation<Op, unknown>, rest?: Rest<Op>): Position<Op> {
  return { step: stepOf(tag, m), rest };
}

/** The point at which an operation has just given `value`. */
export const answer = <Op>(value: unknown, rest: Rest<Op>): Position<Op> => ({
  step: { is: "pure", value },
  rest,
});

/** Makes a step of what is left of a run, so that it can be handed out as a computation. */
export const paused = <Op, A>(at: Position<Op>): Step<Op, A> => ({ is: "paused", at });

function stepOf<Op>(tag: string, m: Computation<Op, unknown> | undefined): Step<Op, unknown> {
  if (m?.tag === tag) return m[inside];
  throw new TypeError(
    `Expected a computation of ${tag}, but got ${show(m)}. ` +
      "A plain value needs pure, and a computation of an inner monad needs lift.",
  );
}

/** Works through `pure` and `bind` as far as the next operation, or the end. */
export function advance<Op, A>(tag: string, from: Position<Op>): Progress<Op, A> {
  let { step, rest } = from;
  for (;;) {
    switch (step.is) {
      case "bind":
        rest = push(step.next, rest);
        step = stepOf(tag, step.first);
        break;
      case "pure":
        // The casts restore what the type of `bind` checked when the steps were recorded.
        if (rest === undefined) return { done: true, value: step.value as A };
        step = stepOf(tag, rest.top(step.value as never));
        rest = rest.below;
        break;
      case "operation":
        return { done: false, operation: step.operation, rest };
      case "paused":
        rest = stackOnto(tag, step.at.rest, rest);
        step = step.at.step;
    }
  }
}

/** Joins two stacks in constant time, by moving one function now and the others when they are due. */
function stackOnto<Op>(tag: string, upper: Rest<Op>, lower: Rest<Op>): Rest<Op> {
  if (upper === undefined || lower === undefined) return upper ?? lower;
  const { top, below } = upper;
  const others: Continuation<Op> = (value) => ({ tag, [inside]: paused(answer(value, below)) });
  return push(top, below === undefined ? lower : push(others, lower));
}

/** A Monad whose computations are recorded steps, and the way to make a step of an operation. */
export interface Recorder<M extends Kind, Op> {
  readonly monad: Monad<M>;
  /** The caller vouches that the operation gives an `A`. */
  readonly perform: <A>(operation: Op) => Of<M, A>;
}

/** `wrap` puts a step inside the type that `M` stands for. */
export function recorder<M extends Kind, Op>(
  wrap: <A>(step: Step<Op, A>) => Of<M, A>,
  resumesOnce: boolean,
): Recorder<M, Op> {
  const pure = <A>(value: A) => wrap<A>({ is: "pure", value });
  // Every Of<M, A> comes from `wrap` and so is a Computation, which a Kind has no way to promise.
  const bind = <A, B>(first: Of<M, A>, next: (a: A) => Of<M, B>) =>
    wrap({ is: "bind", first, next } as Step<Op, B>);
  // The derived one remembers `mb`, which would keep every step of a long traversal in memory.
  const liftA2Lazy = <A, B, C>(f: (a: A, b: B) => C, ma: Of<M, A>, mb: () => Of<M, B>) =>
    bind(ma, (a) => bind(mb(), (b) => pure(f(a, b))));
  return {
    monad: monad<M>({ pure, bind, liftA2Lazy, resumesOnce }),
    perform: <A>(operation: Op) => wrap<A>({ is: "operation", operation }),
  };
}

/** Whether `m` was made by `pure`, and so is known to succeed. */
export const isPure = (m: unknown): boolean => isObject(m) && isObject(m[inside]) && m[inside].is === "pure";
