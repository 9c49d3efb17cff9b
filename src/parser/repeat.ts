// The repetitions that grammars use most, as loops in the engine. They behave as the generic ones do.
import { generatedOnceHot } from "./internal/generate.ts";
import { endlessLoop } from "./internal/halt.ts";
import { FAILED, failed, type Fast, type Node, nodeOf, parser } from "./internal/node.ts";
import { NO_CODE, padding } from "./internal/padding.ts";
import { consumed, stalled } from "./internal/state.ts";
import { call, carry, hintsFrom, type Ok, ok, type Step } from "./internal/step.ts";
import type { Parser } from "./parser.ts";
import { apFirst, apSecond, mapConst } from "./sequence.ts";

interface Repetition<A> {
  readonly item: Parser<A>;
  /** What comes before each item but the first. */
  readonly sep?: Parser<unknown>;
  readonly atLeastOne?: boolean;
  readonly discard?: boolean;
}

function fastRepeat<A>(
  name: string,
  first: Node<A>,
  rest: Node<A>,
  { sep, atLeastOne = false, discard = false }: Repetition<A>,
): Fast<readonly A[]> {
  // A separator that is only padding is read here, and the item is then called directly.
  const separator = sep && nodeOf(sep).padding;
  const runFirst = generatedOnceHot(first);
  const runRest = separator || !sep ? runFirst : generatedOnceHot(rest);
  const { lead } = first;
  return (cursor) => {
    let { index, context } = cursor;
    if (lead >= 0 && index < cursor.text.length && cursor.text.charCodeAt(index) !== lead)
      return atLeastOne ? FAILED : [];
    let value = runFirst(cursor);
    if (failed(value)) return !atLeastOne && cursor.retreat(index, context) ? [] : FAILED;
    const values = [value];
    for (;;) {
      ({ index, context } = cursor);
      value = separator === undefined || cursor.skip(separator) ? runRest(cursor) : FAILED;
      if (failed(value)) return cursor.retreat(index, context) ? values : FAILED;
      if (stalled(index, context, cursor)) throw endlessLoop(name, cursor);
      if (!discard) values.push(value);
    }
  };
}

function repeat<A>(
  name: string,
  parts: readonly Parser<unknown>[],
  repetition: Repetition<A>,
): Parser<readonly A[]> {
  const { item, sep, atLeastOne = false, discard = false } = repetition;
  const first = nodeOf(item);
  parts.forEach(nodeOf); // A missing separator must not pass for none.
  const rest = sep ? nodeOf(apSecond(sep, item)) : first;

  const round = (before: Ok<A[]>, isFirst: boolean): Step<readonly A[]> =>
    call(isFirst ? first : rest, before.state, (reply) => {
      const { value: values, state } = before;
      if (reply.tag === "Err") {
        if ((isFirst && atLeastOne) || consumed(state, reply.state)) return reply;
        return carry(before, ok(values, state, hintsFrom(reply.failure, state)));
      }
      if (!isFirst && stalled(state.index, state.context, reply.state)) throw endlessLoop(name, state);
      if (!discard) values.push(reply.value);
      const after = carry(before, ok(values, reply.state, reply.hints));
      return after.tag === "Ok" ? round(after, false) : after;
    });

  return parser<readonly A[]>({
    name,
    parts,
    height: Math.max(first.height, rest.height) + 2,
    shape: { tag: "Repeat", name, item: first, sep: sep && nodeOf(sep), atLeastOne, discard },
    rejects: atLeastOne ? first.rejects : undefined,
    exact: (state) => round(ok([], state), true),
    fast: fastRepeat(name, first, rest, repetition),
  });
}

function skip(name: string, item: Parser<unknown>, atLeastOne: boolean): Parser<undefined> {
  const skipping = nodeOf(mapConst(undefined, repeat(name, [item], { item, atLeastOne, discard: true })));
  // Skipping runs of characters again and again is skipping one run.
  const { shape } = nodeOf(item);
  const oneRun = !atLeastOne && shape && "chars" in shape && shape.atLeastOne;
  return parser({
    ...skipping,
    name,
    parts: [item],
    padding: oneRun ? padding(NO_CODE, shape.chars) : undefined,
  });
}

/**
 * Repeats `p` until it fails without consuming; if it fails after consuming, so does `many`. If `p`
 * succeeds without consuming, the parse ends in an error, where Haskell would never end.
 *
 * @haskell many :: Parser a -> Parser [a]
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.many(P.digitChar), "input", "12a"); // => Right(["1", "2"])
 */
export const many = <A>(p: Parser<A>): Parser<readonly A[]> => repeat("many", [p], { item: p });

/**
 * `many`, but `p` must succeed at least once.
 *
 * @haskell some :: Parser a -> Parser [a]
 */
export const some = <A>(p: Parser<A>): Parser<readonly A[]> =>
  repeat("some", [p], { item: p, atLeastOne: true });

/**
 * `many`, but it keeps no results.
 *
 * @haskell skipMany :: Parser a -> Parser ()
 */
export const skipMany = (p: Parser<unknown>): Parser<undefined> => skip("skipMany", p, false);

/**
 * `some`, but it keeps no results.
 *
 * @haskell skipSome :: Parser a -> Parser ()
 */
export const skipSome = (p: Parser<unknown>): Parser<undefined> => skip("skipSome", p, true);

/**
 * Any number of `p` with `sep` between them. Once `sep` has consumed, a `p` must follow.
 *
 * @haskell sepBy :: Parser a -> Parser sep -> Parser [a]
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parseMaybe(P.sepBy(P.decimal, P.char(",")), "1,2"); // => Just([1, 2])
 * P.parseMaybe(P.sepBy(P.decimal, P.char(",")), "1,2,"); // => Nothing
 */
export const sepBy = <A>(p: Parser<A>, sep: Parser<unknown>): Parser<readonly A[]> =>
  repeat("sepBy", [p, sep], { item: p, sep });

/**
 * `sepBy`, with at least one `p`.
 *
 * @haskell sepBy1 :: Parser a -> Parser sep -> Parser [a]
 */
export const sepBy1 = <A>(p: Parser<A>, sep: Parser<unknown>): Parser<readonly A[]> =>
  repeat("sepBy1", [p, sep], { item: p, sep, atLeastOne: true });

/**
 * Any number of `p`, each followed by `sep`. Once `p` has consumed, a `sep` must follow.
 *
 * @haskell endBy :: Parser a -> Parser sep -> Parser [a]
 */
export const endBy = <A>(p: Parser<A>, sep: Parser<unknown>): Parser<readonly A[]> =>
  repeat("endBy", [p, sep], { item: apFirst(p, sep) });

/**
 * `endBy`, with at least one `p`.
 *
 * @haskell endBy1 :: Parser a -> Parser sep -> Parser [a]
 */
export const endBy1 = <A>(p: Parser<A>, sep: Parser<unknown>): Parser<readonly A[]> =>
  repeat("endBy1", [p, sep], { item: apFirst(p, sep), atLeastOne: true });
