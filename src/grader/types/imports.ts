import ts from "typescript";
import type { Edit } from "./type-problem.ts";
import type { Workspace } from "./workspace.ts";

/** An import path that has a name. */
export interface Origin {
  readonly from: string;
  readonly isValue: boolean;
}

const indexes = new WeakMap<Workspace, ReadonlyMap<string, readonly Origin[]>>();

/** Every name that the library exports, with the paths that have it, in the order of package.json. */
export function exportedNames(workspace: Workspace): ReadonlyMap<string, readonly Origin[]> {
  const known = indexes.get(workspace);
  if (known) return known;
  const index = new Map<string, Origin[]>();
  const add = (name: string, origin: Origin): void =>
    void index.set(name, [...(index.get(name) ?? []), origin]);
  for (const [from, { values, types }] of Object.entries(workspace.exports)) {
    for (const name of values) add(name, { from, isValue: true });
    for (const name of types) add(name, { from, isValue: false });
  }
  indexes.set(workspace, index);
  return index;
}

export const importsFrom = (source: ts.SourceFile, from: string): ts.ImportDeclaration[] =>
  source.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === from);

/** The `P` of `import * as P from "lawful/parser"`. */
export function namespaceOf(source: ts.SourceFile, from: string): string | undefined {
  for (const { importClause } of importsFrom(source, from)) {
    const bindings = importClause?.namedBindings;
    if (bindings && ts.isNamespaceImport(bindings) && !importClause.isTypeOnly) return bindings.name.text;
  }
  return undefined;
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Turns `import type { A, B }` into `import { type A, B }`, where `B` is to be a value. */
function openTypeImport(list: ts.NamedImports, value: string): Edit[] {
  return [
    { start: list.parent.getStart(), end: list.getStart(), text: "" },
    ...list.elements
      .filter(({ name }) => name.text !== value)
      .map((item) => insert(item.getStart(), "type ")),
  ];
}

function addTo(list: ts.NamedImports, item: string): Edit {
  const last = list.elements.at(-1);
  if (!last) return { start: list.getStart(), end: list.end, text: `{ ${item} }` };
  const indent = /\n[ \t]*$/.exec(list.getSourceFile().text.slice(last.pos, last.getStart()));
  return insert(last.end, `,${indent?.[0] ?? " "}${item}`);
}

/** The edits that import a name, joining an import of the same path if there is one. None, if it is imported. */
export function importEdits(source: ts.SourceFile, name: string, from: string, isValue: boolean): Edit[] {
  const lists = importsFrom(source, from)
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .filter(ts.isNamedImports);

  const present = lists.flatMap(({ elements }) => [...elements]).find((item) => item.name.text === name);
  if (present) {
    if (!isValue) return [];
    if (present.parent.parent.isTypeOnly) return openTypeImport(present.parent, name);
    const end = (present.propertyName ?? present.name).getStart();
    return present.isTypeOnly ? [{ start: present.getStart(), end, text: "" }] : [];
  }

  const item = isValue ? name : `type ${name}`;
  const list = lists.find(({ parent }) => !parent.isTypeOnly) ?? lists[0];
  if (list && !list.parent.isTypeOnly) return [addTo(list, item)];
  if (list) return [...(isValue ? openTypeImport(list, name) : []), addTo(list, name)];

  const line = `import { ${item} } from "${from}";`;
  const [first] = source.statements;
  return first && ts.isImportDeclaration(first)
    ? [insert(first.getStart(), `${line}\n`)]
    : [insert(0, `${line}\n\n`)];
}
