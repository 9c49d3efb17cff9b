import { Nothing } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";

type Path =
  | string
  | { readonly of: Path; readonly field: string }
  | { readonly of: Path; readonly index: number };

export interface Answer {
  readonly path: P.Parser<Path>;
}

const text = gen
  .tuple(
    gen.elements(["a", "rows"]),
    gen.list(gen.elements([".b", "[0]", ".id", "[12]"]), 6),
  )
  .map(([name, steps]) => name + steps.join(""));

function treeOf(text: string): Path {
  const [, before, field, index] =
    /^(.+)(?:\.(\w+)|\[(\d+)\])$/.exec(text) ?? [];
  if (!before) return text;
  const of = treeOf(before);
  return field ? { of, field } : { of, index: Number(index) };
}

// A left-recursive answer is slow to fail, and here every failure is a pass.
const briefly = (checked: Law): Law => ({
  ...checked,
  check: () => checked.check({ tries: 12 }),
});

export default ({ path }: Answer): readonly Law[] => [
  law({
    name: "The last step is outermost",
    statement: "path should read all of text, and give its tree",
    inputs: { text },
    got: ({ text }): unknown => {
      const result = P.parse(P.apFirst(path, P.eof), "", text);
      return result.tag === "Right"
        ? result.value
        : {
            error: P.parseErrorTextPretty(result.value.errors[0].error).trim(),
          };
    },
    expected: ({ text }) => treeOf(text),
  }),
  briefly(
    law({
      name: "Only paths",
      statement: "parseMaybe(path, text) should fail",
      inputs: {
        text: gen.oneOf([
          text.map((t) => `${t}.`),
          text.map((t) => `${t}[1`),
          text.map((t) => `.${t}`),
          text.map((t) => `${t}[0]b`),
        ]),
      },
      got: ({ text }) => P.parseMaybe(path, text),
      expected: () => Nothing,
    }),
  ),
];
