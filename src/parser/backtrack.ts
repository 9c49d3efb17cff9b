import { failureAt, found } from "./internal/failure.ts";
import { FAILED, failed, nodeOf, parser } from "./internal/node.ts";
import { call, err, ok } from "./internal/step.ts";
import type { Parser } from "./parser.ts";

/**
 * Runs `p`; if it fails, goes back to where it began, user state included, so that a choice may try
 * something else. The error still points at where `p` failed. Haskell's name is a reserved word here.
 *
 * @haskell try :: Parser a -> Parser a
 * @example
 * import * as P from "lawful/parser";
 *
 * const pixels = P.apFirst(P.decimal, P.string("px"));
 * P.parse(P.alt(P.attempt(pixels), P.takeRest), "input", "12em"); // => Right("12em")
 */
export function attempt<A>(p: Parser<A>): Parser<A> {
  const node = nodeOf(p);
  const { fast } = node;
  return parser<A>({
    name: "attempt",
    height: node.height + 1,
    rejects: node.rejects,
    shape: { tag: "Attempt", node },
    fast: (cursor) => {
      const { index, context } = cursor;
      const value = fast(cursor);
      if (failed(value)) cursor.moveTo(index, context);
      return value;
    },
    exact: (state) => call(node, state, (reply) => (reply.tag === "Ok" ? reply : err(reply.failure, state))),
  });
}

/**
 * Runs `p`; if it succeeds, gives its result and goes back to where it began. If it fails, what it
 * consumed stays consumed, unless you also use `attempt`.
 *
 * @haskell lookAhead :: Parser a -> Parser a
 */
export function lookAhead<A>(p: Parser<A>): Parser<A> {
  const node = nodeOf(p);
  return parser<A>({
    name: "lookAhead",
    height: node.height + 1,
    rejects: node.rejects,
    fast: (cursor) => {
      const { index, context } = cursor;
      const value = node.fast(cursor);
      if (!failed(value)) cursor.moveTo(index, context);
      return value;
    },
    exact: (state) => call(node, state, (reply) => (reply.tag === "Ok" ? ok(reply.value, state) : reply)),
  });
}

/**
 * Succeeds if `p` fails, and fails if `p` succeeds, even without consuming. It never consumes.
 *
 * @haskell notFollowedBy :: Parser a -> Parser ()
 * @example
 * import * as P from "lawful/parser";
 *
 * const keyword = P.apFirst(P.string("if"), P.notFollowedBy(P.letterChar));
 * P.parse(keyword, "input", "if x"); // => Right("if")
 * P.parse(keyword, "input", "iffy").tag; // => "Left"
 */
export function notFollowedBy(p: Parser<unknown>): Parser<undefined> {
  const node = nodeOf(p);
  return parser<undefined>({
    name: "notFollowedBy",
    height: node.height + 1,
    fast: (cursor) => {
      const { index, context } = cursor;
      const value = node.fast(cursor);
      cursor.moveTo(index, context);
      return failed(value) ? undefined : FAILED;
    },
    exact: (state) =>
      call(node, state, (reply) => {
        if (reply.tag === "Err") return ok(undefined, state);
        const { source } = state.context;
        return err(failureAt(source, state.index, found(source.text, state.index)), state);
      }),
  });
}
