import { judge, type Submission } from "./judge.ts";
import { type Finding, freshProblem } from "./judgement.ts";
import type { Library } from "./module.ts";

/** The first law that an answer breaks on the inputs from `seed`. It has no bearing on the verdict. */
export async function freshFailure(
  submission: Submission,
  library: Library,
  seed: number,
): Promise<Finding | undefined> {
  const { findings, problem } = await judge(submission, library, () => undefined, seed);
  return findings.find(({ holds }) => !holds) ?? (problem && freshProblem(problem.message));
}
