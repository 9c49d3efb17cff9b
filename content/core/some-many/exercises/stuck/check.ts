import { Just } from "lawful";
import { example, gen, type Law, law } from "lawful/laws";
import { type Scan, textOf } from "../../shared.ts";

export interface Answer {
  readonly tags: Scan<readonly string[]>;
}

export default ({ tags }: Answer): readonly Law[] => [
  example(
    'tags(" red  hot !")',
    () => tags(" red  hot !"),
    Just([["red", "hot"], "!"] as const),
  ),
  law({
    name: "Any words, any spaces",
    statement:
      "tags(text) should give the words at the start, and leave what follows their spaces",
    inputs: { text: textOf(["a", "b", " ", " ", "!"]) },
    got: ({ text }) => tags(text),
    expected: ({ text }) => {
      const rest = text.replace(/^[a-z ]*/, "");
      const words = text.slice(0, text.length - rest.length).split(" ");
      return Just([words.filter((word) => word !== ""), rest] as const);
    },
  }),
  law({
    name: "Only lower-case letters and spaces",
    statement: 'tags("red" + rest) should give ["red"] and leave rest',
    inputs: { rest: gen.elements(["7", "Hot", "\thot", "_"]) },
    got: ({ rest }) => tags("red" + rest),
    expected: ({ rest }) => Just([["red"], rest] as const),
  }),
];
