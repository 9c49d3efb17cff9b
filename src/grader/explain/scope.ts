// What the learner can use at a place.
import ts from "typescript";
import { parseForbidden } from "../forbid.ts";
import type { Scene } from "./scene.ts";
import { hasMember, layerOf, plain, tagOf } from "./shapes.ts";
import { ancestors, contains, descendants, passedTo, routineAround } from "./tree.ts";

export interface Named {
  readonly name: string;
  readonly type: ts.Type;
  readonly declaration: ts.Declaration;
  readonly isImport: boolean;
}

export const resolved = ({ checker }: Scene, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The case that a test of its tag round this place shows a value to be. The checker narrows only a name that is written. */
function caseTested(scene: Scene, name: string, type: ts.UnionType, at: ts.Node): ts.Type {
  const tests = ancestors(at).map((node) => {
    const { parent } = node;
    if (ts.isCaseClause(node))
      return `${parent.parent.getChildAt(2).getText()} === ${node.expression.getText()}`;
    if (parent && ts.isIfStatement(parent) && parent.thenStatement === node)
      return parent.expression.getText();
    return parent && ts.isConditionalExpression(parent) && parent.whenTrue === node
      ? parent.condition.getText()
      : "";
  });
  return type.types.find((part) => tests.includes(`${name}.tag === "${tagOf(scene, part)}"`)) ?? type;
}

/**
 * The values of the learner's module that are in scope, innermost first. What is being defined there is left
 * out, because a call of it fits the types of anything that it is meant to do.
 */
export function namesAt(scene: Scene, at: ts.Node): Named[] {
  const { checker, source } = scene;
  return checker
    .getSymbolsInScope(at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias)
    .flatMap((symbol): Named[] => {
      const declaration = symbol.declarations?.find(
        (node) => !ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node),
      );
      if (declaration?.getSourceFile() !== source || contains(declaration, at)) return [];
      if (
        ts.isTypeOnlyImportDeclaration(declaration) ||
        !(resolved(scene, checker.getExportSymbolOfSymbol(symbol)).flags & ts.SymbolFlags.Value)
      )
        return [];
      const isTooEarly = declaration.pos >= at.end && routineAround(declaration) === routineAround(at);
      if (isTooEarly && !ts.isFunctionDeclaration(declaration)) return [];
      const isImport = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
      if (isImport && isForbidden(scene, symbol.name)) return [];
      const declared = plain(checker.getTypeOfSymbol(checker.getExportSymbolOfSymbol(symbol)));
      const type = declared.isUnion() ? caseTested(scene, symbol.name, declared, at) : declared;
      return [{ name: symbol.name, type, declaration, isImport }];
    })
    .sort((x, y) => Number(x.isImport) - Number(y.isImport));
}

/** Whether the exercise forbids this library name, such as `join` or `Maybe.fmap`. */
export function isForbidden({ forbidden }: Scene, ...path: string[]): boolean {
  return forbidden.some((name) => parseForbidden(name).path.every((step, index) => step === path[index]));
}

/** The dictionaries and modules in scope that have a member of this name. */
export const holdersOf = (scene: Scene, member: string, at: ts.Node): Named[] =>
  namesAt(scene, at).filter(
    ({ name, type, isImport }) =>
      !type.isUnion() &&
      hasMember(type, member) &&
      !layerOf(scene, type) &&
      !(
        isImport &&
        (isForbidden(scene, name, member) ||
          (type.symbol?.flags & ts.SymbolFlags.Module && isForbidden(scene, member)))
      ),
  );

/** Where the value that a name stands for was declared. */
export function declarationAt({ checker }: Scene, name: ts.Node): ts.Declaration | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
  return (
    isShorthand ? checker.getShorthandAssignmentValueSymbol(name.parent) : checker.getSymbolAtLocation(name)
  )?.valueDeclaration;
}

/** The constants, the parameters of callbacks and the parts of pairs that nothing uses. */
export function unusedAt(scene: Scene, at: ts.Node): Named[] {
  return namesAt(scene, at).filter(({ name, declaration }) => {
    const routine = routineAround(declaration);
    const isOwn =
      ts.isVariableDeclaration(declaration) &&
      !(ts.getCombinedModifierFlags(declaration) & (ts.ModifierFlags.Export | ts.ModifierFlags.Ambient));
    const isGiven =
      isOwn ||
      ts.isBindingElement(declaration) ||
      (ts.isParameter(declaration) && routine !== undefined && passedTo(routine) !== undefined);
    const isUse = (use: ts.Node): boolean =>
      ts.isIdentifier(use) && use.parent !== declaration && declarationAt(scene, use) === declaration;
    return isGiven && !name.startsWith("_") && !descendants(routine ?? scene.source).some(isUse);
  });
}
