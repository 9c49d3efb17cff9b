import { type Either, Left, type NonEmpty, Right } from "../../core/index.ts";
import { topDown } from "../../core/internal/stack.ts";
import { checkString, checkWhole } from "../../core/internal/arguments.ts";
import type { LocatedError, ParseErrorBundle } from "../error.ts";
import type { ParseOptions } from "../parse.ts";
import { type Failure, locate } from "./failure.ts";
import { Halt } from "./halt.ts";
import { runExact } from "./machine.ts";
import type { Node } from "./node.ts";
import { source } from "./source.ts";
import type { State } from "./state.ts";
import { err, type Reply } from "./step.ts";
import type { Tracer } from "./tracer.ts";

export function initialState(name: string, text: string, { tabWidth = 8 }: ParseOptions): State {
  checkString("The source name", name);
  checkString("The input", text);
  checkWhole("tabWidth", 1, tabWidth);
  const start = { index: 0, offset: 0, line: 1, column: 1 };
  const first = source({ text, name, tabWidth, start, previous: undefined });
  return { index: 0, context: { source: first, skew: 0, userStates: new Map(), registered: undefined } };
}

/** The exact pass over a whole input, with a halt turned into a failure. */
export function explain<A>(node: Node<A>, start: State, tracer?: Tracer): Reply<A> {
  try {
    return runExact(node, start, 0, tracer);
  } catch (thrown) {
    if (thrown instanceof Halt) return err(thrown.failure, start);
    throw thrown;
  }
}

/** A parse fails if its parser did, or if an error was registered on the way. */
export function conclude<A>(reply: Reply<A>): Either<ParseErrorBundle, A> {
  const { registered, source } = reply.state.context;
  if (reply.tag === "Ok" && !registered) return Right(reply.value);
  const failures: Failure[] = reply.tag === "Err" ? [reply.failure] : [];
  const errors = failures
    .concat(topDown(registered))
    .sort((a, b) => a.offset - b.offset)
    .map(locate);
  // There is a failure or a registered error, so the list is not empty.
  return Left({
    errors: errors as readonly LocatedError[] as NonEmpty<LocatedError>,
    tabWidth: source.tabWidth,
  });
}
