/** The file name that a learner's code has in stack traces. */
export const LEARNER_FILE = "main.ts";
export const CHECK_FILE = "check.ts";

const learnerFrame = /[\s(@]main\.ts:(\d+):\d+\)?$/m;

/** The innermost line of the learner's code in an error's stack trace. */
export function learnerLine(error: unknown): number | undefined {
  const match = error instanceof Error ? learnerFrame.exec(String(error.stack)) : null;
  return match ? Number(match[1]) : undefined;
}

export type Origin = "learner" | "check" | "library";

/** Whose code threw. A built-in function has no place, so what it throws counts as its caller's. */
export function originOf(error: Error): Origin {
  const frames = String(error.stack).replace(String(error.message), "");
  const [frame, file] = /([^\s(@]+):\d+:\d+\)?$|@$/m.exec(frames) ?? [];
  // Safari gives evaluated code no place at all, so there the check passes for the learner.
  if (file === LEARNER_FILE || frame === "@") return "learner";
  return file === CHECK_FILE ? "check" : "library";
}
