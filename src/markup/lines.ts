// Lines and the white space on them. A line ends in "\n"; `readWith` has removed any "\r".
import { checkWhole } from "../core/internal/arguments.ts";
import * as P from "../parser/index.ts";
import { discard, joined } from "./internal/parsers.ts";
import { isLayout, toTabStop } from "./internal/text.ts";

const isBlank = (c: string): boolean => c === " " || c === "\t";

/**
 * A space or a tab. In `lawful/parser` this name takes any white space.
 *
 * @haskell spaceChar :: Parser Char
 */
export const spaceChar: P.Parser<string> = /* @__PURE__ */ P.label(
  "space or tab",
  /* @__PURE__ */ P.satisfy(isBlank),
);

/**
 * Any character but a space, a tab or a line end.
 *
 * @haskell nonspaceChar :: Parser Char
 */
export const nonspaceChar: P.Parser<string> = /* @__PURE__ */ P.satisfy((c) => !isLayout(c));

/**
 * Skips any number of spaces and tabs.
 *
 * @haskell skipSpaces :: Parser ()
 */
export const skipSpaces: P.Parser<undefined> = /* @__PURE__ */ discard(
  /* @__PURE__ */ P.takeWhileP(undefined, isBlank),
);

/**
 * Spaces and tabs up to a newline, which is its result. If it fails, it has consumed nothing.
 *
 * @haskell blankline :: Parser Char
 */
export const blankline: P.Parser<string> = /* @__PURE__ */ P.defer(() =>
  P.attempt(P.apSecond(skipSpaces, P.newline)),
);

/**
 * One or more blank lines. It gives a newline for each.
 *
 * @haskell blanklines :: Parser Text
 */
export const blanklines: P.Parser<string> = /* @__PURE__ */ P.defer(() => joined(P.some(blankline)));

/**
 * The rest of the line, without the newline that it consumes. It fails, consuming nothing, on a last line
 * that has no newline, so readers add one to their input.
 *
 * @haskell anyLine :: Parser Text
 * @example
 * import * as M from "lawful/markup";
 *
 * M.parse(M.many(M.anyLine), "input", "one\ntwo\nthree"); // => Right(["one", "two"])
 */
export const anyLine: P.Parser<string> = /* @__PURE__ */ P.defer(() =>
  P.attempt(
    P.apFirst(
      P.takeWhileP(undefined, (c) => c !== "\n"),
      P.newline,
    ),
  ),
);

/**
 * `anyLine`, with its newline.
 *
 * @haskell anyLineNewline :: Parser Text
 */
export const anyLineNewline: P.Parser<string> = /* @__PURE__ */ P.fmap((line) => `${line}\n`, anyLine);

/**
 * Either a run of blank lines or a run of other lines, with their newlines.
 *
 * @haskell lineClump :: Parser Text
 */
export const lineClump: P.Parser<string> = /* @__PURE__ */ P.defer(() =>
  P.alt(blanklines, joined(P.some(P.apSecond(P.notFollowedBy(blankline), anyLineNewline)))),
);

/**
 * The lines of a line block, each of which starts with `| `, and any blank lines after it. Further indentation
 * becomes no-break spaces, a line that starts with a space continues the one before, and a bare `|` gives `"\n"`.
 *
 * @haskell lineBlockLines :: Parser [Text]
 * @example
 * import * as M from "lawful/markup";
 *
 * M.parse(M.lineBlockLines, "input", "| one\n| two,\n continued\n"); // => Right(["one", "two, continued"])
 */
export const lineBlockLines: P.Parser<readonly string[]> = /* @__PURE__ */ P.defer(() => {
  const continuation = P.attempt(P.apSecond(P.lookAhead(P.char(" ")), anyLine));
  const keepIndent = (line: string): string =>
    line.replace(/^[ \t]+/, ({ length }) => "\u00a0".repeat(length));
  const text = P.liftA2((first, rest) => keepIndent(first) + rest, anyLine, joined(P.many(continuation)));
  const bare = P.attempt(P.apSecond(P.char("|"), blankline));
  const line = P.alt(bare, P.attempt(P.apSecond(P.string("| "), text)));
  return P.apFirst(P.some(line), P.skipMany(blankline));
});

/**
 * Turns each tab into spaces up to the next tab stop, and ends the last line with a newline. Pandoc
 * does this to a document before it reads it. A `tabStop` of 0 leaves the text as it is.
 *
 * @haskell tabFilter :: Int -> Text -> Text
 * @example
 * import * as M from "lawful/markup";
 *
 * M.tabFilter(4, "a\tb"); // => "a   b\n"
 */
export function tabFilter(tabStop: number, text: string): string {
  checkWhole("A tab stop", 0, tabStop);
  if (tabStop === 0 || text === "") return text;
  const pad = (piece: string): string => piece + " ".repeat(toTabStop(Array.from(piece).length + 1, tabStop));
  const expanded = text.replace(/([^\t\n]*)([\t\n]|$)/g, (all, piece: string, end) =>
    end === "\t" ? pad(piece) : all,
  );
  return expanded.endsWith("\n") ? expanded : `${expanded}\n`;
}
