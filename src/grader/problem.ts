import { show } from "../core/index.ts";
import { reword } from "./errors/engine.ts";
import { withPlainNames } from "./errors/names.ts";
import { learnerLine, originOf } from "./errors/stack.ts";
import { clip } from "./limits.ts";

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
  readonly advice: string | undefined;

  constructor(message: string, line?: number, advice?: string) {
    super(message);
    this.line = line;
    this.advice = advice;
  }
}

function describe(thrown: unknown): Problem {
  if (!(thrown instanceof Error)) return { message: `The code threw ${show(thrown)}` };
  const line = learnerLine(thrown);
  if (thrown instanceof ProblemError) {
    return {
      message: String(thrown.message),
      line: typeof thrown.line === "number" ? thrown.line : line,
      advice: typeof thrown.advice === "string" ? thrown.advice : undefined,
    };
  }
  const wording = reword(thrown, originOf(thrown), line !== undefined);
  const message = wording?.message ?? String(thrown.message);
  return { message: `${thrown.name}: ${message}`, line, advice: wording?.advice };
}

/** The code chooses what is thrown, getters and all. Whatever it is, the result is short plain data. */
export function problemFrom(thrown: unknown): Problem {
  try {
    const { message, line, advice } = describe(thrown);
    return { message: clip(withPlainNames(message)), line, advice: advice && clip(advice) };
  } catch {
    return { message: "The code threw something that cannot be printed." };
  }
}
