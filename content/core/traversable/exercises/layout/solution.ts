import type { Applicative, Kind, Of } from "lawful";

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
    if (layout.tag === "Blank") return F.pure(Blank);
    if (layout.tag === "Pane") return F.fmap(Pane, f(layout.value));
    return F.liftA2(
      Split,
      traverse(F)(f, layout.left),
      traverse(F)(f, layout.right),
    );
  };
