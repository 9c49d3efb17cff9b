// Pandoc's additions to Parsec that need no state.
import { Left, List, type Monoid, Right } from "../core/index.ts";
import { checkString, checkWhole } from "../core/internal/arguments.ts";
import * as P from "../parser/index.ts";
import { joined, textOf } from "./internal/parsers.ts";
import { withoutReturns } from "./internal/text.ts";
import { space } from "./parsec.ts";
import { newPos } from "./position.ts";

/**
 * Consumes characters for as long as `predicate` accepts them, and never fails.
 *
 * @haskell takeWhileP :: (Char -> Bool) -> Parser Text
 */
export const takeWhileP = (predicate: (character: string) => boolean): P.Parser<string> =>
  P.takeWhileP(undefined, predicate);

/**
 * Consumes exactly `count` characters, or fails without consuming.
 *
 * @haskell takeP :: Int -> Parser Text
 */
export function takeP(count: number): P.Parser<string> {
  checkWhole("The argument of takeP", 0, count);
  return count === 0 ? P.pure("") : P.takeP("character", count);
}

/**
 * `manyTill`, but with at least one item. Unlike `someTill` in `lawful/parser`, it fails if `end` comes first.
 *
 * @haskell many1Till :: Parser a -> Parser end -> Parser [a]
 * @example
 * import * as M from "lawful/markup";
 *
 * const shout = M.many1Till(M.anyChar, M.char("!"));
 * M.parse(shout, "input", "hi!"); // => Right(["h", "i"])
 * M.parse(shout, "input", "!hi!").tag; // => "Left"
 */
export const many1Till = <A>(p: P.Parser<A>, end: P.Parser<unknown>): P.Parser<readonly A[]> =>
  P.apSecond(P.notFollowedBy(end), P.someTill(p, end));

/**
 * `manyTill`, which also gives the result of `end`.
 *
 * @haskell manyUntil :: Parser a -> Parser b -> Parser ([a], b)
 */
export const manyUntil = <A, B>(p: P.Parser<A>, end: P.Parser<B>): P.Parser<readonly [readonly A[], B]> =>
  P.manyTill_(p, end);

/**
 * `sepBy1`, but a separator that no item follows is left unread, and is no error.
 *
 * @haskell sepBy1' :: Parser a -> Parser sep -> Parser [a]
 */
export const sepBy1Backtracking = <A>(p: P.Parser<A>, sep: P.Parser<unknown>): P.Parser<readonly A[]> =>
  P.liftA2((first, rest) => [first, ...rest], p, P.many(P.attempt(P.apSecond(sep, p))));

/**
 * Runs `p`, and appends the result of `q` if `q` then succeeds. If it does not, it has consumed nothing.
 *
 * @haskell (<+?>) :: Monoid a => Parser a -> Parser a -> Parser a
 */
export const appendOptional =
  <A>(M: Monoid<A>) =>
  (p: P.Parser<A>, q: P.Parser<A>): P.Parser<A> =>
    P.liftA2(M.append, p, P.option(M.mempty, P.attempt(q)));

/**
 * One or more of `p` between `start` and `end`, with no white space straight after `start`. If it fails,
 * it has consumed nothing.
 *
 * @haskell enclosed :: Parser t -> Parser end -> Parser a -> Parser [a]
 * @example
 * import * as M from "lawful/markup";
 *
 * const starred = M.enclosed(M.char("*"), M.char("*"), M.anyChar);
 * M.parse(starred, "input", "*ab*"); // => Right(["a", "b"])
 * M.parse(starred, "input", "* ab*").tag; // => "Left"
 */
export const enclosed = <A>(
  start: P.Parser<unknown>,
  end: P.Parser<unknown>,
  p: P.Parser<A>,
): P.Parser<readonly A[]> =>
  P.attempt(P.apSecond(P.apSecond(start, P.notFollowedBy(space)), many1Till(p, end)));

