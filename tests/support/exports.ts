import { relative } from "node:path";
import ts from "typescript";
import { entryPoints } from "../../src/course/entry-points.ts";

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile("src/tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  "src",
);
const program = ts.createProgram(
  entryPoints().map(({ source }) => source),
  options,
);
const checker = program.getTypeChecker();

function exportsOf(module, prefix = "") {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const name = prefix + exported.name;
    if (symbol.declarations.some(ts.isSourceFile)) return exportsOf(symbol, `${name}.`);
    return symbol.declarations.map((node) => ({
      name,
      node,
      file: relative(".", node.getSourceFile().fileName),
    }));
  });
}

/** Every declaration that the library exports. A name may be both a type and a value, or be overloaded. */
export const exportedDeclarations = entryPoints().flatMap(({ name: from, source }) =>
  exportsOf(checker.getSymbolAtLocation(program.getSourceFile(source))).map((found) => ({ from, ...found })),
);
