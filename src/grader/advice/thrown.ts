import { originOf } from "../errors/stack.ts";
import type { Problem } from "../problem.ts";

/** What to do about an error that was thrown on purpose while a law was checked. */
export function afterThrow(thrown: unknown, { message, line }: Problem): string {
  const where = line ? ` on line ${line}` : "";
  const origin = thrown instanceof Error ? originOf(thrown) : "learner";
  if (origin !== "learner") {
    return `The ${origin} stopped, for the reason above. Follow this input through your code${line ? `, as far as line ${line},` : ""} to see what leads to that.`;
  }
  return /not written yet|todo/i.test(message)
    ? `Replace the \`throw\`${where} with your own code.`
    : `Your code throws${where}, where the law needs a result. Follow this input through it to see why.`;
}
