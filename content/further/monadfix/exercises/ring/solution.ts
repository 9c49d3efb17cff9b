import { type Kind, mapM, type MonadFix, type Of } from "lawful";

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
    return M.mfix((self) => {
      const station = ([index, name]: [number, string]) => {
        const next = () => at(self(), index + 1);
        return M.fmap((id): Station => ({ id, name, next }), freshId);
      };
      return mapM(M)(station, [...names.entries()]);
    });
  };
