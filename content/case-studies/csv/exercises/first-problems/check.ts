import * as C from "lawful/csv";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly firstProblems: (
    pieces: Iterable<string>,
    limit: number,
  ) => readonly number[];
}

const rows = gen.list(
  gen.elements(["Ivy,x\n", "Fern,12\n", '"Box\nhedge",3\n', "Mint\n", "\n"]),
  5,
);
const cut = (text: string, size: number): readonly string[] =>
  text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
const files = gen
  .tuple(
    rows,
    gen.elements(["", "Sage,x", '"Sage,4', '"Sage"x,4\nRue,2\n']),
    gen.elements([99, 7, 3]),
  )
  .map(([all, last, size]) => cut(all.join("") + last, size));

const start = C.Incremental.decode(C.tuple(C.string, C.int), "NoHeader", "");
const problems = (pieces: readonly string[], limit: number) =>
  [...C.stream(start, pieces)]
    .flatMap((row) => (row.tag === "Left" ? [row.value.position.line] : []))
    .slice(0, limit);

function* thenNoMore(pieces: readonly string[]): Generator<string> {
  yield* pieces;
  throw new Error("It asked for another piece when it had enough errors.");
}

export default ({ firstProblems }: Answer): readonly Law[] => [
  law({
    name: "The right lines",
    statement: "it should give the lines of the first limit errors in pieces",
    inputs: { pieces: files, limit: gen.intBetween(1, 4) },
    got: ({ pieces, limit }) => firstProblems(pieces.values(), limit),
    expected: ({ pieces, limit }) => problems(pieces, limit),
  }),
  law({
    name: "It stops reading",
    statement:
      "with perPiece bad rows in each piece, it should ask for no more once it has limit errors",
    inputs: { limit: gen.intBetween(1, 4), perPiece: gen.intBetween(1, 3) },
    got: ({ limit, perPiece }) => {
      const enough = Array<string>(Math.ceil(limit / perPiece)).fill(
        "Ivy,x\n".repeat(perPiece),
      );
      return firstProblems(thenNoMore(enough), limit);
    },
    expected: ({ limit }) => Array.from({ length: limit }, (_, i) => i + 1),
  }),
];
