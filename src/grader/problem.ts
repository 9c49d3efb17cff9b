import { show } from "../core/index.ts";
import { clip } from "./limits.ts";

/** The file name that a learner's code has in stack traces. */
export const LEARNER_FILE = "main.ts";

/** Something wrong with a learner's code, in words meant for them. */
export interface Problem {
  readonly message: string;
  readonly line?: number | undefined;
  /** What to do next. Code in it is between backticks. */
  readonly advice?: string | undefined;
}

/** Thrown by the grader itself, with a message that needs no rewording. */
export class ProblemError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

const learnerFrame = /[\s(@]main\.ts:(\d+):\d+\)?$/m;

/** The innermost line of the learner's code in an error's stack trace. */
export function learnerLine(error: unknown): number | undefined {
  const match = error instanceof Error ? learnerFrame.exec(String(error.stack)) : null;
  return match ? Number(match[1]) : undefined;
}

const advice: readonly (readonly [RegExp, string])[] = [
  [
    /call stack size|too much recursion/i,
    "The calls went too deep. Look for a recursion that never reaches its base case, or use a loop.",
  ],
  [
    /invalid string length|allocation (failed|size overflow)|out of memory/i,
    "The code asked for more memory than there is. Look for something that grows without end.",
  ],
  [
    /read[- ]?only property|is read-only|not extensible|cannot delete property/i,
    "The code changes a value that is not its own. Build a new value instead.",
  ],
];

/** Compiling renames `Just` to `_lawful.Just`; messages should use the name as it was written. */
const withSourceNames = (message: string): string =>
  message
    .replaceAll(/\b_(lawful|laws)\d*\.(?=\w)/g, "")
    .replaceAll(/\.call is not a function/g, " is not a function");

function describe(thrown: unknown): Problem {
  if (thrown instanceof ProblemError) {
    const { message, line } = thrown;
    return { message: clip(String(message)), line: typeof line === "number" ? line : learnerLine(thrown) };
  }
  if (!(thrown instanceof Error)) return { message: clip(`The code threw ${show(thrown)}`) };
  const message = clip(`${thrown.name}: ${withSourceNames(String(thrown.message))}`);
  const explanation = advice.find(([pattern]) => pattern.test(message))?.[1];
  return { message: explanation ? `${message}\n${explanation}` : message, line: learnerLine(thrown) };
}

/** The code chooses what is thrown, getters and all. Whatever it is, the result is short plain data. */
export function problemFrom(thrown: unknown): Problem {
  try {
    return describe(thrown);
  } catch {
    return { message: "The code threw something that cannot be printed." };
  }
}
