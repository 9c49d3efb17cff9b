// What a check or a shared.ts imports, declares and uses at its top level.
import ts from "typescript";
import type { Place, SourceFile } from "../model.ts";

/** One name that an import brings in. */
export interface Binding extends Place {
  readonly name: string;
  readonly from: string;
  /** The name that it is exported by, or `*` for the whole module. */
  readonly exported: string;
  readonly isType: boolean;
}

/** A top-level statement other than an import. */
export interface Statement extends Place {
  readonly node: ts.Statement;
  readonly declares: readonly string[];
  /** The top-level and global names in it. */
  readonly uses: readonly string[];
}

export interface Module {
  readonly path: string;
  readonly imports: readonly Binding[];
  readonly statements: readonly Statement[];
}

export const placeOf = (node: ts.Node): Place => {
  const source = node.getSourceFile();
  return { path: source.fileName, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 };
};

export const errorAt = ({ path, line }: Place, message: string): Error =>
  new Error(`${path}:${line}: ${message}`);

function bindingsOf({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration): Binding[] {
  const binding = (name: ts.Identifier, exported: string, isType = false): Binding => ({
    ...placeOf(name),
    name: name.text,
    from: moduleSpecifier.getText().slice(1, -1),
    exported,
    isType: isType || clause?.phaseModifier === ts.SyntaxKind.TypeKeyword,
  });
  const bindings = clause?.name ? [binding(clause.name, "default")] : [];
  const named = clause?.namedBindings;
  if (!named) return bindings;
  if (ts.isNamespaceImport(named)) return [...bindings, binding(named.name, "*")];
  return [
    ...bindings,
    ...named.elements.map(({ name, propertyName = name, isTypeOnly }) =>
      binding(name, propertyName.text, isTypeOnly),
    ),
  ];
}

/** Whether a name is looked up in scope, unlike that of a property, a label or a declaration. */
function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  return !["name", "propertyName", "label", "qualifier"].some((key) => Reflect.get(parent, key) === name);
}

function referencesIn(node: ts.Node, found: ts.Identifier[] = []): ts.Identifier[] {
  if (ts.isIdentifier(node) && isReference(node)) found.push(node);
  node.forEachChild((child) => void referencesIn(child, found));
  return found;
}

/** A program of one file, which is enough to tell a local name from a top-level one. */
function programOf(source: ts.SourceFile): ts.Program {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  return ts.createProgram([source.fileName], options, host);
}

/** Throws an error that names the file and the line if the syntax is wrong. */
export function parseModule({ path, text }: SourceFile): Module {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const program = programOf(source);
  const [error] = program.getSyntacticDiagnostics(source);
  if (error) {
    const line = source.getLineAndCharacterOfPosition(error.start).line + 1;
    throw errorAt({ path, line }, ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  }

  const checker = program.getTypeChecker();
  const topLevel = new Map<ts.Node, string>(
    checker
      .getSymbolsInScope(source, ts.SymbolFlags.ModuleMember)
      .flatMap(({ name, declarations = [] }) => declarations.map((node) => [node, name] as const)),
  );
  function isLocal(name: ts.Identifier): boolean {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol?.declarations?.some((node) => !topLevel.has(node)) ?? false;
  }

  return {
    path,
    imports: source.statements.filter(ts.isImportDeclaration).flatMap(bindingsOf),
    statements: source.statements
      .filter((node) => !ts.isImportDeclaration(node))
      .map((node) => ({
        ...placeOf(node),
        node,
        declares: [...topLevel]
          .filter(([{ pos, end }]) => node.pos <= pos && end <= node.end)
          .map(([, name]) => name),
        uses: referencesIn(node)
          .filter((name) => !isLocal(name))
          .map((name) => name.text),
      })),
  };
}
