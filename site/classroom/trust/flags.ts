import type { Mark, Task } from "../marks.ts";
import { FORMER_SOLUTIONS } from "./former-solutions.ts";
import { LONG_ANSWER } from "./lengths.ts";

/** A reason for a teacher to read an answer. It never changes the mark. */
export interface Flag {
  readonly kind: "fresh-inputs" | "solution" | "same-as-others";
  /** Whole sentences, which name nobody. */
  readonly text: string;
  /** For "same-as-others": up to MAX_OTHERS of the owners with the same answer. The text has their full count. */
  readonly others?: readonly string[];
}

export interface OwnedMark {
  readonly owner: string;
  readonly code: string;
  readonly mark: Mark;
}

/** Listing everyone for everyone would grow with the square of the class. */
export const MAX_OTHERS = 20;

const FRESH: Flag = {
  kind: "fresh-inputs",
  text: "This passes on the inputs that Check always tries, but not on fresh ones. It may have a rare bug, or be written to fit those inputs.",
};

const SOLUTION: Flag = {
  kind: "solution",
  text: "This is the course’s own solution, but for names, spacing, comments and types. Following the hints closely can also lead to it.",
};

function sameAsOthers(owner: string, group: readonly string[]): Flag {
  const count = group.length - 1;
  const whose = count === 1 ? "another learner’s" : `those of ${count} other learners`;
  return {
    kind: "same-as-others",
    text: `This long answer is the same as ${whose}, but for names, spacing, comments and types. That does not show who wrote it.`,
    others: group
      .slice(0, MAX_OTHERS + 1)
      .filter((other) => other !== owner)
      .slice(0, MAX_OTHERS),
  };
}

/** The flags on one exercise's answers, given one mark for each owner. Every owner has a list, most often empty. */
export function flagsFor(task: Task, marks: readonly OwnedMark[]): ReadonlyMap<string, readonly Flag[]> {
  const groups = new Map<string, string[]>();
  for (const { owner, mark } of marks) {
    if (!mark.likeness || mark.likeness.added < LONG_ANSWER) continue;
    const group = groups.get(mark.likeness.fingerprint) ?? [];
    group.push(owner);
    groups.set(mark.likeness.fingerprint, group);
  }

  const solutions = [task.solutionFingerprint, ...(FORMER_SOLUTIONS[task.id] ?? [])];

  function flagsOn({ owner, mark: { solved, freshFailure, likeness } }: OwnedMark): Flag[] {
    const flags = solved && freshFailure ? [FRESH] : [];
    if (!likeness) return flags;
    // Those who have the solution need not have it from each other.
    if (solutions.includes(likeness.fingerprint)) return [...flags, SOLUTION];
    const group = groups.get(likeness.fingerprint) ?? [];
    return group.length > 1 ? [...flags, sameAsOthers(owner, group)] : flags;
  }

  return new Map(marks.map((it) => [it.owner, flagsOn(it)]));
}
