export interface CodeBlock {
  readonly language: string;
  /** What follows the language on the opening fence. */
  readonly meta: string;
  readonly code: string;
  /** The line of the opening fence. */
  readonly line: number;
}

/** The fenced code blocks of some Markdown. */
export const codeBlocks = (markdown: string): CodeBlock[] =>
  [...markdown.matchAll(/^( *)(`{3,})(\w*)(.*)\n([^]*?)\n\1\2$/gm)].map(
    ({ 1: indent, 3: language = "", 4: meta = "", 5: code = "", index }) => ({
      language,
      meta,
      code: code.replaceAll(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, index).split("\n").length,
    }),
  );

/** A `ts` block is a live example, unless it is marked `ts static`. */
export const isExample = (language: string, meta = ""): boolean =>
  language === "ts" && !/\bstatic\b/.test(meta);

export const examplesIn = (markdown: string): CodeBlock[] =>
  codeBlocks(markdown).filter(({ language, meta }) => isExample(language, meta));

/** An example whose text has changed since its release is marked `ts was=<the fingerprint it had then>`. */
export const formerFingerprint = (meta = ""): string | undefined => /(?:^|\s)was=(\S+)/.exec(meta)?.[1];
