// Single characters and white space. Each parser consumes what it names, or fails without consuming.
import { checkCharacter } from "../core/internal/arguments.ts";
import { alt } from "./choice.ts";
import { labelItem } from "./internal/failure.ts";
import { named } from "./internal/node.ts";
import { oneCharacter, skipSpan } from "./internal/scanners.ts";
import { label } from "./label.ts";
import type { Parser } from "./parser.ts";
import { string } from "./text.ts";

const category = (name: string, description: string, pattern: RegExp): Parser<string> =>
  oneCharacter(name, (c) => pattern.test(c), labelItem(description));

const literal = (name: string, text: string): Parser<string> => named(name, string(text));

const isSpace = (c: string): boolean => /[\t-\r\p{Zs}]/u.test(c);

const isHorizontalSpace = (c: string): boolean => isSpace(c) && c !== "\n" && c !== "\r";

/**
 * Any one character. It fails only at the end of the input.
 *
 * @haskell anySingle :: Parser Char
 */
export const anySingle: Parser<string> = /* @__PURE__ */ oneCharacter("anySingle", () => true);

/**
 * Any one character but this one.
 *
 * @haskell anySingleBut :: Char -> Parser Char
 */
export function anySingleBut(character: string): Parser<string> {
  checkCharacter("anySingleBut", character);
  return oneCharacter("anySingleBut", (c) => c !== character, undefined, character);
}

function membership(name: string, characters: Iterable<string>, wanted: boolean): Parser<string> {
  const set = new Set(characters);
  return oneCharacter(name, (c) => set.has(c) === wanted, undefined, [...set].join(""));
}

/**
 * One of the characters of a string or a list. Its errors expect nothing, so give it a `label`.
 *
 * @haskell oneOf :: Foldable f => f Char -> Parser Char
 */
export const oneOf = (characters: Iterable<string>): Parser<string> => membership("oneOf", characters, true);

/**
 * One character that is not among these. Its errors expect nothing, so give it a `label`.
 *
 * @haskell noneOf :: Foldable f => f Char -> Parser Char
 */
export const noneOf = (characters: Iterable<string>): Parser<string> =>
  membership("noneOf", characters, false);

/**
 * A line feed.
 *
 * @haskell newline :: Parser Char
 */
export const newline: Parser<string> = /* @__PURE__ */ literal("newline", "\n");

/**
 * A carriage return and a line feed.
 *
 * @haskell crlf :: Parser Text
 */
export const crlf: Parser<string> = /* @__PURE__ */ literal("crlf", "\r\n");

/**
 * `newline` or `crlf`.
 *
 * @haskell eol :: Parser Text
 */
export const eol: Parser<string> = /* @__PURE__ */ named(
  "eol",
  /* @__PURE__ */ label("end of line", /* @__PURE__ */ alt(newline, crlf)),
);

/**
 * A tab.
 *
 * @haskell tab :: Parser Char
 */
export const tab: Parser<string> = /* @__PURE__ */ literal("tab", "\t");

/**
 * Skips any white space, line ends included, and never fails.
 *
 * @haskell space :: Parser ()
 */
export const space: Parser<undefined> = /* @__PURE__ */ skipSpan("space", "white space", isSpace, false);

/**
 * `space`, but there must be some.
 *
 * @haskell space1 :: Parser ()
 */
export const space1: Parser<undefined> = /* @__PURE__ */ skipSpan("space1", "white space", isSpace, true);

/**
 * Skips any white space but line feeds and carriage returns, and never fails.
 *
 * @haskell hspace :: Parser ()
 */
export const hspace: Parser<undefined> = /* @__PURE__ */ skipSpan(
  "hspace",
  "white space",
  isHorizontalSpace,
  false,
);

/**
 * `hspace`, but there must be some.
 *
 * @haskell hspace1 :: Parser ()
 */
export const hspace1: Parser<undefined> = /* @__PURE__ */ skipSpan(
  "hspace1",
  "white space",
  isHorizontalSpace,
  true,
);

/**
 * One character of white space: a Unicode space, or a code from tab to carriage return.
 *
 * @haskell spaceChar :: Parser Char
 */
export const spaceChar: Parser<string> = /* @__PURE__ */ oneCharacter(
  "spaceChar",
  isSpace,
  /* @__PURE__ */ labelItem("white space"),
);

/**
 * A control character.
 *
 * @haskell controlChar :: Parser Char
 */
