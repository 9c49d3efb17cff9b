import { type Gen, gen } from "lawful/laws";

export type Layout<A> =
  | { readonly tag: "Blank" }
  | { readonly tag: "Pane"; readonly value: A }
  | {
      readonly tag: "Split";
      readonly left: Layout<A>;
      readonly right: Layout<A>;
    };

export const layouts = <A>(item: Gen<A>) =>
  gen.recursive<Layout<A>>(
    gen
      .maybe(item)
      .map((a) =>
        a.tag === "Just" ? { tag: "Pane", value: a.value } : { tag: "Blank" },
      ),
    (part) =>
      gen
        .tuple(part, part)
        .map(([left, right]) => ({ tag: "Split", left, right })),
  );

export const items = <A>(part: Layout<A>): readonly A[] =>
  part.tag === "Split"
    ? [...items(part.left), ...items(part.right)]
    : part.tag === "Pane"
      ? [part.value]
      : [];
