// Runs when the site is built, so that the page never has a solution's text.
import type { Exercise } from "../../../src/course/model.ts";
import { likenessOf } from "../../../src/grader/likeness.ts";
import type { Task } from "../marks.ts";
import { LONG_ANSWER } from "./lengths.ts";

export function taskFrom({ id, title, check, forbidden, start, solution }: Exercise): Task {
  const likeness = likenessOf(solution.text, start.text);
  const isTelling = likeness !== undefined && likeness.added >= LONG_ANSWER;
  return {
    id,
    title,
    check: check.text,
    forbidden,
    starter: start.text,
    ...(isTelling && { solutionFingerprint: likeness.fingerprint }),
  };
}
