// What in scope has a type that is needed, or can be applied to get one.
import ts from "typescript";
import { libraryValue } from "./phrase.ts";
import type { Scene } from "./scene.ts";
import { isForbidden, type Named, namesAt } from "./scope.ts";
import {
  arityOf,
  casesOf,
  fieldOf,
  fits,
  is,
  isDictionary,
  isPair,
  isVague,
  itemsOf,
  layerOf,
  parameterTypes,
  resultOf,
  sameLayer,
  signatureOf,
  tagsOf,
} from "./shapes.ts";
import { ancestors, descendants, isRoutine } from "./tree.ts";
import { code, listed } from "./words.ts";

export interface Candidate {
  /** Such as `fa.value` or `f(_)`. */
  readonly text: string;

  readonly type: ts.Type;
}

/** The methods that a beginner should think of first. Others follow in the order of their class. */
const PLAINEST = [
  "pure",
  "bind",
  "fmap",
  "liftA2",
  "ap",
  "mempty",
  "append",
  "empty",
  "alt",
  "equals",
  "compare",
];

const isOwnField = ({ name }: ts.Symbol): boolean =>
  /^[a-z]\w*$/i.test(name) &&
  !["tag", "kind", "kind2", "phantom", "resumesOnce", "liftA2Lazy"].includes(name);

