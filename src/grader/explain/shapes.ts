// What kind of thing a type is, in the course's terms.
import ts from "typescript";
import type { Scene } from "./scene.ts";

export const is = (type: ts.Type, flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;

export const casesOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

export const isAll = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  casesOf(type).every((part) => is(part, flags));

/** A type that says nothing, as when inference has failed. */
export const isVague = (type: ts.Type): boolean =>
  is(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never);

export const isNothingAtAll = (type: ts.Type): boolean =>
  isAll(type, ts.TypeFlags.Void | ts.TypeFlags.Undefined);

const isObject = (type: ts.Type): type is ts.ObjectType => is(type, ts.TypeFlags.Object);

export const isReference = (type: ts.Type): type is ts.TypeReference =>
  isObject(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;

const isSubstitution = (type: ts.Type): type is ts.SubstitutionType => is(type, ts.TypeFlags.Substitution);
const isDeferred = (type: ts.Type): type is ts.ConditionalType => is(type, ts.TypeFlags.Conditional);

/** Without a `NoInfer` round it. */
export const plain = (type: ts.Type): ts.Type => (isSubstitution(type) ? plain(type.baseType) : type);

export const typeOf = ({ checker }: Scene, node: ts.Node): ts.Type => plain(checker.getTypeAtLocation(node));

export const fits = ({ checker }: Scene, given: ts.Type, needed: ts.Type): boolean =>
  checker.isTypeAssignableTo(given, needed);

export const signatureOf = (type: ts.Type): ts.Signature | undefined =>
  type.getNonNullableType().getCallSignatures()[0];

export const resultOf = (type: ts.Type): ts.Type | undefined => signatureOf(type)?.getReturnType();

export const parameterTypes = ({ checker }: Scene, signature: ts.Signature): ts.Type[] =>
  signature.parameters.map((parameter) => plain(checker.getTypeOfSymbol(parameter)));

export const declarationOf = ({ valueDeclaration }: ts.Symbol): ts.ParameterDeclaration | undefined =>
  valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;

/** How many arguments must be given. */
export const arityOf = ({ parameters }: ts.Signature): number =>
  parameters
    .map(declarationOf)
    .filter((node) => !(node?.questionToken ?? node?.initializer ?? node?.dotDotDotToken)).length;

export function fieldOf({ checker }: Scene, type: ts.Type, name: string): ts.Type | undefined {
  const field = checker.getPropertyOfType(checker.getApparentType(type), name);
  return field && plain(checker.getTypeOfSymbol(field));
}

export function tagOf(scene: Scene, type: ts.Type): string | undefined {
  const tag = fieldOf(scene, type, "tag");
  return tag?.isStringLiteral() ? tag.value : undefined;
}

export const tagsOf = (scene: Scene, type: ts.Type): string[] => [
  ...new Set(
    casesOf(type)
      .flatMap((part) => casesOf(fieldOf(scene, part, "tag") ?? scene.checker.getNeverType()))
      .flatMap((tag) => (tag.isStringLiteral() ? [tag.value] : [])),
  ),
];

/** The items of a list, or of a tuple by their places. */
export function itemsOf({ checker }: Scene, type: ts.Type): readonly ts.Type[] | undefined {
  return isReference(type) && (checker.isArrayType(type) || checker.isTupleType(type))
    ? checker.getTypeArguments(type)
    : undefined;
}

/** A list of any length, or of at least one item. */
export const isList = ({ checker }: Scene, type: ts.Type): boolean =>
  checker.isArrayType(type) ||
  (checker.isTupleType(type) &&
    !checker.getTypeOfSymbol(type.getProperty("length") ?? type.symbol).isLiteral());

export const isPair = (scene: Scene, type: ts.Type): boolean =>
  scene.checker.isTupleType(type) && !isList(scene, type);

const METHODS =
  "fmap bind pure append mempty equals compare foldr traverse contramap bimap arr compose extract parseField".split(
    " ",
  );

/** Unlike `getProperty`, this does not count the `bind` and `apply` that every function has. */
export const hasMember = (type: ts.Type, name: string): boolean =>
  type.getProperties().some((member) => member.name === name);

/** An instance of a class, or a module that serves as one. */
export const isDictionary = (scene: Scene, type: ts.Type): boolean =>
  !type.isUnion() && METHODS.some((name) => hasMember(type, name)) && !itemsOf(scene, type);

/** The union that a case such as `{ tag: "Just"; value: A }` was declared in. */
export function unionOf(type: ts.Type): ts.TypeAliasDeclaration | undefined {
  const union = type.getSymbol()?.declarations?.[0]?.parent;
  return union && ts.isUnionTypeNode(union) && ts.isTypeAliasDeclaration(union.parent)
    ? union.parent
    : undefined;
}

/** The type arguments of a union, as far as the fields of some of its cases tell them. */
export function argumentsOfCases(
  { checker }: Scene,
  union: ts.TypeAliasDeclaration,
  cases: readonly ts.Type[],
): ts.Type[][] {
  const fields = cases.flatMap((part) => part.getProperties());
  return (union.typeParameters ?? []).map(({ name }) => {
    const found = fields
      .filter(
        ({ valueDeclaration: node }) =>
          node && ts.isPropertySignature(node) && node.type?.getText() === name.text,
      )
      .map((field) => checker.getTypeOfSymbol(field));
    return [...new Set(found)].filter((type) => !is(type, ts.TypeFlags.Never));
  });
}

/** A type with a slot, such as `Maybe<A>`, `readonly A[]` or `Of<F, A>`. */
export interface Layer {
  /** What two layers of one sort have in common. */
  readonly sort: unknown;
  /** The named type, if there is one. */
  readonly symbol: ts.Symbol | undefined;
  readonly args: readonly ts.Type[];
  readonly inner: ts.Type;
}

export const LIST = "list";

export function layerOf(scene: Scene, given: ts.Type): Layer | undefined {
  const { checker } = scene;
  const type = plain(given);
  const layer = (
    sort: unknown,
    symbol: ts.Symbol | undefined,
    args: readonly ts.Type[] = [],
  ): Layer | undefined => {
    const inner = args.at(-1);
    return inner && { sort, symbol, args, inner: plain(inner) };
  };
  if (isDeferred(type)) return layer(type.checkType, undefined, type.aliasTypeArguments);
  if (isList(scene, type)) return layer(LIST, undefined, itemsOf(scene, type)?.slice(-1));
  if (isDictionary(scene, type)) return undefined;

  const cases = casesOf(type);
  const [union, ...others] = new Set(cases.map(unionOf));
  const symbol = union && others.length === 0 ? checker.getSymbolAtLocation(union.name) : undefined;
  if (union && symbol) {
    const args =
      type.aliasSymbol === symbol
        ? type.aliasTypeArguments
        : argumentsOfCases(scene, union, cases).map(([first]) => first ?? checker.getNeverType());
    return layer(symbol, symbol, args);
  }
  if (isReference(type) && !checker.isTupleType(type)) {
    return layer(
      type.symbol,
      type.symbol,
      checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0),
    );
  }
  return type.aliasSymbol && layer(type.aliasSymbol, type.aliasSymbol, type.aliasTypeArguments);
}

export function sameLayer(scene: Scene, a: ts.Type, b: ts.Type): boolean {
  const sort = layerOf(scene, a)?.sort;
  return sort !== undefined && sort === layerOf(scene, b)?.sort;
}

/** A layer whose contents cannot be read from a field or by a call, so that only its methods reach them. */
export function isAction(scene: Scene, type: ts.Type): boolean {
  if (isDeferred(type)) return true;
  const isHidden = ({ escapedName }: ts.Symbol): boolean =>
    /^__@(?!iterator|toStringTag|unscopables)/.test(String(escapedName));
  return (
    !type.isUnion() &&
    tagOf(scene, type) !== undefined &&
    type.getProperties().some(isHidden) &&
    !!layerOf(scene, type)
  );
}

export const isIterable = ({ checker }: Scene, type: ts.Type): boolean =>
  checker
    .getApparentType(type)
    .getProperties()
    .some(({ name }) => name.startsWith("__@iterator"));
