import { Do, type Kind, type MonadFix, type Of } from "lawful";

type Station = {
  readonly id: number;
  readonly name: string;
  readonly next: () => Station;
};
type Line = readonly Station[];

/** The station at an index, counting round past the end. */
function at(line: Line, index: number): Station {
  const station = line[index % line.length];
  if (!station) throw new Error("the line has no stations");
  return station;
}

export const circleLine =
  <M extends Kind>(M: MonadFix<M>) =>
  (freshId: Of<M, number>, names: readonly string[]): Of<M, Line> => {
    return M.mfix<Line>((self) =>
      Do(M, function* ($) {
        const line: Station[] = [];
        for (const [i, name] of names.entries()) {
          const id = yield* $<number>(freshId);
          line.push({ id, name, next: () => at(self(), i + 1) });
        }
        return line;
      }),
    );
  };