export const controlChar: Parser<string> = /* @__PURE__ */ category(
  "controlChar",
  "control character",
  /\p{Cc}/u,
);

/**
 * An upper-case or title-case letter, in any script.
 *
 * @haskell upperChar :: Parser Char
 */
export const upperChar: Parser<string> = /* @__PURE__ */ category(
  "upperChar",
  "uppercase letter",
  /[\p{Lu}\p{Lt}]/u,
);

/**
 * A lower-case letter, in any script.
 *
 * @haskell lowerChar :: Parser Char
 */
export const lowerChar: Parser<string> = /* @__PURE__ */ category("lowerChar", "lowercase letter", /\p{Ll}/u);

/**
 * A letter, in any script.
 *
 * @haskell letterChar :: Parser Char
 */
export const letterChar: Parser<string> = /* @__PURE__ */ category("letterChar", "letter", /\p{L}/u);

/**
 * A letter or a numeric character, in any script.
 *
 * @haskell alphaNumChar :: Parser Char
 */
export const alphaNumChar: Parser<string> = /* @__PURE__ */ category(
  "alphaNumChar",
  "alphanumeric character",
  /[\p{L}\p{N}]/u,
);

/**
 * A letter, number, mark, punctuation mark, symbol or space.
 *
 * @haskell printChar :: Parser Char
 */
export const printChar: Parser<string> = /* @__PURE__ */ category(
  "printChar",
  "printable character",
  /[^\p{C}\p{Zl}\p{Zp}]/u,
);

/**
 * An ASCII digit.
 *
 * @haskell digitChar :: Parser Char
 */
export const digitChar: Parser<string> = /* @__PURE__ */ category("digitChar", "digit", /[0-9]/);

/**
 * `0` or `1`.
 *
 * @haskell binDigitChar :: Parser Char
 */
export const binDigitChar: Parser<string> = /* @__PURE__ */ category("binDigitChar", "binary digit", /[01]/);

/**
 * A digit from `0` to `7`.
 *
 * @haskell octDigitChar :: Parser Char
 */
export const octDigitChar: Parser<string> = /* @__PURE__ */ category("octDigitChar", "octal digit", /[0-7]/);

/**
 * An ASCII digit, or a letter from `a` to `f` in either case.
 *
 * @haskell hexDigitChar :: Parser Char
 */
export const hexDigitChar: Parser<string> = /* @__PURE__ */ category(
  "hexDigitChar",
  "hexadecimal digit",
  /[0-9a-fA-F]/,
);

/**
 * A Unicode mark, such as a combining accent.
 *
 * @haskell markChar :: Parser Char
 */
export const markChar: Parser<string> = /* @__PURE__ */ category("markChar", "mark character", /\p{M}/u);

/**
 * A numeric character in any script, such as `7`, `½` or `Ⅳ`.
 *
 * @haskell numberChar :: Parser Char
 */
export const numberChar: Parser<string> = /* @__PURE__ */ category(
  "numberChar",
  "numeric character",
  /\p{N}/u,
);

/**
 * A Unicode punctuation mark.
 *
 * @haskell punctuationChar :: Parser Char
 */
export const punctuationChar: Parser<string> = /* @__PURE__ */ category(
  "punctuationChar",
  "punctuation",
  /\p{P}/u,
);

/**
 * A Unicode symbol, such as `+` or `€`.
 *
 * @haskell symbolChar :: Parser Char
 */
export const symbolChar: Parser<string> = /* @__PURE__ */ category("symbolChar", "symbol", /\p{S}/u);

/**
 * A Unicode space, line separator or paragraph separator.
 *
 * @haskell separatorChar :: Parser Char
 */
export const separatorChar: Parser<string> = /* @__PURE__ */ category("separatorChar", "separator", /\p{Z}/u);

/**
 * One of the first 128 code points.
 *
 * @haskell asciiChar :: Parser Char
 */
export const asciiChar: Parser<string> = /* @__PURE__ */ category(
  "asciiChar",
  "ASCII character",
  /\p{ASCII}/u,
);

/**
 * One of the first 256 code points.
 *
 * @haskell latin1Char :: Parser Char
 */
export const latin1Char: Parser<string> = /* @__PURE__ */ category(
  "latin1Char",
  "Latin-1 character",
  /[\p{ASCII}\x80-\xff]/u,
);
