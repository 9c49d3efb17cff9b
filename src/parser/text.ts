// The primitives that read text. One that fails has consumed nothing.
import { checkCharacter, checkString } from "../core/internal/arguments.ts";
import { CharClass } from "./internal/char-class.ts";
import { advance, countCodePoints } from "./internal/code-points.ts";
import { END_OF_INPUT, type Expected, failureAt, labelItem, tokensItem, union } from "./internal/failure.ts";
import { primitive, scanner } from "./internal/leaf.ts";
import { FAILED } from "./internal/node.ts";
import { padding } from "./internal/padding.ts";
import { cannotStart } from "./internal/regex-start.ts";
import { countingAs } from "./internal/state.ts";
import { err, ok } from "./internal/step.ts";
import { oneCharacter, span } from "./internal/scanners.ts";
import type { Parser } from "./parser.ts";

/**
 * Succeeds only at the end of the input, and consumes nothing.
 *
 * @haskell eof :: Parser ()
 */
export const eof: Parser<undefined> = /* @__PURE__ */ scanner<undefined>({
  name: "eof",
  expected: END_OF_INPUT,
  rejects: () => true,
  fast: ({ text, index }) => (index < text.length ? FAILED : undefined),
});

/**
 * Consumes one character that `predicate` accepts. Its errors expect nothing, so give it a `label`.
 *
 * @haskell satisfy :: (Char -> Bool) -> Parser Char
 */
export const satisfy = (predicate: (character: string) => boolean): Parser<string> =>
  oneCharacter("satisfy", predicate);

/** Reads as many code points as `literal` has, and lets `matches` judge them. */
function tokens(name: string, literal: string, matches: (read: string) => boolean): Parser<string> {
  const length = countCodePoints(literal);
  return scanner<string>({
    name,
    argument: literal,
    expected: tokensItem(literal),
    length,
    fast: (cursor) => {
      const read = cursor.text.slice(cursor.index, advance(cursor.text, cursor.index, length));
      if (!matches(read)) return FAILED;
      cursor.index += read.length;
      return read;
    },
  });
}

function exactly(name: string, literal: string): Parser<string> {
  // Compared unit by unit, a lone surrogate at the end could match half of a character.
  if (literal === "" || (literal.charCodeAt(literal.length - 1) & 0xfc00) === 0xd800)
    return tokens(name, literal, (read) => read === literal);
  const code = literal.charCodeAt(0);
  const { length } = literal;
  return scanner<string>({
    name,
    argument: literal,
    expected: tokensItem(literal),
    length: countCodePoints(literal),
    rejects: (next) => next !== code,
    lead: code,
    shape: { tag: "Literal", text: literal },
    padding: length === 1 ? padding(code) : undefined,
    fast: (cursor) => {
      const { text, index } = cursor;
      if (index + length > text.length || text.charCodeAt(index) !== code) return FAILED;
      for (let i = 1; i < length; i++)
        if (text.charCodeAt(index + i) !== literal.charCodeAt(i)) return FAILED;
      cursor.index = index + length;
      return literal;
    },
  });
}

/**
 * Consumes this one character, or fails without consuming.
 *
 * @haskell char :: Char -> Parser Char
 */
export function char(character: string): Parser<string> {
  checkCharacter("char", character);
  return exactly("char", character);
}

/**
 * Consumes all of `literal`, or fails without consuming, so it needs no `attempt`.
 *
 * @haskell string :: Text -> Parser Text
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.alt(P.string("let"), P.string("lex")), "input", "lex"); // => Right("lex")
 */
export function string(literal: string): Parser<string> {
  checkString("The argument of string", literal);
  return exactly("string", literal);
}

/**
 * `char` in either case. It gives the character that it read.
 *
 * @haskell char' :: Char -> Parser Char
 */
export function charCI(character: string): Parser<string> {
  checkCharacter("charCI", character);
  const cases = [character, character.toLowerCase(), character.toUpperCase()].filter(
    (c) => countCodePoints(c) === 1,
  );
  return oneCharacter(
    "charCI",
    (c) => cases.includes(c),
    cases.map(tokensItem).reduce<Expected>(union, undefined),
    character,
  );
}