/**
 * The text between `open` and the `close` that matches it, inner pairs included. `p` reads every other
 * character. If it fails, it has consumed nothing.
 *
 * @haskell charsInBalanced :: Char -> Char -> Parser Char -> Parser Text
 * @example
 * import * as M from "lawful/markup";
 *
 * M.parse(M.charsInBalanced("(", ")", M.anyChar), "input", "(a (b)) c"); // => Right("a (b)")
 */
export function charsInBalanced(open: string, close: string, p: P.Parser<string>): P.Parser<string> {
  if (open === close)
    throw new TypeError(`charsInBalanced needs two different characters, but got "${open}" twice.`);
  const bracket = P.alt(P.char(open), P.char(close));
  const between = joined(P.many(P.apSecond(P.notFollowedBy(bracket), p)));
  // Counting the depth, where Haskell would recurse, lets the brackets nest without limit.
  const step = ({ text, depth }: { text: string; depth: number }) =>
    P.liftA2(
      (run, next) =>
        next === close && depth === 0
          ? Right(text + run)
          : Left({ text: text + run + next, depth: depth + (next === open ? 1 : -1) }),
      between,
      bracket,
    );
  return P.attempt(P.apSecond(P.char(open), P.tailRec(step, { text: "", depth: 0 })));
}

/**
 * A backslash and then `p`. If it fails, it has consumed nothing.
 *
 * @haskell escaped :: Parser Char -> Parser Char
 */
export const escaped = <A>(p: P.Parser<A>): P.Parser<A> => P.attempt(P.apSecond(P.char("\\"), p));

/**
 * `string` in any mix of cases. It gives the text that it read.
 *
 * @haskell stringAnyCase :: Text -> Parser Text
 */
export function stringAnyCase(literal: string): P.Parser<string> {
  checkString("The argument of stringAnyCase", literal);
  return textOf(List.traverse(P.Parser)(P.charCI, Array.from(literal)));
}

const longestOf = (
  read: (literal: string) => P.Parser<string>,
  literals: readonly string[],
): P.Parser<string> =>
  P.choice(
    literals
      .filter((literal) => literal !== "")
      .sort((a, b) => b.length - a.length)
      .map(read),
  );

/**
 * The longest of `literals` that comes next. If none does, it has consumed nothing.
 *
 * @haskell oneOfStrings :: [Text] -> Parser Text
 * @example
 * import * as M from "lawful/markup";
 *
 * M.parse(M.many(M.oneOfStrings(["be", "begin"])), "input", "beginbeg"); // => Right(["begin", "be"])
 */
export const oneOfStrings = (literals: readonly string[]): P.Parser<string> => longestOf(P.string, literals);

/**
 * `oneOfStrings` in any mix of cases. It gives the text that it read.
 *
 * @haskell oneOfStringsCI :: [Text] -> Parser Text
 */
export const oneOfStringsCI = (literals: readonly string[]): P.Parser<string> =>
  longestOf(P.stringCI, literals);

/**
 * Runs `p`, and also gives the text that it consumed.
 *
 * @haskell withRaw :: Parser a -> Parser (a, Text)
 */
export const withRaw = <A>(p: P.Parser<A>): P.Parser<readonly [A, string]> =>
  P.fmap(([raw, a]) => [a, raw] as const, P.match(p));

/**
 * Runs `p` on `text` with the same state, then goes on where it was. `p` need not read all of `text`.
 * Positions inside start again from 1:1, in a source whose name ends in `_chunk`.
 *
 * @haskell parseFromString :: Parser a -> Text -> Parser a
 * @example
 * import * as M from "lawful/markup";
 *
 * const inner = M.bind(M.charsInBalanced("[", "]", M.anyChar), (text) => M.parseFromString(M.many(M.digit), text));
 * M.parse(inner, "input", "[12]3"); // => Right(["1", "2"])
 */
export function parseFromString<A>(p: P.Parser<A>, text: string): P.Parser<A> {
  checkString("The text of parseFromString", text);
  return P.bind(P.getSourcePos, ({ sourceName }) =>
    P.withInput(newPos(`${sourceName}_chunk`, 1, 1), withoutReturns(text), p),
  );
}
