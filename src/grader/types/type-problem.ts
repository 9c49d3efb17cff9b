import type { Problem } from "../problem.ts";

/** A part of the code, by its offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text to put in place of a part of the code. */
export interface Edit extends Span {
  readonly text: string;
}

/** A cure that is certain. Its edits do not overlap, and their offsets are all into the unedited code. */
export interface Fix {
  /** The words on its button, such as "Change it" or "Import it". */
  readonly label: string;
  readonly edits: readonly Edit[];
}

/** A name that can be used where a hole is. */
export interface InScope {
  readonly name: string;
  readonly type: string;
}

/** What is known about a `_`. */
export interface Hole {
  /** What fits, or can be applied to get there, best first: `fa.value`, `f(_)`. */
  readonly fits: readonly InScope[];
  /** The learner's own names, innermost first, each with its type as narrowed at the hole. */
  readonly scope: readonly InScope[];
}

/** A type error, in the course's words. Code in `message` and `advice` is between backticks. */
export interface TypeProblem extends Problem, Span {
  /** TypeScript's own words, if it had any. */
  readonly original?: string | undefined;
  readonly fix?: Fix | undefined;
  readonly hole?: Hole | undefined;
}

export const applyEdits = (code: string, edits: readonly Edit[]): string =>
  edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
