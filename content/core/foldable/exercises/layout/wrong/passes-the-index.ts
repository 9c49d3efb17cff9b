import type { Monoid } from "lawful";

type Layout<A> =
  | { readonly tag: "Blank" }
  | { readonly tag: "Pane"; readonly value: A }
  | {
      readonly tag: "Split";
      readonly left: Layout<A>;
      readonly right: Layout<A>;
    };

export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M, layout: Layout<A>): M => {
    const items = (part: Layout<A>): readonly A[] =>
      part.tag === "Split"
        ? [...items(part.left), ...items(part.right)]
        : part.tag === "Pane"
          ? [part.value]
          : [];
    return M.mconcat(items(layout).map(f));
  };
