import {
  foldFree,
  type Free,
  List,
  listMonoid,
  runWriter,
  Sum,
  Writer,
} from "lawful";
import { gen, law, type Law } from "lawful/laws";
import type { Disk, DiskKind } from "../../shared.ts";

export interface Answer {
  readonly reclaim: (
    limit: number,
    paths: readonly string[],
  ) => Free<DiskKind, number>;
}

const Log = Writer(listMonoid<string>());

function run(script: Free<DiskKind, number>, sizeOf: (path: string) => number) {
  const meaning = <X>(op: Disk<X>) =>
    Log.writer<X>([
      op.tag === "Size" ? op.reply(sizeOf(op.path)) : op.next,
      [`${op.tag} ${op.path}`],
    ]);
  const [total, instructions] = runWriter(foldFree(Log)(meaning, script));
  return { instructions, total };
}

const bytes = gen.intBetween(0, 5);
const inputs = {
  limit: bytes,
  paths: gen.intBetween(0, 4).map((n) => ["c", "a", "d", "b"].slice(0, n)),
  sizeOf: gen.fn(bytes),
};

export default ({ reclaim }: Answer): readonly Law[] => [
  law({
    name: "The script",
    statement:
      "reclaim(limit, paths) should measure each file, and remove it if it is over the limit",
    inputs,
    got: ({ limit, paths, sizeOf }) => run(reclaim(limit, paths), sizeOf),
    expected: ({ limit, paths, sizeOf }) => ({
      instructions: paths.flatMap((path) =>
        sizeOf(path) > limit
          ? [`Size ${path}`, `Remove ${path}`]
          : [`Size ${path}`],
      ),
      total: Sum.mconcat(List.fmap(sizeOf, paths).filter((n) => n > limit)),
    }),
  }),
  law({
    name: "A script is only a description",
    statement:
      "a script that has run on another disk should behave as a new one does",
    inputs,
    got: ({ limit, paths, sizeOf }) => {
      const script = reclaim(limit, paths);
      run(script, () => 9);
      return run(script, sizeOf);
    },
    expected: ({ limit, paths, sizeOf }) => run(reclaim(limit, paths), sizeOf),
  }),
];
