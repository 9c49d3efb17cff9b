import type { Submission } from "../../src/grader/judge.ts";
import type { Finding } from "../../src/grader/judgement.ts";
import type { Likeness } from "../../src/grader/likeness.ts";
import type { Problem } from "../../src/grader/problem.ts";
import type { TypeProblem } from "../../src/grader/types/type-problem.ts";
import type { Answer } from "./hand-ins.ts";

/** An exercise, as the teachers' page is given it. */
export interface Task extends Omit<Submission, "answer"> {
  readonly id: string;
  readonly title: string;
  /** The code that learners start from. */
  readonly starter?: string;
  /** Absent where the solution is so short that any right answer may look like it. */
  readonly solutionFingerprint?: string;
}

/** What judging one piece of code found. */
export interface Verdict {
  readonly solved: boolean;
  readonly typeProblems: readonly TypeProblem[];
  readonly problem: Problem | undefined;
  /** Only the laws that failed. */
  readonly broken: readonly Finding[];
  /** A law that a solved answer broke on inputs that the learner could not know. */
  readonly freshFailure?: Finding;
  /** What the code is compared by. It is worked out in the sandbox, so a saved verdict must keep it. */
  readonly likeness?: Likeness;
}

/** The verdict that counts for an answer, and the code that earned it. */
export interface Mark extends Verdict {
  readonly code: string;
  /** The latest code fails, but the learner had solved the exercise before with this. */
  readonly isEarlier: boolean;
}

export interface Marks {
  readonly of: (answer: Answer | undefined) => Mark | undefined;
  readonly mark: (task: Task, answer: Answer) => Promise<void>;
}

/** Keeps the marks, and has each distinct piece of code judged once for each exercise. */
export function createMarks(judge: (task: Task, code: string) => Promise<Verdict>): Marks {
  const verdicts = new Map<Task, Map<string, Verdict>>();
  const marks = new WeakMap<Answer, Mark>();

  async function markFor(task: Task, code: string, isEarlier: boolean): Promise<Mark> {
    const known = verdicts.get(task) ?? new Map<string, Verdict>();
    const verdict = known.get(code) ?? (await judge(task, code));
    verdicts.set(task, known.set(code, verdict));
    return { ...verdict, code, isEarlier };
  }

  return {
    of: (answer) => answer && marks.get(answer),
    async mark(task, answer) {
      const latest = await markFor(task, answer.code, false);
      // The learner's own progress counts an exercise that was solved and then edited, so this does too.
      const earlier =
        latest.solved || answer.solvedCode === undefined
          ? undefined
          : await markFor(task, answer.solvedCode, true);
      marks.set(answer, earlier?.solved ? earlier : latest);
    },
  };
}

/** Examples share one name, so each goes by its statement. */
export const lawName = ({ name, text }: Finding): string =>
  name === "Example" ? (text.split("\n")[0] ?? "").replace(/^✗ /, "") : name;

/** What went wrong, with how many of the marks it went wrong in; the commonest first. */
export function commonFaults(marks: readonly Mark[]): [fault: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { broken, typeProblems, problem } of marks) {
    const faults = new Set(broken.map(lawName));
    if (typeProblems.length > 0) faults.add("Type errors");
    if (problem) faults.add("Did not run to the end");
    for (const fault of faults) counts.set(fault, (counts.get(fault) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}
