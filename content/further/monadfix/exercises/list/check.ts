import { gen, law, type Law } from "lawful/laws";

export interface Answer {
  readonly mfix: <A>(f: (self: () => A) => readonly A[]) => readonly A[];
}

type Station = { readonly name: string; readonly next: () => Station };

const names = gen.list(gen.string, 4);

export default ({ mfix }: Answer): readonly Law[] => {
  const circles = (names: readonly string[]) =>
    mfix<Station>((next) => names.map((name) => ({ name, next })));
  return [
    law({
      name: "The results are f's",
      statement: "mfix(() => items) should equal items",
      inputs: { items: gen.list(gen.value) },
      got: ({ items }) => mfix(() => items),
      expected: ({ items }) => items,
    }),
    law({
      name: "Each result is its own self",
      statement:
        "with a station for each name, linked to self, next().name should be the station's own",
      inputs: { names },
      got: ({ names }): readonly string[] =>
        circles(names).map((station) => station.next().name),
      expected: ({ names }) => names,
    }),
    law({
      name: "A true knot",
      statement:
        "each station's next() should be that same object, and not a copy",
      inputs: { names },
      got: ({ names }) =>
        circles(names).map((station) => station.next() === station),
      expected: ({ names }) => names.map(() => true),
    }),
    law({
      name: "Two knots",
      statement:
        "after a second call of mfix, the first call's stations should still lead to themselves",
      inputs: { names },
      got: ({ names }) => {
        const stations = circles(names);
        circles(names);
        return stations.map((station) => station.next() === station);
      },
      expected: ({ names }) => names.map(() => true),
    }),
  ];
};
