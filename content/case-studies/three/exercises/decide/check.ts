import { gen, type Law, law } from "lawful/laws";
import { Three } from "lawful/three";
import { trees } from "../../shared.ts";

export interface Answer {
  readonly decide: <A>(tree: Three<A>, answers: readonly boolean[]) => A;
}

const answers = gen.tuple(gen.boolean, gen.boolean, gen.boolean, gen.boolean);

export default ({ decide }: Answer): readonly Law[] => [
  law({
    name: "One answer for each level",
    statement:
      "decide(tree, answers) should be the value of the leaf that the answers lead to",
    inputs: { tree: trees(gen.value), answers },
    got: ({ tree, answers }) => decide(tree, answers),
    expected: ({ tree, answers }) => Three.toList(Three.walk(tree, answers))[0],
  }),
];
