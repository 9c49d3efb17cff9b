import { Just } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import type { Parser } from "../../shared.ts";

export interface Answer {
  readonly pattern: Parser<string>;
}

const item = gen.recursive<string>(gen.elements(["k", "p"]), (smaller) =>
  gen
    .tuple(
      gen.elements([2, 3, 1, 0]),
      gen.oneOf([gen.nonEmpty(smaller, 2), gen.list(smaller, 1)]),
    )
    .map(([n, items]) => `${n}(${items.join("")})`),
);
const text = gen.list(item, 3).map((items) => items.join(""));

function expand(text: string): string {
  const next = text.replace(/(\d)\(([kp]*)\)/, (_, n: string, inside: string) =>
    inside.repeat(Number(n)),
  );
  return next === text ? text : expand(next);
}

export default ({ pattern }: Answer): readonly Law[] => [
  law({
    name: "Groups are written out",
    statement: "pattern(text) should give every stitch and leave nothing",
    inputs: { text },
    got: ({ text }) => pattern(text),
    expected: ({ text }) => Just([expand(text), ""] as const),
  }),
  law({
    name: "A broken item is left unread",
    statement: "pattern(text + broken) should read text and leave broken",
    inputs: {
      text,
      broken: gen.elements([")", "2(p", "2k", "(k)", "2(3(k)", "12(k)", "x"]),
    },
    got: ({ text, broken }) => pattern(text + broken),
    expected: ({ text, broken }) => Just([expand(text), broken] as const),
  }),
];
