import { eq, equals } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { simplify, Three } from "lawful/three";
import { trees } from "../../shared.ts";

export interface Answer {
  readonly liftA2: <A, B, C>(
    f: (a: A, b: B) => C,
    t: Three<A>,
    u: Three<B>,
  ) => Three<C>;
}

/** What is left to decide after the answers: one value, unless the tree is too deep. */
const at = (tree: Three<unknown>, answers: readonly boolean[]) =>
  simplify(eq<unknown>({ equals }))(Three.walk(tree, answers));

const answers = gen.tuple(gen.boolean, gen.boolean, gen.boolean);
const pair = (a: unknown, b: unknown) => [a, b];

export default ({ liftA2 }: Answer): readonly Law[] => [
  law({
    name: "The same answers for both",
    statement:
      "liftA2((a, b) => [a, b], t, u) should lead to the pair of what t and u give for the answers",
    inputs: { t: trees(gen.value), u: trees(gen.value), answers },
    got: ({ t, u, answers }) => at(liftA2(pair, t, u), answers),
    expected: ({ t, u, answers }) => at(Three.liftA2(pair, t, u), answers),
  }),
];
