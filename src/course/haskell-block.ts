/** A line that starts with `-- # ` is compiled but not shown: imports, pragmas and other scaffolding. */
const HIDDEN = /^-- #(?: |$)/;

export const shownHaskell = (source: string): string =>
  source
    .split("\n")
    .filter((line) => !HIDDEN.test(line))
    .join("\n")
    .trim();

export const compiledHaskell = (source: string): string =>
  source
    .split("\n")
    .map((line) => line.replace(HIDDEN, ""))
    .join("\n");

/** A `haskell signatures` block is from a library that Debian lacks, so it is labelled and not compiled. */
export const isSignaturesOnly = (meta = ""): boolean => /\bsignatures\b/.test(meta);
