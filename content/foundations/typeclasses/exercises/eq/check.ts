import type { Eq } from "lawful";
import { eqLaws, gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly SameTag: Eq<string>;
}

const tidy = (tag: string) => tag.trim().toLowerCase();
const space = gen.elements(["", " ", "  ", "\t", "\n"]);
const word = gen.elements(["to do", "To Do", "todo", "TODO", "to", "to  do"]);
const tag = gen.tuple(space, word, space).map((parts) => parts.join(""));
const lookalike = gen.elements(["", " ", "e", "E", "é", "É", "e!", "#e", "e0"]);

export default ({ SameTag }: Answer): readonly Law[] => [
  ...[tag, lookalike].map((text) =>
    law({
      name: "The same tag",
      statement:
        "equals(a, b) should ignore capitals and outer spaces, and nothing else",
      inputs: { a: text, b: text },
      got: ({ a, b }) => SameTag.equals(a, b),
      expected: ({ a, b }) => tidy(a) === tidy(b),
    }),
  ),
  ...eqLaws(SameTag, { gen: tag }),
];
