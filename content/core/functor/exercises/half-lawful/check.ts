import { equals, show } from "lawful";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly fmap: <A, B>(f: (a: A) => B, fa: readonly A[]) => readonly B[];
  readonly witness: readonly unknown[];
}

const fn = gen.fn(gen.value);

export default ({ fmap, witness }: Answer): readonly Law[] => [
  law({
    name: "Identity is broken",
    statement: "fmap(x => x, witness) should differ from witness",
    inputs: {},
    got: () =>
      equals(
        fmap((x) => x, witness),
        witness,
      )
        ? `both are ${show(witness)}`
        : "they differ",
    expected: () => "they differ",
  }),
  law({
    name: "Functor composition",
    statement: "fmap(g, fmap(f, fa)) should equal fmap(x => g(f(x)), fa)",
    // The witness too, since an answer may misbehave only on lists like it.
    inputs: {
      fa: gen.oneOf([gen.list(gen.value, 12), gen.constant(witness)]),
      f: fn,
      g: fn,
    },
    // One argument each, so that an answer may pass f straight to map.
    got: ({ fa, f, g }) =>
      fmap(
        (x) => g(x),
        fmap((x) => f(x), fa),
      ),
    expected: ({ fa, f, g }) => fmap((x) => g(f(x)), fa),
  }),
  // Random functions reuse their results, which hides a comparison by reference.
  law({
    name: "Functor composition, with new objects",
    statement:
      "if f is () => 0 and g is x => [x], fmap(g, fmap(f, fa)) should equal fmap(x => g(f(x)), fa)",
    inputs: { fa: gen.list(gen.int) },
    got: ({ fa }) =>
      fmap(
        (x) => [x],
        fmap(() => 0, fa),
      ),
    expected: ({ fa }) => fmap(() => [0], fa),
  }),
  // Random functions seldom produce the very items that an answer looks for.
  law({
    name: "Functor composition, by way of the witness",
    statement:
      "if f turns the items of fa into those of witness, fmap(g, fmap(f, fa)) should equal fmap(x => g(f(x)), fa)",
    inputs: {
      fa: gen.constant(witness.map((_, i) => `item ${i}`)),
      witness: gen.constant(witness),
      g: fn,
    },
    got: ({ fa, g }) =>
      fmap(
        (x) => g(x),
        fmap((x) => witness[fa.indexOf(x)], fa),
      ),
    expected: ({ fa, g }) => fmap((x) => g(witness[fa.indexOf(x)]), fa),
  }),
];
