import ts from "typescript";
import type { Completion } from "./assist.ts";
import { exportedNames, importEdits, importsFrom, namespaceOf } from "./imports.ts";
import type { Workspace } from "./workspace.ts";

/** TypeScript's rank for globals and keywords. The learner's own names come before it. */
const GLOBAL_RANK = "15";
const IMPORT_RANK = "14";

const isImportedAsType = (source: ts.SourceFile, name: string, from: string): boolean =>
  importsFrom(source, from)
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .filter(ts.isNamedImports)
    .some(({ elements }) =>
      elements.some((item) => item.name.text === name && ts.isTypeOnlyImportDeclaration(item)),
    );

/**
 * Adds the library's names that start as `word` does to the names in scope, each with the edits that import it.
 * The editor narrows the list as more is typed, so only the first letter counts.
 */
export function withImports(
  workspace: Workspace,
  source: ts.SourceFile,
  word: string,
  inScope: readonly Completion[],
): Completion[] {
  const ranks = new Map(inScope.map(({ name, sortText }) => [name, sortText]));
  // Which globals TypeScript offers tells what may stand here: Array is a type and a value, and NaN only a value.
  if (!ranks.has("Array")) return [...inScope];
  const wantsValue = ranks.has("NaN");
  const initial = word.slice(0, 1).toLowerCase();

  const names = [...exportedNames(workspace)].filter(([name]) => name.toLowerCase().startsWith(initial));
  const offers = names.flatMap(([name, origins]) => {
    const upgradeFrom = origins.find(({ from }) => wantsValue && isImportedAsType(source, name, from))?.from;
    const isTaken = upgradeFrom !== undefined || (ranks.get(name) ?? GLOBAL_RANK) < GLOBAL_RANK;
    return origins.flatMap(({ from, isValue }, index): Completion[] => {
      // Many names are both, such as Maybe, and the library gives every type a capital.
      if (wantsValue ? !isValue : isValue && !/^[A-Z]/.test(name)) return [];
      const offer = { name, from, kind: wantsValue ? "const" : "type" };
      const namespace = from === upgradeFrom ? undefined : namespaceOf(source, from);
      if (namespace) return [{ ...offer, sortText: `${IMPORT_RANK}0`, text: `${namespace}.${name}` }];
      if (isTaken && from !== upgradeFrom) return [];
      const edits = importEdits(source, name, from, wantsValue);
      return edits.length > 0 ? [{ ...offer, sortText: `${IMPORT_RANK}${index + 1}`, edits }] : [];
    });
  });
  const imported = new Set(offers.filter(({ edits }) => edits).map(({ name }) => name));
  return [
    ...inScope.filter(({ name, sortText }) => sortText >= GLOBAL_RANK || !imported.has(name)),
    ...offers,
  ];
}
