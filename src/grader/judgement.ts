import type { Output } from "./output.ts";
import type { Problem } from "./problem.ts";

/** One call that a law made to a function of the answer, on the input of its counterexample. */
export interface Call {
  /** Such as `fmap(f, Just(0))`. */
  readonly call: string;
  /** What it gave, or what it threw. */
  readonly outcome: string;
  readonly threw: boolean;
  /** How many other listed calls it was made inside. */
  readonly depth: number;
}

/** Why a law failed on its counterexample. */
export interface Trace {
  readonly calls: readonly Call[];
  /** How many more calls there were than are listed. */
  readonly omitted: number;
  /** What the answer printed for this input alone. */
  readonly printed: readonly Output[];
  /** Code that tries this input when it is run after the answer, if the input can be written down. */
  readonly trial?: string | undefined;
}

/** How one law, property or example went. */
export interface Finding {
  readonly name: string;
  readonly holds: boolean;
  /** One line if it held, and the counterexample if not. */
  readonly text: string;
  /** The line of the answer that threw, if one did. */
  readonly line?: number | undefined;
  /** Whether the law failed because something threw, which is often the echo of a type error. */
  readonly threw?: boolean;
  /** How the two sides differ or why it threw, and what to do next. Code in it is between backticks. */
  readonly advice?: string | undefined;
  readonly trace?: Trace | undefined;
}

/** How an answer behaved. A `problem` kept it from being tested to the end. */
export interface Judgement {
  readonly findings: readonly Finding[];
  readonly problem?: Problem | undefined;
}

/** A failure on fresh inputs that is no one law's. */
export const freshProblem = (message: string): Finding => ({
  name: "Fresh inputs",
  holds: false,
  text: `✗ Fresh inputs: ${message}`,
});
