import { foldFree, Free, runState, State } from "lawful";
import { gen, law, type Law } from "lawful/laws";
import type { Disk, DiskKind } from "../../shared.ts";

type Files = ReadonlyMap<string, number>;

export interface Answer {
  readonly meaning: <X>(op: Disk<X>) => State<Files, X>;
}

const path = gen.elements(["a", "b", "a.log"]);
const files = gen.map(path, gen.intBetween(0, 9));
const Script = Free<DiskKind>();

export default ({ meaning }: Answer): readonly Law[] => [
  law({
    name: "Size",
    statement:
      "Size should give reply of the file's size, and leave the files alone",
    inputs: { files, path, reply: gen.fn(gen.value) },
    got: ({ files, path, reply }) =>
      runState(meaning({ tag: "Size", path, reply }), new Map(files)),
    expected: ({ files, path, reply }) =>
      [reply(files.get(path) ?? 0), files] as const,
  }),
  law({
    name: "Remove",
    statement: "Remove should give next, and every file but that one",
    inputs: { files, path, next: gen.value },
    got: ({ files, path, next }) =>
      runState(meaning({ tag: "Remove", path, next }), new Map(files)),
    expected: ({ files, path, next }) =>
      [next, new Map([...files].filter(([name]) => name !== path))] as const,
  }),
  law({
    name: "The disk that was passed in",
    statement: "running a script should not change the original map",
    inputs: { files, path },
    got: ({ files, path }): Files => {
      const original = new Map(files);
      const script = Script.liftF<number>({ tag: "Remove", path, next: 0 });
      runState(foldFree(State<Files>())(meaning, script), original);
      return original;
    },
    expected: ({ files }) => files,
  }),
];
