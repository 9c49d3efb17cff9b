import type { TypeProblem } from "../../src/grader/types/type-problem.ts";

/** What the compiler has to say about one piece of code. */
export interface Diagnosis {
  /** The code that the lines and offsets are into. */
  readonly code: string;
  /** The likeliest cause first. */
  readonly problems: readonly TypeProblem[];
  /** The code compiles, and these are only likely slips. */
  readonly isAdvice: boolean;
}

export type Severity = "error" | "warning" | "hole";

export const severityOf = ({ hole }: TypeProblem, { isAdvice }: Diagnosis): Severity =>
  hole ? "hole" : isAdvice ? "warning" : "error";

export const nothingWrong: Diagnosis = { code: "", problems: [], isAdvice: false };
