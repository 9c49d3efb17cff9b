import { type Either, Just, type Maybe, Nothing } from "../core/index.ts";
import type { ParseErrorBundle } from "./error.ts";
import { Halt } from "./internal/halt.ts";
import { enter, FAILED, type Node, nodeOf } from "./internal/node.ts";
import { conclude, explain, initialState } from "./internal/run.ts";
import { Cursor, type State } from "./internal/state.ts";
import { ok, type Reply } from "./internal/step.ts";
import type { Parser } from "./parser.ts";
import { apFirst } from "./sequence.ts";
import { eof } from "./text.ts";

/**
 * Settings for one run.
 *
 * @haskell pstateTabWidth :: PosState s -> Pos
 * @example
 * import * as P from "lawful/parser";
 *
 * const column = P.fmap((position) => position.column, P.apSecond(P.tab, P.getSourcePos));
 * P.parse(column, "input", "\t", { tabWidth: 4 }); // => Right(5)
 */
export interface ParseOptions {
  /** The columns from one tab stop to the next; 8 unless given. */
  readonly tabWidth?: number;
  /**
   * Whether the parts of a grammar that run thousands of times may be compiled with `new Function`; true unless
   * given. The result is the same without, and where a security policy forbids it the parser does without.
   */
  readonly generateCode?: boolean;
}

/**
 * Holds one cursor for good. With none alive, a full collection takes their hidden class away, and V8
 * then throws out all the code that it has optimised for the engine.
 */
let resident: Cursor | undefined;

function runFast<A>(
  node: Node<A>,
  start: State,
  { generateCode = true }: ParseOptions,
): Reply<A> | typeof FAILED {
  resident ??= new Cursor(initialState("", "", {}));
  const cursor = new Cursor(start, generateCode);
  try {
    const value = enter(node, cursor);
    return value === FAILED ? FAILED : ok(value, cursor);
  } catch (thrown) {
    // The fast pass can only overestimate the nesting, so the exact one has the last word on a halt.
    if (thrown instanceof Halt) return explain(node, start);
    throw thrown;
  }
}

/**
 * Runs a parser from the start of a text. It may leave some unread; end it with `eof` to forbid that.
 *
 * A parse that fails is run a second time to find out why, so the functions in a grammar must not
 * change anything outside themselves. Keep what changes in a `userState`.
 *
 * @haskell parse :: Parsec e s a -> String -> s -> Either (ParseErrorBundle s e) a
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parse(P.decimal, "input", "12px"); // => Right(12)
 * P.parse(P.apFirst(P.decimal, P.eof), "input", "12px").tag; // => "Left"
 */
export function parse<A>(
  p: Parser<A>,
  sourceName: string,
  text: string,
  options: ParseOptions = {},
): Either<ParseErrorBundle, A> {
  const start = initialState(sourceName, text, options);
  const first = runFast(nodeOf(p), start, options);
  if (first !== FAILED) return conclude(first);
  const second = explain(nodeOf(p), start);
  if (second.tag === "Err") return conclude(second);
  throw new Error(
    "The parser failed, then succeeded when it was run again to find out why. " +
      "Its functions must be pure; keep what changes in a userState.",
  );
}

/**
 * Parses a whole text, and says nothing about why it failed.
 *
 * @haskell parseMaybe :: Parsec e s a -> s -> Maybe a
 * @example
 * import * as P from "lawful/parser";
 *
 * P.parseMaybe(P.decimal, "12"); // => Just(12)
 * P.parseMaybe(P.decimal, "12px"); // => Nothing
 */
export function parseMaybe<A>(p: Parser<A>, text: string, options: ParseOptions = {}): Maybe<A> {
  const reply = runFast(nodeOf(apFirst(p, eof)), initialState("", text, options), options);
  return reply !== FAILED && reply.tag === "Ok" && !reply.state.context.registered
    ? Just(reply.value)
    : Nothing;
}
