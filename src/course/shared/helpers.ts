import ts from "typescript";
import { type Binding, errorAt, type Module, type Statement } from "./module.ts";

const modifier = ({ node }: Statement, kind: ts.ModifierSyntaxKind): ts.Modifier | undefined =>
  ts.canHaveModifiers(node) ? ts.getModifiers(node)?.find((found) => found.kind === kind) : undefined;

/** A helper's code without its `export`, on the same lines. A check's exports stay its own. */
export function unexported(statement: Statement): string {
  const text = statement.node.getText();
  return modifier(statement, ts.SyntaxKind.ExportKeyword) ? text.replace(/^export */, "") : text;
}

/** Only the declarations that a check needs are copied, so anything else would be lost without a word. */
function assertOnlyDeclares({ imports, statements }: Module): void {
  const relative = imports.find(({ from }) => from.startsWith("."));
  if (relative) throw errorAt(relative, "a shared.ts may import only lawful and lawful/*.");
  const other = statements.find(
    (statement) => statement.declares.length === 0 || modifier(statement, ts.SyntaxKind.DefaultKeyword),
  );
  if (other)
    throw errorAt(
      other,
      "a shared.ts holds only imports and named declarations. To share one, put `export` before it.",
    );
}

/** The part of a shared.ts that these imports of it need. */
export function helpersFor(wanted: readonly Binding[], shared: Module): Module {
  assertOnlyDeclares(shared);
  const exports = shared.statements
    .filter((statement) => modifier(statement, ts.SyntaxKind.ExportKeyword))
    .flatMap(({ declares }) => declares);
  for (const binding of wanted) {
    if (binding.exported !== binding.name)
      throw errorAt(binding, "import each shared helper by its own name, in braces and without `as`.");
    if (!exports.includes(binding.name))
      throw errorAt(
        binding,
        `${shared.path} does not export ${binding.name}. It exports: ${exports.join(", ")}.`,
      );
  }

  const needed = new Set(wanted.map(({ name }) => name));
  for (const name of needed) {
    for (const { declares, uses } of shared.statements)
      if (declares.includes(name)) for (const used of uses) needed.add(used);
  }
  return {
    path: shared.path,
    imports: shared.imports.filter(({ name }) => needed.has(name)),
    statements: shared.statements.filter(({ declares }) => declares.some((name) => needed.has(name))),
  };
}
