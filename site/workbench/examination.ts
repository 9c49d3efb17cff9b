import { askCompiler } from "../compiler/client.ts";
import type { Diagnosis } from "../feedback/diagnosis.ts";
import { retryable } from "../runtime.ts";

/** Questions about one piece of code. Each is put to the compiler at most once, and only when it is asked. */
export interface Examination {
  readonly code: string;
  readonly errors: () => Promise<Diagnosis>;
  /** The errors or, if there are none, the likely slips. */
  readonly advice: () => Promise<Diagnosis>;
  /** The same, with the doubts that are worth raising once a check has failed with these words. */
  readonly adviceOn: (failure: string) => Promise<Diagnosis>;
}

export function examine(code: string, check: string | undefined, forbidden?: readonly string[]): Examination {
  const errors = retryable(async (): Promise<Diagnosis> => {
    return { code, problems: await askCompiler("problems", code, check, { forbidden }), isAdvice: false };
  });
  async function adviceOn(failure?: string): Promise<Diagnosis> {
    const found = await errors();
    if (found.problems.length > 0) return found;
    // Only advice, so nothing is lost by going without it.
    const problems = await askCompiler("suspicions", code, check, { forbidden, failure }).catch(() => []);
    return { code, problems, isAdvice: true };
  }
  return { code, errors, advice: retryable(() => adviceOn()), adviceOn };
}
