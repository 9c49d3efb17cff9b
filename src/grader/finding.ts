import { formatResult, type LawResult } from "../laws/index.ts";
import { evidence } from "../laws/internal/evidence.ts";
import { advise, FOLLOW } from "./advice/advise.ts";
import { withPlainNames } from "./errors/names.ts";
import type { Finding, Trace } from "./judgement.ts";
import { clip } from "./limits.ts";
import { problemFrom } from "./problem.ts";

/** What was learnt by working a failed law out again. */
export interface Insight {
  readonly trace: Trace;
  /** Whether the expected side, too, was worked out with the learner's code. */
  readonly isTwoSided: boolean;
}

function adviceOn({ statement, counterexample }: LawResult, insight: Insight | undefined): string {
  const found = counterexample && evidence.get(counterexample);
  const { trace, isTwoSided = false } = insight ?? {};
  try {
    return found ? advise({ statement, evidence: found, calls: trace?.calls ?? [], isTwoSided }) : FOLLOW;
  } catch {
    // The learner's values can throw when they are read.
    return FOLLOW;
  }
}

export function findingFrom(result: LawResult, insight?: Insight): Finding {
  const { name, counterexample } = result;
  if (!counterexample) return { name, holds: true, text: clip(formatResult(result)) };
  const { inputs, expected, got } = counterexample;
  const thrown = counterexample.error && problemFrom(counterexample.error.thrown);
  const error = thrown && {
    error: { thrown, message: thrown.line ? `${thrown.message} (line ${thrown.line})` : thrown.message },
  };
  // What the learner's own code gave is not passed off as the right answer.
  const sides =
    got === undefined || expected === undefined
      ? []
      : [
          { name: "one side", value: got },
          { name: "other side", value: expected },
        ];
  const rows = insight?.isTwoSided ? { inputs: [...inputs, ...sides] } : counterexample;
  return {
    name,
    holds: false,
    text: withPlainNames(clip(formatResult({ ...result, counterexample: { ...rows, ...error } }))),
    line: thrown?.line,
    threw: thrown !== undefined,
    advice: withPlainNames(clip(adviceOn(result, insight))),
    trace: insight?.trace,
  };
}
