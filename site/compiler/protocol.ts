import type { Completion, Description, Hover } from "../../src/grader/types/assist.ts";
import type { ParameterHints } from "../../src/grader/types/parameter-hints.ts";
import type { TypeCheckOptions } from "../../src/grader/types/check.ts";
import type { TypeProblem } from "../../src/grader/types/type-problem.ts";

type Context = Pick<TypeCheckOptions, "forbidden" | "failure">;

/** What the compiler's worker can be asked. */
export interface Questions {
  problems(code: string, check: string | undefined, context?: Context): TypeProblem[];
  /** Likely slips in code that compiles. They are advice, and never part of a verdict. */
  suspicions(code: string, check: string | undefined, context?: Context): TypeProblem[];
  hover(code: string, offset: number): Hover | undefined;
  completions(code: string, offset: number): Completion[];
  describeCompletion(code: string, offset: number, name: string, from?: string): Description | undefined;
  parameterHints(code: string, offset: number): ParameterHints | undefined;
}

export type Ask = <Name extends keyof Questions>(
  name: Name,
  ...args: Parameters<Questions[Name]>
) => Promise<ReturnType<Questions[Name]>>;

export interface Question {
  readonly name: keyof Questions;
  readonly args: readonly unknown[];
}

export type Reply = { readonly answer: unknown } | { readonly error: string };
