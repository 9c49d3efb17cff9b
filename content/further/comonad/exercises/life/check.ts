import { Store } from "lawful";
import { gen, type Law, law } from "lawful/laws";

type Cell = readonly [x: number, y: number];

export interface Answer {
  readonly rule: (world: Store<Cell, boolean>) => boolean;
}

/** The nine bits of a number, as three rows of cells. */
const patch = (bits: number) =>
  [0, 3, 6].map((row) =>
    [0, 1, 2]
      .map((column) => ((bits >> (row + column)) & 1 ? "#" : "."))
      .join(""),
  );

function next(rows: readonly string[]) {
  const alive = rows.join("").replaceAll(".", "").length;
  return alive === 3 || (alive === 4 && rows[1]?.[1] === "#");
}

const world = (rows: readonly string[], pos: Cell, beyond = ".") =>
  Store<Cell, boolean>(
    ([x, y]) => (rows[y - pos[1] + 1]?.[x - pos[0] + 1] ?? beyond) === "#",
    pos,
  );

const everyPatch = Array.from({ length: 512 }, (_, bits) => patch(bits));

export default ({ rule }: Answer): readonly Law[] => [
  law({
    name: "One cell",
    statement:
      "with these rows centred on pos (# is alive), the rule should give the middle cell's next state",
    inputs: {
      rows: gen.intBetween(0, 511).map(patch),
      pos: gen.tuple(gen.int, gen.int),
    },
    got: ({ rows, pos }) => rule(world(rows, pos)),
    expected: ({ rows }) => next(rows),
  }),
  law({
    name: "Every neighbourhood",
    statement:
      "there should be no three rows (# is alive) whose middle cell the rule gets wrong",
    inputs: {},
    got: () =>
      everyPatch.find((rows) => rule(world(rows, [0, 0])) !== next(rows)) ??
      "none",
    expected: () => "none" as const,
  }),
  law({
    name: "Only the eight neighbours",
    statement:
      "with every cell beyond these rows alive, the rows alone should decide the middle cell's next state",
    inputs: { rows: gen.intBetween(0, 511).map(patch) },
    got: ({ rows }) => rule(world(rows, [0, 0], "#")),
    expected: ({ rows }) => next(rows),
  }),
];
