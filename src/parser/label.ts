import { checkString } from "../core/internal/arguments.ts";
import { expecting, labelItem } from "./internal/failure.ts";
import { named, nodeOf, parser } from "./internal/node.ts";
import { consumed } from "./internal/state.ts";
import { call, err, ok } from "./internal/step.ts";
import type { Parser } from "./parser.ts";

/**
 * Names `p` in errors: where `p` has consumed nothing, `name` replaces all that it expected. Once it
 * has consumed, its own errors stand. It changes nothing else, and costs nothing when all goes well.
 *
 * @haskell label :: String -> Parser a -> Parser a
 * @example
 * import * as P from "lawful/parser";
 *
 * const result = P.parse(P.label("sign", P.alt(P.char("+"), P.char("-"))), "input", "1");
 * result.tag === "Left" && P.parseErrorTextPretty(result.value.errors[0].error); // => "unexpected '1'\nexpecting sign\n"
 */
export function label<A>(name: string, p: Parser<A>): Parser<A> {
  checkString("A label", name);
  const node = nodeOf(p);
  const item = labelItem(name);
  return parser<A>({
    ...node,
    name: "label",
    argument: name,
    parts: undefined,
    exact: (state) =>
      call(
        node,
        state,
        (reply) => {
          const committed = consumed(state, reply.state);
          if (reply.tag === "Err")
            return committed ? reply : err(expecting(reply.failure, item), reply.state);
          return committed && item ? reply : ok(reply.value, reply.state, reply.hints && item);
        },
        { tail: item !== undefined },
      ),
  });
}

/**
 * Keeps `p` out of the "expecting" line of errors, as is usual for white space and comments.
 *
 * @haskell hidden :: Parser a -> Parser a
 */
export const hidden = <A>(p: Parser<A>): Parser<A> => named("hidden", label("", p), [p]);
