export const LEVELS = ["warm-up", "core", "hard"] as const;

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Place {
  readonly path: string;
  readonly line: number;
}

/** A check.ts as the grader takes it. Its text has the shared helpers in it, and imports only the library. */
export interface Check extends SourceFile {
  /** The files that the helpers came from. */
  readonly shared: readonly SourceFile[];
  /** Where each line of the text was written. */
  readonly origins: readonly Place[];
}

export interface Exercise {
  /** It names the chapter that the exercise was first in, which may not be the one that it is in now. */
  readonly id: string;
  /** Its place in its chapter's page. */
  readonly anchor: string;
  readonly folder: string;
  readonly title: string;
  readonly level: (typeof LEVELS)[number];
  readonly forbidden: readonly string[];
  /** Markdown, as are the hints. */
  readonly task: string;
  readonly hints: readonly string[];
  readonly start: SourceFile;
  readonly solution: SourceFile;
  readonly check: Check;
  readonly wrong: readonly SourceFile[];
  readonly also: readonly SourceFile[];
}

export interface Chapter {
  readonly slug: string;
  readonly title: string;
  readonly order: number;
  /** The classes whose boxes on the map lead here. */
  readonly teaches: readonly string[];
  readonly article: SourceFile;
  /** In the order in which the article shows them. */
  readonly exercises: readonly Exercise[];
}

export interface Part {
  readonly title: string;
  readonly order: number;
  readonly chapters: readonly Chapter[];
}
