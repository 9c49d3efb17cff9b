import { type Applicative, type Kind, List, type Of } from "lawful";

type Layout<A> =
  | { readonly tag: "Blank" }
  | { readonly tag: "Pane"; readonly value: A }
  | {
      readonly tag: "Split";
      readonly left: Layout<A>;
      readonly right: Layout<A>;
    };

const Blank: Layout<never> = { tag: "Blank" };
const Pane = <A>(value: A): Layout<A> => ({ tag: "Pane", value });
const Split = <A>(left: Layout<A>, right: Layout<A>): Layout<A> => ({
  tag: "Split",
  left,
  right,
});

export const traverse =
  <F extends Kind>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => Of<F, B>, layout: Layout<A>): Of<F, Layout<B>> => {
    const items = (part: Layout<A>): readonly A[] =>
      part.tag === "Split"
        ? [...items(part.left), ...items(part.right)]
        : part.tag === "Pane"
          ? [part.value]
          : [];
    let next = 0;
    return F.fmap<readonly B[], Layout<B>>(
      (results) => {
        const refill = (part: Layout<A>): Layout<B> =>
          part.tag === "Split"
            ? Split(refill(part.left), refill(part.right))
            : part.tag === "Pane"
              ? Pane(results[next++] as B)
              : Blank;
        return refill(layout);
      },
      List.traverse(F)<A, B>(f, items(layout)),
    );
  };
