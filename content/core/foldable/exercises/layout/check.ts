import { listMonoid, type Monoid, Product } from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { items, type Layout, layouts } from "../../../shared.ts";

export interface Answer {
  readonly foldMap: <M>(
    M: Monoid<M>,
  ) => <A>(f: (a: A) => M, layout: Layout<A>) => M;
}

export default ({ foldMap }: Answer): readonly Law[] => [
  law({
    name: "Every pane, from left to right",
    statement: "foldMap(listMonoid())(x => [x], layout) should list the items",
    inputs: { layout: layouts(gen.value) },
    got: ({ layout }) => foldMap(listMonoid())((x) => [x], layout),
    expected: ({ layout }) => items(layout),
  }),
  law({
    name: "Any monoid",
    statement:
      "foldMap(Product)(n => n - 1, layout) should multiply the results",
    inputs: { layout: layouts(gen.intBetween(0, 5)) },
    got: ({ layout }) => foldMap(Product)((n: number) => n - 1, layout),
    expected: ({ layout }) =>
      items(layout).reduce((total, n) => total * (n - 1), 1),
  }),
  law({
    name: "One argument",
    statement:
      "foldMap(Product)(f, layout) should call f with each item alone, and no index",
    inputs: { layout: layouts(gen.int), f: gen.fn(gen.intBetween(1, 5)) },
    got: ({ layout, f }) => foldMap(Product)(f, layout),
    expected: ({ layout, f }) =>
      items(layout).reduce((total, n) => total * f(n), 1),
  }),
];
