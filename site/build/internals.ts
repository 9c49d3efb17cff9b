import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import type { Plugin } from "esbuild";
import ts from "typescript";

const LIST = resolve("site/sandbox/internals.ts");
const LIBRARY = /^src\/(?!grader\/)|node_modules\/(fast-check|pure-rand)\//;
/** Marked pure, so that a value that nothing uses is still left out of the bundle. */
const OPEN = "/* @__PURE__ */ __listed(";

/** Whether a file is the library's. tests/site/fast-check-insides.test.ts fails if an upgrade slips past this. */
export const isListed = (path: string): boolean =>
  /\.[jt]s$/.test(path) && LIBRARY.test(relative(".", path).replaceAll("\\", "/"));

type Insertion = readonly [offset: number, text: string];

const holdsNothing = (value: ts.Expression): boolean =>
  ts.isArrowFunction(value) || ts.isLiteralExpression(value) || ts.isIdentifier(value);

function insertionsFor(node: ts.Statement, source: ts.SourceFile): Insertion[] {
  if (ts.isClassDeclaration(node) && node.name) {
    const start = node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)?.end;
    return [
      [start ?? node.getStart(source), ` const ${node.name.text} = ${OPEN}`],
      [node.end, ");"],
    ];
  }
  if (!ts.isVariableStatement(node)) return [];
  return node.declarationList.declarations.flatMap(({ initializer }): Insertion[] =>
    !initializer || holdsNothing(initializer)
      ? []
      : [
          [initializer.pos, ` ${OPEN}`],
          [initializer.end, ")"],
        ],
  );
}

/**
 * Makes each module of the library add its top-level classes and values to a list, for the sandbox to
 * freeze. Its exports are not enough: calling them gives instances of classes that are not exported.
 */
export const listInternals: Plugin = {
  name: "list-internals",
  setup(plugin) {
    plugin.onLoad({ filter: /\.[jt]s$/, namespace: "file" }, async ({ path }) => {
      if (!isListed(path)) return undefined;
      const text = await readFile(path, "utf8");
      const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
      const insertions = source.statements.flatMap((node) => insertionsFor(node, source));
      if (insertions.length === 0) return undefined;
      const listing = insertions.reduceRight(
        (code, [offset, inserted]) => code.slice(0, offset) + inserted + code.slice(offset),
        text,
      );
      return {
        contents: `import { listed as __listed } from ${JSON.stringify(LIST)};${listing}`,
        loader: path.endsWith(".ts") ? "ts" : "js",
      };
    });
  },
};
