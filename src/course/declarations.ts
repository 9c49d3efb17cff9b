import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import ts from "typescript";
import { type Declarations, STANDARD_LIBRARY } from "../grader/types/workspace.ts";
import { entryPoints } from "./entry-points.ts";

/** The compiler's own lib file of this name, and those it refers to. */
function standardLibrary(name: string, files: Record<string, string>): void {
  if (`/${name}` in files) return;
  const text = readFileSync(join(dirname(ts.getDefaultLibFilePath({})), name), "utf8");
  files[`/${name}`] = text;
  for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives)
    standardLibrary(`lib.${fileName}.d.ts`, files);
}

function exportsOf(program: ts.Program, file: string): Declarations["exports"][string] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is not a module.`);
  const isValue = (symbol: ts.Symbol): boolean =>
    ((symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
      ts.SymbolFlags.Value) !==
    0;
  const symbols = checker.getExportsOfModule(module);
  return {
    values: symbols.filter(isValue).map(({ name }) => name),
    types: symbols.filter((symbol) => !isValue(symbol)).map(({ name }) => name),
  };
}

/** Everything that the type checker needs to compile a learner's code, in the page and in the tests. */
export function buildDeclarations(): Declarations {
  const files: Record<string, string> = {};
  const virtualPath = (file: string): string => `/${relative(".", file).replaceAll("\\", "/")}`;
  const entries = entryPoints();
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("src/tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    "src",
  );
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    { ...options, emitDeclarationOnly: true, noCheck: true },
  );
  program.emit(undefined, (file, text) => (files[virtualPath(file)] = text));

  // Generators are fast-check's, so its types are part of those of lawful/laws.
  const fastCheck = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes("node_modules/fast-check/"));
  const [fastCheckIndex] = fastCheck.filter(({ fileName }) => basename(fileName) === "fast-check.d.ts");
  if (!fastCheckIndex || fastCheck.length > 1)
    throw new Error("fast-check no longer keeps its types in one file.");
  files["/dist/node_modules/fast-check/index.d.ts"] = fastCheckIndex.text;

  standardLibrary(STANDARD_LIBRARY, files);
  return {
    files,
    modules: Object.fromEntries(entries.map(({ name, types }) => [name, `/${types}`])),
    exports: Object.fromEntries(entries.map(({ name, source }) => [name, exportsOf(program, source)])),
  };
}