const foldCase = (text: string): string => text.toLowerCase().toUpperCase();

/**
 * `string` in any mix of cases. It gives the text that it read.
 *
 * @haskell string' :: Text -> Parser Text
 */
export function stringCI(literal: string): Parser<string> {
  checkString("The argument of stringCI", literal);
  const folded = foldCase(literal);
  return tokens("stringCI", literal, (read) => foldCase(read) === folded);
}

function classOf(name: string, predicate: (character: string) => boolean): CharClass {
  if (typeof predicate !== "function")
    throw new TypeError(`${name} takes a name, or undefined, and then a predicate.`);
  return new CharClass(predicate);
}

/**
 * Consumes characters for as long as `predicate` accepts them, and never fails. It is much faster
 * than `many(satisfy(predicate))`. `name` says in errors what one such character is.
 *
 * @haskell takeWhileP :: Maybe String -> (Char -> Bool) -> Parser Text
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.takeWhileP(undefined, (c) => c !== ","), "input", "ab,c"); // => Right("ab")
 */
export const takeWhileP = (
  name: string | undefined,
  predicate: (character: string) => boolean,
): Parser<string> => span("takeWhileP", name, classOf("takeWhileP", predicate), false);

/**
 * `takeWhileP`, but it fails, without consuming, unless there is at least one character.
 *
 * @haskell takeWhile1P :: Maybe String -> (Char -> Bool) -> Parser Text
 */
export const takeWhile1P = (
  name: string | undefined,
  predicate: (character: string) => boolean,
): Parser<string> => span("takeWhile1P", name, classOf("takeWhile1P", predicate), true);

/**
 * Consumes exactly `count` characters, or fails without consuming. As in megaparsec, it counts as
 * consuming even if `count` is 0.
 *
 * @haskell takeP :: Maybe String -> Int -> Parser Text
 */
export function takeP(name: string | undefined, count: number): Parser<string> {
  if (!Number.isInteger(count)) throw new TypeError(`takeP needs a whole number, but got ${count}.`);
  return primitive("takeP", (state) => {
    if (count <= 0) return ok("", countingAs(state, state, 1));
    const { index, context } = state;
    const { text } = context.source;
    const last = advance(text, index, count - 1);
    if (last === text.length)
      return err(failureAt(context.source, last, END_OF_INPUT, labelItem(name)), state);
    const end = advance(text, last, 1);
    return ok(text.slice(index, end), { index: end, context });
  });
}

/**
 * Consumes all that is left, and never fails.
 *
 * @haskell takeRest :: Parser Text
 */
export const takeRest: Parser<string> = /* @__PURE__ */ primitive("takeRest", ({ index, context }) =>
  ok(context.source.text.slice(index), { index: context.source.text.length, context }),
);

/** A copy that matches only at `lastIndex`, and by code points unless the pattern forbids it. */
function sticky({ source, flags }: RegExp): RegExp {
  const kept = `${flags.replace(/[gyd]/g, "")}y`;
  try {
    return new RegExp(source, /[uv]/.test(kept) ? kept : `${kept}u`);
  } catch {
    return new RegExp(source, kept);
  }
}

/**
 * Consumes what `pattern` matches right here, or fails without consuming and expects `name`. Write no
 * `^` in front. The `u` flag is added if the pattern is valid with it, so that `.` is a code point.
 *
 * @haskell regex :: String -> Regex -> Parser Text
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.regex("number", /\d+(\.\d+)?/), "input", "1.5em"); // => Right("1.5")
 */
export function regex(name: string, pattern: RegExp): Parser<string> {
  if (!(pattern instanceof RegExp))
    throw new TypeError('regex takes a name and then a RegExp, as in regex("number", /\\d+/).');
  const here = sticky(pattern);
  let rejects: ((code: number) => boolean) | undefined;
  return scanner<string>({
    name: "regex",
    argument: name,
    expected: labelItem(name),
    rejects: (code) => (rejects ??= cannotStart(here))(code),
    fast: (cursor) => {
      const { text, index } = cursor;
      here.lastIndex = index;
      return here.test(text) ? text.slice(index, (cursor.index = here.lastIndex)) : FAILED;
    },
  });
}
