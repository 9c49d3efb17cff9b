import ts from "typescript";
import { CHECK_FILE, MAIN_FILE } from "./workspace.ts";

/** An export that the exercise asks for, and that is missing, of another type, or too loose. */
export interface Asked {
  readonly name: string;
  readonly wanted: ts.Type;
  readonly given: ts.Type | undefined;
  readonly isLoose: boolean;
  /** Its name in the answer. */
  readonly node: ts.Node | undefined;
}

const MAX_TYPE_DEPTH = 8;

const isObjectType = (type: ts.Type): type is ts.ObjectType => (type.flags & ts.TypeFlags.Object) !== 0;
const isReference = (type: ts.ObjectType): type is ts.TypeReference =>
  (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
const isOwn = (node: ts.Node | undefined): boolean => node?.getSourceFile().fileName === MAIN_FILE;

/** `Iterable<A>` has two more arguments that default to `any`, which is not the learner's doing. */
const chosenArguments = (checker: ts.TypeChecker, type: ts.TypeReference): ts.Type[] =>
  checker.getTypeArguments(type).filter((argument, index) => {
    const parameter = type.target.typeParameters?.[index];
    return argument !== parameter?.getDefault() || isOwn(parameter.symbol.declarations?.[0]);
  });

/** The types that `type` is built from. The members of library types are not the learner's doing. */
function partsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const aliasArguments = type.aliasTypeArguments ?? [];
  if (type.isUnionOrIntersection()) return [...aliasArguments, ...type.types];
  if (type.flags & ts.TypeFlags.TypeParameter) return [type.getConstraint() ?? checker.getUnknownType()];
  if (!isObjectType(type)) return aliasArguments;
  const signatures = type.getCallSignatures().filter((signature) => isOwn(signature.declaration));
  const properties = type.getProperties().filter((property) => isOwn(property.valueDeclaration));
  return [
    ...aliasArguments,
    ...(isReference(type) ? chosenArguments(checker, type) : []),
    ...signatures.map((signature) => signature.getReturnType()),
    ...[...signatures.flatMap((signature) => signature.parameters), ...properties].map((symbol) =>
      checker.getTypeOfSymbol(symbol),
    ),
  ];
}

/** `any` fits every signature, and so does `Function` as a parameter. */
function isLoose(checker: ts.TypeChecker, root: ts.Type): boolean {
  const depths = new Map([[root, 0]]);
  for (const [type, depth] of depths) {
    if (type.flags & ts.TypeFlags.Any || type.getSymbol()?.name === "Function") return true;
    if (depth === MAX_TYPE_DEPTH) continue;
    for (const part of partsOf(checker, type)) if (!depths.has(part)) depths.set(part, depth + 1);
  }
  return false;
}

function exportOf(program: ts.Program, file: string, name: string): ts.Symbol | undefined {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return module && checker.tryGetMemberInModuleExports(name, module);
}

/** The type that the `Answer` interface of the check gives a name. */
export function askedType(program: ts.Program, name: string): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const answer = exportOf(program, CHECK_FILE, "Answer");
  const property = answer && checker.getDeclaredTypeOfSymbol(answer).getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/**
 * Compares the answer's exports with the `Answer` interface of its check. A type that does not
 * compile reads as `any`, so looseness is only reported for an answer that `compiles`.
 */
export function unmet(program: ts.Program, compiles: boolean): Asked[] {
  const checker = program.getTypeChecker();
  const answer = exportOf(program, CHECK_FILE, "Answer");
  if (!answer) throw new Error("check.ts must export an interface called Answer.");
  return checker
    .getDeclaredTypeOfSymbol(answer)
    .getProperties()
    .flatMap((property): Asked[] => {
      const { name } = property;
      const wanted = checker.getTypeOfSymbol(property);
      const symbol = exportOf(program, MAIN_FILE, name);
      const given = symbol && checker.getTypeOfSymbol(symbol);
      const node = ts.getNameOfDeclaration(symbol?.declarations?.find(isOwn));
      const asked = { name, wanted, given, node, isLoose: false };
      if (!given || !checker.isTypeAssignableTo(given, wanted)) return [asked];
      return compiles && isLoose(checker, given) ? [{ ...asked, isLoose: true }] : [];
    });
}
