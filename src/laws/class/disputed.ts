import type { Alternative, Kind, MonadPlus } from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * A disputed law: a choice that has succeeded ignores its other option. Maybe keeps it, and List does
 * not.
 *
 * @haskell pure a <|> u = pure a
 * @example
 * import { Maybe } from "lawful";
 * import { assertLaws, gen, leftCatchLaws } from "lawful/laws";
 *
 * assertLaws(leftCatchLaws(Maybe, { gen: gen.maybe })); // => undefined
 */
export function leftCatchLaws<F extends Kind>(
  F: Alternative<F>,
  subject: Subject<NoInfer<F>>,
): readonly Law[] {
  const { observe } = subject;
  const u = subject.gen(gen.value);
  return [
    law({
      name: "Left catch",
      statement: "alt(pure(a), u) should equal pure(a)",
      inputs: { a: gen.value, u },
      got: ({ a, u }) => F.alt(F.pure(a), u),
      expected: ({ a }) => F.pure(a),
      observe,
    }),
  ];
}

/**
 * A disputed law: a later failure goes back and tries the other option. List keeps it, and Maybe does
 * not.
 *
 * @haskell (u <|> v) >>= k = (u >>= k) <|> (v >>= k)
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, leftDistributionLaws } from "lawful/laws";
 *
 * assertLaws(leftDistributionLaws(List, { gen: gen.list })); // => undefined
 */
export function leftDistributionLaws<M extends Kind>(
  M: MonadPlus<M>,
  subject: Subject<NoInfer<M>>,
): readonly Law[] {
  const { observe } = subject;
  const u = subject.gen(gen.value);
  return [
    law({
      name: "Left distribution",
      statement: "bind(alt(u, v), k) should equal alt(bind(u, k), bind(v, k))",
      inputs: { u, v: u, k: gen.fn(u) },
      got: ({ u, v, k }) => M.bind(M.alt(u, v), k),
      expected: ({ u, v, k }) => M.alt(M.bind(u, k), M.bind(v, k)),
      observe,
    }),
  ];
}

/**
 * A disputed law: a failure wipes out the effects before it. Maybe and List keep it; a type whose
 * effects cannot be undone does not.
 *
 * @haskell u *> empty = empty
 * @example
 * import { List } from "lawful";
 * import { assertLaws, gen, rightZeroLaws } from "lawful/laws";
 *
 * assertLaws(rightZeroLaws(List, { gen: gen.list })); // => undefined
 */
export function rightZeroLaws<F extends Kind>(
  F: Alternative<F>,
  subject: Subject<NoInfer<F>>,
): readonly Law[] {
  const { observe } = subject;
  const u = subject.gen(gen.value);
  return [
    law({
      name: "Right zero",
      statement: "apSecond(u, empty) should equal empty",
      inputs: { u },
      got: ({ u }) => F.apSecond(u, F.empty),
      expected: () => F.empty,
      observe,
    }),
  ];
}
