import {
  type Applicative,
  Identity,
  Just,
  type Kind,
  List,
  listMonoid,
  Maybe,
  Nothing,
  type Of,
  tupleMonad,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { items, type Layout, layouts } from "../../../shared.ts";

export interface Answer {
  readonly traverse: <F extends Kind>(
    F: Applicative<F>,
  ) => <A, B>(f: (a: A) => Of<F, B>, layout: Layout<A>) => Of<F, Layout<B>>;
}

const negated = (part: Layout<number>): Layout<number> =>
  part.tag === "Split"
    ? { tag: "Split", left: negated(part.left), right: negated(part.right) }
    : part.tag === "Pane"
      ? { tag: "Pane", value: -part.value }
      : part;

const Log = tupleMonad(listMonoid<number>());

export default ({ traverse }: Answer): readonly Law[] => [
  law({
    name: "Traversable identity",
    statement:
      "traverse(Identity)(Identity, layout) should equal Identity(layout)",
    inputs: { layout: layouts(gen.value) },
    got: ({ layout }) => traverse(Identity)<unknown, unknown>(Identity, layout),
    expected: ({ layout }) => Identity(layout),
  }),
  law({
    name: "Each effect once, from left to right",
    statement:
      "with an effect that logs each item, the log should list the items of layout",
    inputs: { layout: layouts(gen.int) },
    got: ({ layout }) =>
      traverse(Log)<number, number>((n) => [[n], n], layout)[0],
    expected: ({ layout }) => items(layout),
  }),
  law({
    name: "The results are put back",
    statement:
      "traverse(Maybe)(n => n === 0 ? Nothing : Just(-n), layout) should negate every item, or fail",
    inputs: { layout: layouts(gen.intBetween(0, 9)) },
    got: ({ layout }) =>
      traverse(Maybe)<number, number>(
        (n) => (n === 0 ? Nothing : Just(-n)),
        layout,
      ),
    expected: ({ layout }) =>
      items(layout).includes(0) ? Nothing : Just(negated(layout)),
  }),
  law({
    name: "Several results",
    statement:
      "traverse(List)(f, layout) should give a layout for every choice of results (each is shown as its items)",
    inputs: { layout: layouts(gen.int), f: gen.fn(gen.nonEmpty(gen.int, 2)) },
    got: ({ layout, f }): readonly (readonly number[])[] =>
      traverse(List)<number, number>(f, layout).map(items),
    expected: ({ layout, f }) =>
      List.traverse(List)<number, number>(f, items(layout)),
  }),
];
