// The library as the reference sees it: its declaration files, tidied and type-checked.
import { posix } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { createWorkspace } from "../../src/grader/types/workspace.ts";
import { buildDeclarations } from "../../src/course/declarations.ts";

export interface Export {
  /** The import path, such as "lawful/parser". */
  readonly module: string;
  /** With its namespace if it has one, as in "gen.list". */
  readonly name: string;
  /** A name may be both a type and a value, or be overloaded. */
  readonly declarations: readonly ts.Declaration[];
  readonly symbol: ts.Symbol;
  /** The page that it is on, below /reference/. */
  readonly page: string;
}

export interface Library {
  readonly checker: ts.TypeChecker;
  readonly exports: readonly Export[];
}

export const moduleSlug = (module: string): string =>
  module.slice("lawful/".length).replace("/", "-") || "core";

/** One page for each source file; a class shares its page with the functions derived from it. */
function pageOf(module: string, declaration: ts.Declaration): string {
  const file = posix.basename(declaration.getSourceFile().fileName, ".d.ts");
  return `${moduleSlug(module)}/${file.replace(/-functions$/, "")}`;
}

async function tidy(path: string, text: string): Promise<string> {
  if (!path.startsWith("/dist/lib/")) return text;
  return format(text, { parser: "typescript", filepath: path, printWidth: 88, objectWrap: "collapse" });
}

export async function loadLibrary(): Promise<Library> {
  const declarations = buildDeclarations();
  const { files, modules } = declarations;
  const tidied = await Promise.all(
    Object.entries(files).map(async ([path, text]) => [path, await tidy(path, text)] as const),
  );
  const imports = Object.keys(modules).map((name) => `import "${name}";`);
  const program = createWorkspace({ ...declarations, files: Object.fromEntries(tidied) })
    .open(imports.join("\n"))
    .getProgram();
  if (!program) throw new Error("The compiler did not load the library.");
  const checker = program.getTypeChecker();

  const exportsOf = (module: string, parent: ts.Symbol, prefix: string): Export[] =>
    checker.getExportsOfModule(parent).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = prefix + exported.name;
      const declarations = (symbol.declarations ?? []).toSorted((a, b) => a.pos - b.pos);
      const [first] = declarations;
      if (!first) throw new Error(`${name} of ${module} has no declaration.`);
      if (ts.isSourceFile(first)) return exportsOf(module, symbol, `${name}.`);
      return [{ module, name, declarations, symbol, page: pageOf(module, first) }];
    });

  const exports = Object.entries(modules).flatMap(([module, file]) => {
    const source = program.getSourceFile(file);
    const symbol = source && checker.getSymbolAtLocation(source);
    if (!symbol) throw new Error(`${module} has no declarations.`);
    return exportsOf(module, symbol, "");
  });
  return { checker, exports };
}
