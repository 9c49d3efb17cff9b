import type { Judgement } from "../grader/judgement.ts";
import type { Problem } from "../grader/problem.ts";

const withAdvice = (text: string, advice: string | undefined): string =>
  advice ? `${text}\n    ${advice}` : text;

export const describeProblem = ({ line, message, advice }: Problem): string =>
  withAdvice(line ? `line ${line}: ${message}` : message, advice);

/** What is wrong with an answer, in the page's order: its types, then a crash, then the laws that it breaks. */
export const describeFaults = (problems: readonly Problem[], { problem, findings }: Judgement): string[] => [
  ...[...problems, ...(problem ? [problem] : [])].map(describeProblem),
  ...findings.filter(({ holds }) => !holds).map(({ text, advice }) => withAdvice(text, advice)),
];

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
