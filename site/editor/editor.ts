import type { Diagnosis } from "../feedback/diagnosis.ts";

/** A result or an error, shown beside the line that made it. */
export interface Note {
  readonly line: number;
  readonly text: string;
  readonly kind: "value" | "error";
}

/** What an editor is told when it is created. */
export interface EditorOptions {
  readonly code: string;
  /** What a screen reader calls it. */
  readonly label: string;
  /** The person changed the code. It is not called for `replace`. */
  readonly onEdit: (code: string) => void;
  /** The person pressed Ctrl+Enter or Cmd+Enter. */
  readonly onSubmit: () => void;
  /** The person pressed Escape, to get out. */
  readonly onLeave: () => void;
}

export type Selection = readonly [start: number, end: number];

/** What the plain editor and Monaco have in common. */
export interface Editor {
  readonly replace: (code: string) => void;
  /** The selection, if the editor has the focus. */
  readonly selection: () => Selection | undefined;
  readonly focus: (selection?: Selection) => void;
  /** At most one note a line. */
  readonly annotate: (notes: readonly Note[]) => void;
  readonly underline: (diagnosis: Diagnosis) => void;
  readonly dispose: () => void;
}
