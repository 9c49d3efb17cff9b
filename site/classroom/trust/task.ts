// Runs when the site is built, so that the page never has a solution's text.
import type { Exercise } from "../../../src/course/model.ts";
import { likenessOf } from "../../../src/grader/likeness.ts";
import type { Task } from "../marks.ts";
import { LONG_ANSWER } from "./lengths.ts";

/** What a task needs for its answers to be compared. */
export function comparisonsFor({ start, solution }: Exercise): Pick<Task, "starter" | "solutionFingerprint"> {
  const likeness = likenessOf(solution.text, start.text);
  const isTelling = likeness !== undefined && likeness.added >= LONG_ANSWER;
  return { starter: start.text, ...(isTelling && { solutionFingerprint: likeness.fingerprint }) };
}
