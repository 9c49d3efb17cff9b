// Where the parse is, and what it is reading.
import { checkString, checkWhole } from "../core/internal/arguments.ts";
import { option } from "./choice.ts";
import { primitive } from "./internal/leaf.ts";
import { FAILED, failed, named, nodeOf, parser } from "./internal/node.ts";
import { placeAt, positionAt, source } from "./internal/source.ts";
import { countingAs, offsetOf, type State } from "./internal/state.ts";
import { call, err, ok } from "./internal/step.ts";
import { hidden } from "./label.ts";
import type { Parser } from "./parser.ts";
import { mapConst } from "./sequence.ts";
import type { SourcePos } from "./source-pos.ts";
import { eof } from "./text.ts";

/**
 * The text that is still unread. It consumes nothing.
 *
 * @haskell getInput :: Parser Text
 */
export const getInput: Parser<string> = /* @__PURE__ */ primitive("getInput", (state) =>
  ok(state.context.source.text.slice(state.index), state),
);

/**
 * How many code points have been read. It consumes nothing.
 *
 * @haskell getOffset :: Parser Int
 */
export const getOffset: Parser<number> = /* @__PURE__ */ primitive("getOffset", (state) =>
  ok(offsetOf(state), state),
);

/**
 * The source name, line and column. It consumes nothing, and is cheap enough to call for every token.
 *
 * @haskell getSourcePos :: Parser SourcePos
 */
export const getSourcePos: Parser<SourcePos> = /* @__PURE__ */ primitive("getSourcePos", (state) =>
  ok(positionAt(state.context.source, state.index), state),
);

/**
 * Whether the input is used up. It consumes nothing, and never fails.
 *
 * @haskell atEnd :: Parser Bool
 */
export const atEnd: Parser<boolean> = /* @__PURE__ */ named(
  "atEnd",
  /* @__PURE__ */ option(false, /* @__PURE__ */ mapConst(true, /* @__PURE__ */ hidden(eof))),
);

/** The state that reads on from `index` in `text`, having consumed no more than before. */
function reading(state: State, text: string, index: number, position?: SourcePos): State {
  const current = state.context.source;
  const { sourceName, line, column } = position ?? positionAt(current, state.index);
  const next = source({
    text,
    name: sourceName,
    tabWidth: current.tabWidth,
    start: { index, offset: placeAt(current, state.index).offset, line, column },
    previous: { source: current, index: state.index },
  });
  return countingAs({ index, context: { ...state.context, source: next } }, state);
}

function checkPosition({ sourceName, line, column }: SourcePos): void {
  checkString("A source name", sourceName);
  checkWhole("A line", 1, line);
  checkWhole("A column", 1, column);
}

/**
 * Replaces the unread text. The offset, line and column go on from where they are. It does not count
 * as consuming, and backtracking undoes it.
 *
 * @haskell setInput :: Text -> Parser ()
 */
export function setInput(text: string): Parser<undefined> {
  checkString("The argument of setInput", text);
  return primitive("setInput", (state) => ok(undefined, reading(state, text, 0)));
}

/**
 * Says that the next character is at `position`, as a `#line` directive does. It consumes nothing,
 * and backtracking undoes it.
 *
 * @haskell setPosition :: SourcePos -> Parser ()
 */
export function setSourcePos(position: SourcePos): Parser<undefined> {
  checkPosition(position);
  return primitive("setSourcePos", (state) =>
    ok(undefined, reading(state, state.context.source.text, state.index, position)),
  );
}

/**
 * Runs `p` on another text that starts at `start`, such as an included file, then goes on where it
 * was. Errors inside show that text. User state is shared, and it counts as consuming if `p` did.
 *
 * @haskell withInput :: SourcePos -> Text -> Parser a -> Parser a
 * @example
 * import * as P from "lawful/parser";
 *
 * const included = P.withInput({ sourceName: "other.txt", line: 1, column: 1 }, "42", P.decimal);
 * P.parse(P.liftA2((n, rest) => [n, rest], included, P.takeRest), "main.txt", "abc"); // => Right([42, "abc"])
 */
export function withInput<A>(start: SourcePos, text: string, p: Parser<A>): Parser<A> {
  checkPosition(start);
  checkString("The text of withInput", text);
  const node = nodeOf(p);
  const back = (outer: State, inner: State): State =>
    countingAs({ index: outer.index, context: { ...inner.context, source: outer.context.source } }, inner);
  return parser<A>({
    name: "withInput",
    argument: start.sourceName,
    height: node.height + 1,
    fast: (cursor) => {
      const outer = cursor.snapshot();
      cursor.moveTo(0, reading(outer, text, 0, start).context);
      const value = node.fast(cursor);
      cursor.moveTo(outer.index, back(outer, cursor).context);
      return value;
    },
    exact: (outer) =>
      call(node, reading(outer, text, 0, start), (reply) =>
        reply.tag === "Ok"
          ? ok(reply.value, back(outer, reply.state))
          : err(reply.failure, back(outer, reply.state)),
      ),
  });
}

/** The text between two states. If the input was replaced on the way, as much as has gone from its front. */
function textBetween(index: number, text: string, to: State): string {
  const unread = to.context.source.text.length - to.index;
  return text.slice(index, Math.max(index, text.length - unread));
}

/**
 * Runs `p`, and gives the text that it consumed as well as its result.
 *
 * @haskell match :: Parser a -> Parser (Text, a)
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.match(P.decimal), "input", "007"); // => Right(["007", 7])
 */
export function match<A>(p: Parser<A>): Parser<readonly [string, A]> {
  const node = nodeOf(p);
  return parser<readonly [string, A]>({
    name: "match",
    height: node.height + 1,
    rejects: node.rejects,
    fast: (cursor) => {
      const { text, index } = cursor;
      const value = node.fast(cursor);
      return failed(value) ? FAILED : [textBetween(index, text, cursor), value];
    },
    exact: (state) =>
      call(node, state, (reply) => {
        if (reply.tag === "Err") return reply;
        const read = textBetween(state.index, state.context.source.text, reply.state);
        return ok([read, reply.value] as const, reply.state, reply.hints);
      }),
  });
}
