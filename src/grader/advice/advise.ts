import { equals, show } from "../../core/index.ts";
import { isObject } from "../../core/internal/inspect.ts";
import type { Evidence } from "../../laws/internal/evidence.ts";
import type { Call } from "../judgement.ts";
import { problemFrom } from "../problem.ts";
import { code, descend, isFinite } from "./difference.ts";
import { neverCalled, passedAnIndex } from "./functions.ts";
import { shapeRules } from "./shapes.ts";
import { afterThrow } from "./thrown.ts";

export const FOLLOW =
  "Follow this input through your code by hand, and find the first step that is not what you meant.";

export interface Case {
  readonly statement: string;
  readonly evidence: Evidence;
  /** The calls that the law made to the learner's functions, if they are known. */
  readonly calls: readonly Call[];
  /** Whether the expected side, too, was worked out with the learner's code. */
  readonly isTwoSided: boolean;
}

/** A call that gave `undefined`, though nothing that the law deals in is `undefined`. */
function returnedNothing({ evidence, calls, isTwoSided }: Case): string | undefined {
  const empty = calls.find(({ outcome, threw }) => !threw && outcome === "undefined");
  const { inputs, sides } = evidence;
  const hasUndefined = (...values: unknown[]): boolean => show(values).includes("undefined");
  const results = evidence.calls.map(({ result }) => result);
  if (!empty || !hasUndefined(sides.got) || hasUndefined(inputs, results, isTwoSided || sides.expected))
    return undefined;
  return `\`${empty.call}\` gave \`undefined\`. Look for a missing \`return\`, or for a field or item that is not there.`;
}

function comparison({ evidence: { inputs, sides }, calls, isTwoSided }: Case): string {
  const { got, expected } = sides;
  // Past what was printed, a value may be endless.
  const way = isFinite(got) && isFinite(expected) ? descend(got, expected) : [];
  const last = way.at(-1);
  if (isTwoSided) {
    const where = last?.path ? ` They first differ at \`${last.path}\`.` : "";
    return `Both sides are worked out with your code, so either may be the wrong one.${where} ${FOLLOW}`;
  }
  if (!last) return FOLLOW;
  const same = Object.entries(inputs).find(([, input]) => input === got);
  if (same && isObject(got) && Object.keys(got).length > 1) {
    return `\`got\` is the input \`${same[0]}\` itself, unchanged. Find where your code should build a new value from it.`;
  }
  for (const difference of way) {
    const it = `\`got${difference.path}\``;
    for (const rule of shapeRules) {
      const advice = rule(difference, it);
      if (advice) return advice;
    }
  }
  if (show(last.got) === show(last.expected))
    return `The two print alike, but hold different functions or hidden values. ${FOLLOW}`;
  if (calls.length === 0 && equals(inputs, {}) && typeof got === "string" && typeof expected === "string") {
    return "`got` says what the value that you exported leads to. Read the task again with that in mind, and change the value.";
  }
  const [only, another] = calls.map(({ call }) => call);
  const what = only && !another && only.length <= 70 && !only.includes("`") ? `\`${only}\`` : "this input";
  return last.path
    ? `\`got${last.path}\` is ${code(last.got)}, and should be ${code(last.expected)}. Find the code that works out that part.`
    : `Follow ${what} through your code by hand, to see why it leads to ${code(got)} and not to ${code(expected)}.`;
}

/** What to do next about a law that failed. It says only what the values show. */
export function advise(failed: Case): string {
  const { statement, evidence, isTwoSided } = failed;
  if ("thrown" in evidence.sides) {
    const { thrown } = evidence.sides;
    const problem = problemFrom(thrown);
    return (!problem.line && returnedNothing(failed)) || (problem.advice ?? afterThrow(thrown, problem));
  }
  if (/should differ/.test(statement) && equals(evidence.inputs, {})) {
    return "Your example does not show a difference yet. Work out both sides by hand, find the step at which they could part, and change your values so that they do.";
  }
  return (
    passedAnIndex(evidence) ??
    returnedNothing(failed) ??
    ((!isTwoSided && neverCalled(evidence)) || comparison(failed))
  );
}
