import type { Judgement } from "./judgement.ts";
import type { Problem } from "./problem.ts";

/** "mistyped" is an answer that behaves as it should, and whose types are not right. */
export type Verdict = "solved" | "mistyped" | "misbehaves";

/** The one rule for "solved": no type error, and every law was tried and held. */
export function verdictOn({ findings, problem }: Judgement, typeProblems: readonly Problem[]): Verdict {
  if (problem || findings.length === 0 || findings.some(({ holds }) => !holds)) return "misbehaves";
  return typeProblems.length === 0 ? "solved" : "mistyped";
}
