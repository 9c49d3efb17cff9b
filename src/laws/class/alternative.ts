import type { Alternative, Kind } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws that every Alternative keeps: `alt` is associative and `empty` is its identity.
 * Applicative's laws are in `applicativeLaws`, and the disputed ones have suites of their own. `some`
 * and `many` are not tried, since on most values they have no result.
 *
 * @haskell empty <|> u = u; u <|> empty = u; (u <|> v) <|> w = u <|> (v <|> w)
 * @example
 * import { Maybe } from "lawful";
 * import { alternativeLaws, assertLaws, gen } from "lawful/laws";
 *
 * assertLaws(alternativeLaws(Maybe, { gen: gen.maybe })); // => undefined
 */
export function alternativeLaws<F extends Kind>(
  F: Alternative<F>,
  subject: Subject<NoInfer<F>>,
): readonly Law[] {
  const { observe } = subject;
  const u = subject.gen(gen.value);
  return [
    law({
      name: "Alternative left identity",
      statement: "alt(empty, u) should equal u",
      inputs: { u },
      got: ({ u }) => F.alt(F.empty, u),
      expected: ({ u }) => u,
      observe,
    }),
    law({
      name: "Alternative right identity",
      statement: "alt(u, empty) should equal u",
      inputs: { u },
      got: ({ u }) => F.alt(u, F.empty),
      expected: ({ u }) => u,
      observe,
    }),
    law({
      name: "Alternative associativity",
      statement: "alt(alt(u, v), w) should equal alt(u, alt(v, w))",
      inputs: { u, v: u, w: u },
      got: ({ u, v, w }) => F.alt(F.alt(u, v), w),
      expected: ({ u, v, w }) => F.alt(u, F.alt(v, w)),
      observe,
    }),
  ];
}
