// The grader takes a check as one text, so the shared helpers that a check imports are copied into it.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { readSource } from "../files.ts";
import type { Check, Place, SourceFile } from "../model.ts";
import { assertNoClashes } from "./clashes.ts";
import { helpersFor, unexported } from "./helpers.ts";
import { type Binding, errorAt, parseModule } from "./module.ts";

/** The chapter's and the part's. */
const SHARED = ["../../shared.ts", "../../../shared.ts"];

/** Some lines of a file. */
interface Piece extends Place {
  readonly text: string;
}

const originsOf = ({ path, line, text }: Piece): Place[] =>
  text.split("\n").map((_, index) => ({ path, line: line + index }));

/** Each name once. One that is imported both as a type and as a value is kept as the value, which gives both. */
function importPieces(bindings: readonly Binding[]): Piece[] {
  const kept = new Map<string, Binding>();
  for (const binding of bindings) if (kept.get(binding.name)?.isType ?? true) kept.set(binding.name, binding);
  return Array.from(kept.values(), ({ name, from, exported, isType, path, line }) => {
    const renamed = exported === name ? name : `${exported} as ${name}`;
    const clause = exported === "*" ? renamed : `{ ${renamed} }`;
    return { path, line, text: `import ${isType ? "type " : ""}${clause} from "${from}";` };
  });
}

function sharedPath(binding: Binding): string {
  if (!SHARED.includes(binding.from))
    throw errorAt(binding, `a check may import only lawful, lawful/*, ${SHARED.join(" and ")}.`);
  const path = posix.join(posix.dirname(binding.path), binding.from);
  if (!existsSync(path)) throw errorAt(binding, `it imports ${binding.name} from ${path}, which is missing.`);
  return path;
}

export function joinCheck(file: SourceFile): Check {
  if (!/\bfrom\s*["']\./.test(file.text))
    return { ...file, shared: [], origins: originsOf({ ...file, line: 1 }) };

  const check = parseModule(file);
  const ofLibrary = check.imports.filter(({ from }) => !from.startsWith("."));
  const ofShared = check.imports
    .filter(({ from }) => from.startsWith("."))
    .map((binding) => ({ ...binding, from: sharedPath(binding) }));
  const shared = [...new Set(ofShared.map(({ from }) => from))].map((path) => readSource(path));
  const helpers = shared.map((source) =>
    helpersFor(
      ofShared.filter(({ from }) => from === source.path),
      parseModule(source),
    ),
  );
  assertNoClashes([{ ...check, imports: [...ofLibrary, ...ofShared] }, ...helpers]);

  const pieces: Piece[] = [
    ...importPieces([...ofLibrary, ...helpers.flatMap(({ imports }) => imports)]),
    ...helpers.flatMap(({ statements }) =>
      statements.map((helper) => ({ ...helper, text: unexported(helper) })),
    ),
    ...check.statements.map((own) => ({ ...own, text: own.node.getText() })),
  ];
  return {
    path: file.path,
    // With no semicolon of its own, a statement could run on into the next.
    text: pieces.map(({ text }) => (text.endsWith(";") ? text : `${text};`)).join("\n"),
    shared,
    origins: pieces.flatMap(originsOf),
  };
}