/** The fields of a record, and the items of a pair. */
export function partsOf(scene: Scene, { text, type }: Candidate): Candidate[] {
  const items = itemsOf(scene, type);
  if (items)
    return isPair(scene, type) ? items.map((item, index) => ({ text: `${text}[${index}]`, type: item })) : [];
  if (!casesOf(type).every((part) => is(part, ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  const rank = (name: string): number => (PLAINEST.includes(name) ? PLAINEST.indexOf(name) : PLAINEST.length);
  return type
    .getProperties()
    .filter(isOwnField)
    .filter(({ declarations }) => !declarations?.[0]?.getSourceFile().fileName.startsWith("/lib."))
    .sort((x, y) => rank(x.name) - rank(y.name))
    .map((field) => ({ text: `${text}.${field.name}`, type: scene.checker.getTypeOfSymbol(field) }));
}

/** Whether some choice of a function's type variables could make `pattern` a `needed`. */
function couldBe(scene: Scene, pattern: ts.Type, needed: ts.Type, variables: readonly ts.Type[]): boolean {
  if (variables.includes(pattern) || is(needed, ts.TypeFlags.Unknown) || fits(scene, pattern, needed))
    return true;
  if (variables.length === 0) return false;
  const parts = (type: ts.Type): readonly ts.Type[] | undefined =>
    itemsOf(scene, type) ?? layerOf(scene, type)?.args;
  const [own, wanted] = [parts(pattern), parts(needed)];
  const isAlike =
    sameLayer(scene, pattern, needed) ||
    (scene.checker.isTupleType(pattern) && scene.checker.isTupleType(needed));
  return (
    isAlike &&
    own?.length === wanted?.length &&
    (own ?? []).every((part, index) => couldBe(scene, part, wanted?.[index] ?? part, variables))
  );
}

/** `f(_)` or `g(_)(_, _)`, if calling a function can give what is needed. */
function applied(scene: Scene, { text, type }: Candidate, needed: ts.Type): Candidate[] {
  const variables: ts.Type[] = [];
  let call = text;
  for (let signature = signatureOf(type), level = 0; signature && level < 3; level++) {
    variables.push(...(signature.typeParameters ?? []));
    call += `(${Array(arityOf(signature)).fill("_").join(", ")})`;
    const result = signature.getReturnType();
    // A function that can return anything at all is no clue.
    if (isVague(result) || variables.includes(result)) break;
    if (couldBe(scene, result, needed, variables)) return [{ text: call, type: needed }];
    signature = signatureOf(result);
  }
  return [];
}

/** The ways to write a value of this type from nothing. */
export function buildersOf(scene: Scene, needed: ts.Type, at: ts.Node): string[] {
  const signature = signatureOf(needed);
  if (signature)
    return [
      `(${signature.parameters
        .map(({ name }) => name.replace(/^__\d$/, "x"))
        .filter((name) => !/^(array|obj|currentIndex)$/.test(name))
        .join(", ")}) => _`,
    ];
  const items = itemsOf(scene, needed);
  if (items)
    return scene.checker.isTupleType(needed) ? [`[${items.map(() => "_").join(", ")}]`] : ["[]", "[_]"];
  return casesOf(needed).flatMap((part) => {
    const fields = is(part, ts.TypeFlags.Object) && !isDictionary(scene, part) ? part.getProperties() : [];
    const isForeign = (field: ts.Symbol): boolean => field.name.startsWith("__@");
    if (fields.length === 0 || fields.length > 6 || fields.some(isForeign))
      return part.isStringLiteral() ? [JSON.stringify(part.value)] : [];
    const [tag] = tagsOf(scene, part);
    const holes = fields.filter(({ name }) => name !== "tag").map(({ name }) => `${name}: _`);
    const isLibrary = part.symbol.declarations?.[0]?.getSourceFile() !== scene.source;
    const constructor =
      tag &&
      (isLibrary
        ? libraryValue(scene, tag, at)?.text
        : scene.checker.resolveName(tag, at, ts.SymbolFlags.Value, true)?.name);
    if (constructor)
      return [holes.length > 0 ? `${constructor}(${holes.map(() => "_").join(", ")})` : constructor];
    return [`{ ${[...(tag ? [`tag: "${tag}"`] : []), ...holes].join(", ")} }`];
  });
}

/** Names and their parts, the learner's own first. */
export function reachable(scene: Scene, names: readonly Named[]): Candidate[] {
  return names.flatMap(({ name, type, isImport }) => {
    const self = { text: name, type };
    const isAllowed = ({ text }: Candidate): boolean =>
      !isImport ||
      !(isForbidden(scene, ...text.split(".")) || isForbidden(scene, ...text.split(".").slice(1)));
    return [self, ...partsOf(scene, self).filter(isAllowed)];
  });
}

export const thatFit = (scene: Scene, candidates: readonly Candidate[], needed: ts.Type): Candidate[] =>
  candidates.filter(({ type }) => !isVague(type) && fits(scene, type, needed));

export const thatApply = (scene: Scene, candidates: readonly Candidate[], needed: ts.Type): Candidate[] =>
  candidates
    .filter(({ type }) => !fits(scene, type, needed))
    .flatMap((candidate) => applied(scene, candidate, needed));

/** The learner's own functions that take a `from` and give a `to`. */
export const converters = (
  scene: Scene,
  candidates: readonly Candidate[],
  from: ts.Type,
  to: ts.Type,
): Candidate[] =>
  candidates.filter(({ type }) => {
    const signature = signatureOf(type);
    const [parameter] = signature ? parameterTypes(scene, signature) : [];
    const result = resultOf(type);
    if (!signature || !parameter || !result || arityOf(signature) !== 1 || isVague(result)) return false;
    return (
      !is(parameter, ts.TypeFlags.Unknown | ts.TypeFlags.Any) &&
      fits(scene, from, parameter) &&
      fits(scene, result, to) &&
      !fieldOf(scene, type, "tag")
    );
  });

/** Types to try where one has been left out: the type variables in scope, then the types written nearby. */
export function typeGuesses({ source }: Scene, at: ts.Node): string[] {
  const routines = ancestors(at).filter(isRoutine);
  const variables = routines.flatMap(({ typeParameters = [] }) =>
    typeParameters.map(({ name }) => name.text),
  );
  const written = [...routines, ...ancestors(at).filter(ts.isVariableDeclaration), source]
    .flatMap((node) => descendants(node).filter(ts.isTypeReferenceNode))
    .flatMap(({ typeArguments = [] }) => typeArguments.map((argument) => argument.getText()));
  const known = [
    ...written.filter((text) => !/^[A-Z]$/.test(text) || variables.includes(text)),
    ...variables,
    "string",
    "number",
  ];
  return [...new Set(known)].slice(0, 6);
}

/** What can be done with a value of a type that could be anything. */
export function onlyByPassing(scene: Scene, at: ts.Node, type: ts.Type): string {
  const takers = reachable(
    scene,
    namesAt(scene, at).filter(({ isImport }) => !isImport),
  ).filter((candidate) => {
    const signature = signatureOf(candidate.type);
    return (
      signature &&
      parameterTypes(scene, signature).some(
        (parameter) =>
          !isVague(parameter) && (fits(scene, type, parameter) || sameLayer(scene, type, parameter)),
      )
    );
  });
  const shown = takers
    .filter(({ text }) => !/\.(left|right|second)$/.test(text))
    .slice(0, 6)
    .map(({ text }) => code(text));
  return shown.length > 0
    ? `All that you can do with it is pass it on, to a function that takes one: ${listed(shown, "or")}.`
    : "All that you can do with it is keep it or pass it on, unchanged.";
}
