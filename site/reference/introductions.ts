import { readFileSync } from "node:fs";
import { entryPoints } from "../../src/course/entry-points.ts";

/** The doc comment that opens a file, as one line. */
export function openingComment(text: string): string | undefined {
  const [, comment] = /^\/\*\*\r?\n((?: \* .*\r?\n)+) \*\/\r?\n/.exec(text) ?? [];
  return comment?.replaceAll(/^ \* /gm, "").trim().replaceAll(/\r?\n/g, " ");
}

/** What each import path says about itself. Backticks mark code. */
export const introductions = (): ReadonlyMap<string, string | undefined> =>
  new Map(entryPoints().map(({ name, source }) => [name, openingComment(readFileSync(source, "utf8"))]));
