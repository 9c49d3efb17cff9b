export const LEVELS = ["warm-up", "core", "hard"] as const;

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Exercise {
  readonly id: string;
  readonly folder: string;
  readonly title: string;
  readonly level: (typeof LEVELS)[number];
  readonly forbidden: readonly string[];
  /** Markdown, as are the hints. */
  readonly task: string;
  readonly hints: readonly string[];
  readonly start: SourceFile;
  readonly solution: SourceFile;
  readonly check: SourceFile;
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
