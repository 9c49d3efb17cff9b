// What the grader needs to explain a counterexample, kept out of the exports of lawful/laws.
import type { GeneratedCall } from "./generated-function.ts";

export interface Sides {
  expected?: unknown;
  got?: unknown;
  thrown?: unknown;
}

/** The values behind a counterexample's text. */
export interface Evidence {
  readonly definition: { readonly got: unknown; readonly expected: unknown; readonly observe?: unknown };
  readonly inputs: object;
  /** How fast-check finds these inputs again. */
  readonly path: string;
  readonly sides: Sides;
  readonly calls: readonly GeneratedCall[];
  /** How many of `calls` the expected side made, unless it threw. */
  readonly callsByExpected: number | undefined;
}

/** Keyed by the counterexample. */
export const evidence = /* @__PURE__ */ new WeakMap<object, Evidence>();

/** A request to work out a law once, on the inputs of an earlier counterexample. */
export interface Reopening {
  readonly path: string;
  readonly onStart: (inputs: object) => void;
  /** Called between the expected side and the other. */
  readonly onTurn: () => void;
}

let request: Reopening | undefined;

/** Gives the request once only, since a side of a law may check laws of its own. */
export function reopening(): Reopening | undefined {
  const taken = request;
  request = undefined;
  return taken;
}

/** The request goes by this side door because a check may wrap a law's `check` and drop its options. */
export function reopen<Result>(law: { readonly check: () => Result }, how: Reopening): Result {
  request = how;
  try {
    return law.check();
  } finally {
    request = undefined;
  }
}
