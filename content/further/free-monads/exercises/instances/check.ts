import { type Functor, type Kind, List, Tuple } from "lawful";
import { gen, law, type Law } from "lawful/laws";
import { chain, type Free, type Nested, trees } from "../../shared.ts";

export interface Answer {
  readonly fmap: <F extends Kind>(
    F: Functor<F>,
  ) => <A, B>(f: (a: A) => B, m: Free<F, A>) => Free<F, B>;
  readonly bind: <F extends Kind>(
    F: Functor<F>,
  ) => <A, B>(m: Free<F, A>, k: (a: A) => Free<F, B>) => Free<F, B>;
}

const graft = (m: Nested, k: (a: unknown) => Nested): Nested =>
  m.tag === "Pure"
    ? k(m.value)
    : { tag: "Step", value: m.value.map((rest) => graft(rest, k)) };

const labels = gen.list(gen.string, 3);

export default ({ fmap, bind }: Answer): readonly Law[] => [
  law({
    name: "Mapping",
    statement: "fmap(List)(f, m) should apply f at every leaf of m",
    inputs: { m: trees, f: gen.fn(gen.value) },
    got: ({ m, f }) => fmap(List)(f, m),
    expected: ({ m, f }) => graft(m, (a) => ({ tag: "Pure", value: f(a) })),
  }),
  law({
    name: "Binding",
    statement: "bind(List)(m, k) should replace every Pure(a) in m with k(a)",
    inputs: { m: trees, k: gen.fn(trees) },
    got: ({ m, k }) => bind(List)(m, k),
    expected: ({ m, k }) => graft(m, k),
  }),
  law({
    name: "Another functor",
    statement:
      "with pairs as instructions, bind should give the first program's labels and then the second's",
    inputs: { first: labels, second: labels, a: gen.value },
    got: ({ first, second, a }) =>
      bind(Tuple<string>())(chain(first, a), (x) => chain(second, x)),
    expected: ({ first, second, a }) => chain([...first, ...second], a),
  }),
];
