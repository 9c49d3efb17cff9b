import type { Either } from "../core/index.ts";
import { checkWhole } from "../core/internal/arguments.ts";
import type { ErrorItem, ParseErrorBundle } from "./error.ts";
import { nodeOf } from "./internal/node.ts";
import { conclude, explain, initialState } from "./internal/run.ts";
import { Tracer } from "./internal/tracer.ts";
import type { ParseOptions } from "./parse.ts";
import type { Parser } from "./parser.ts";

/**
 * One moment of a run: a parser starts, or it replies. The two nest like brackets. Events are plain
 * data, and their offsets count code points.
 *
 * @haskell data TraceEvent = Enter {..} | Leave {..}
 * @example
 * import * as P from "lawful/parser";
 *
 * const { events } = P.trace(P.char("a"), "input", "a");
 * events.map((event) => [event.tag, event.name, event.offset]); // => [["Enter", "char", 0], ["Leave", "char", 1]]
 */
export type TraceEvent = {
  /** The function that made the parser, such as `"alt"` or `"char"`. */
  readonly name: string;
  /** The text that the function was given: the literal of `string`, the name of `label`. */
  readonly argument: string | undefined;
  /** How many parsers are open around this one. */
  readonly depth: number;
  /** Where the cursor is. */
  readonly offset: number;
} & (
  | { readonly tag: "Enter" }
  | {
      readonly tag: "Leave";
      /** Where the parser began. */
      readonly start: number;
      readonly succeeded: boolean;
      readonly consumed: boolean;
      /** Where the cursor was before this parser moved it back, if it did. */
      readonly backtrackedFrom: number | undefined;
      /** After a failure, what was expected. After a success, what else could have come next. */
      readonly expected: readonly ErrorItem[];
    }
);

/**
 * Runs a parser as `parse` does, and records what it did. Past `maxEvents` (10,000 unless given)
 * the run goes on unrecorded and `truncated` is true. `parse` itself records nothing.
 *
 * @haskell trace :: Parser a -> String -> Text -> (Either (ParseErrorBundle Text e) a, [TraceEvent])
 * @example
 * import * as P from "lawful/parser";
 *
 * const ab = P.attempt(P.apSecond(P.char("a"), P.char("b")));
 * const { result, events } = P.trace(P.alt(ab, P.char("a")), "input", "ac");
 * result; // => Right("a")
 * events.filter((event) => event.tag === "Leave" && event.backtrackedFrom).map((event) => event.name); // => ["attempt"]
 */
export function trace<A>(
  p: Parser<A>,
  sourceName: string,
  text: string,
  options: ParseOptions & { readonly maxEvents?: number } = {},
): {
  readonly result: Either<ParseErrorBundle, A>;
  readonly events: readonly TraceEvent[];
  readonly truncated: boolean;
} {
  const { maxEvents = 10_000 } = options;
  checkWhole("maxEvents", 1, maxEvents);
  const tracer = new Tracer(maxEvents);
  const reply = explain(nodeOf(p), initialState(sourceName, text, options), tracer);
  // A halt leaves parsers open; they all end in its error.
  tracer.leave(0, reply);
  return { result: conclude(reply), events: tracer.events, truncated: tracer.truncated };
}
