import {
  eq,
  equals,
  type Foldable,
  type Kind,
  listMonoid,
  listToMaybe,
  numberOrd,
  type Of,
} from "../../core/index.ts";
import * as gen from "../gen.ts";
import { type Law, law } from "../law.ts";
import type { Subject } from "../subject.ts";

/**
 * The laws of a Foldable: every member sees the same items in the same order as `foldMap`. The
 * generated containers must be finite.
 *
 * @haskell foldr f z t = appEndo (foldMap (Endo . f) t) z; fold = foldMap id; length = getSum . foldMap (const 1)
 * @example
 * import { List } from "lawful";
 * import { assertLaws, foldableLaws, gen } from "lawful/laws";
 *
 * assertLaws(foldableLaws(List, { gen: gen.list })); // => undefined
 */
export function foldableLaws<T extends Kind>(T: Foldable<T>, subject: Subject<NoInfer<T>>): readonly Law[] {
  const ta = subject.gen(gen.value);
  const numbers = subject.gen(gen.intBetween(-3, 3));
  const f = gen.fn(gen.value);
  const items = <A>(ta: Of<T, A>) => T.foldMap(listMonoid<A>())((a) => [a], ta);
  const ascending = (ta: Of<T, number>) => items(ta).toSorted((a, b) => a - b);

  return [
    law({
      name: "Foldable toList",
      statement: "toList(ta) should equal foldMap(listMonoid())(a => [a], ta)",
      inputs: { ta },
      got: ({ ta }) => T.toList(ta),
      expected: ({ ta }) => items(ta),
    }),
    law({
      name: "Foldable toIterable",
      statement: "[...toIterable(ta)] should equal the items that foldMap sees",
      inputs: { ta },
      got: ({ ta }) => [...T.toIterable(ta)],
      expected: ({ ta }) => items(ta),
    }),
    law({
      name: "Foldable foldr",
      statement: "foldr(f, z, ta) should equal folding the items that foldMap sees from the right",
      inputs: { f, z: gen.value, ta },
      got: ({ f, z, ta }) => T.foldr(f, z, ta),
      expected: ({ f, z, ta }) => items(ta).reduceRight((b, a) => f(a, b), z),
    }),
    law({
      name: "Foldable foldl",
      statement: "foldl(f, z, ta) should equal folding the items that foldMap sees from the left",
      inputs: { f, z: gen.value, ta },
      got: ({ f, z, ta }) => T.foldl(f, z, ta),
      expected: ({ f, z, ta }) => items(ta).reduce((b, a) => f(b, a), z),
    }),
    law({
      name: "Foldable fold",
      statement: "fold(listMonoid())(ta) should equal foldMap(listMonoid())(x => x, ta)",
      inputs: { ta: subject.gen(gen.list(gen.int, 2)) },
      got: ({ ta }) => T.fold(listMonoid<number>())(ta),
      expected: ({ ta }) => T.foldMap(listMonoid<number>())((x) => x, ta),
    }),
    law({
      name: "Foldable null",
      statement: "null(ta) should equal whether foldMap sees no items",
      inputs: { ta },
      got: ({ ta }) => T.null(ta),
      expected: ({ ta }) => items(ta).length === 0,
    }),
    law({
      name: "Foldable length",
      statement: "length(ta) should equal the number of items that foldMap sees",
      inputs: { ta },
      got: ({ ta }) => T.length(ta),
      expected: ({ ta }) => items(ta).length,
    }),
    law({
      name: "Foldable elem",
      statement: "elem(a, ta) should equal whether foldMap sees an item equal to a",
      inputs: { a: gen.value, ta },
      got: ({ a, ta }) => T.elem(eq<unknown>({ equals }))(a, ta),
      expected: ({ a, ta }) => items(ta).some((item) => equals(a, item)),
    }),
    law({
      name: "Foldable maximum",
      statement: "maximum(ta) should equal the greatest item that foldMap sees",
      inputs: { ta: numbers },
      got: ({ ta }) => T.maximum(numberOrd)(ta),
      expected: ({ ta }) => listToMaybe(ascending(ta).toReversed()),
    }),
    law({
      name: "Foldable minimum",
      statement: "minimum(ta) should equal the least item that foldMap sees",
      inputs: { ta: numbers },
      got: ({ ta }) => T.minimum(numberOrd)(ta),
      expected: ({ ta }) => listToMaybe(ascending(ta)),
    }),
    law({
      name: "Foldable sum",
      statement: "sum(ta) should equal the sum of the items that foldMap sees",
      inputs: { ta: numbers },
      got: ({ ta }) => T.sum(ta),
      expected: ({ ta }) => items(ta).reduce((a, b) => a + b, 0),
    }),
    law({
      name: "Foldable product",
      statement: "product(ta) should equal the product of the items that foldMap sees",
      inputs: { ta: numbers },
      got: ({ ta }) => T.product(ta),
      expected: ({ ta }) => items(ta).reduce((a, b) => a * b, 1),
    }),
  ];
}
