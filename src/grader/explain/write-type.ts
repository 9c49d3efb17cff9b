import ts from "typescript";
import { exportedNames, namespaceOf } from "../types/imports.ts";
import type { Scene } from "./scene.ts";
import { argumentsOfCases, declarationOf, is, isReference, plain, tagOf, unionOf } from "./shapes.ts";

const MAX_DEPTH = 6;
const MAX_FIELDS = 6;

/** A type's name as the learner can write it, or `undefined` if it is one of the library's own. */
export function publicName(scene: Scene, symbol: ts.Symbol | undefined): string | undefined {
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
  if (!symbol || !file || symbol.name.startsWith("__")) return undefined;
  if (file.includes("/fast-check/")) return symbol.name === "Arbitrary" ? "Gen" : undefined;
  const folder = /^\/dist\/lib\/(\w+)\//.exec(file)?.[1];
  if (!folder) return symbol.name;
  const home = folder === "core" ? "lawful" : `lawful/${folder}`;
  const paths = (exportedNames(scene.workspace).get(symbol.name) ?? []).map(({ from }) => from);
  if (paths.length === 0) return undefined;
  // A path can pass on a type of another, but `lawful` and `lawful/effect` each have a `State` of their own.
  const namespace = (home === "lawful" ? [] : [home, ...paths])
    .map((from) => namespaceOf(scene.source, from))
    .find(Boolean);
  return namespace ? `${namespace}.${symbol.name}` : symbol.name;
}

/** A type as the course writes it: `Maybe<A>` for any of its cases, and no name that the library keeps to itself. */
export function writeType(scene: Scene, root: ts.Type): string {
  return writer(scene).write(root, 0);
}

/** The same, except that one case of a union is spelt out: `{ tag: "Just"; value: A }`. */
export function writeNarrowed(scene: Scene, type: ts.Type): string {
  return unionOf(type) ? writer(scene).fields(type, 0) : writeType(scene, type);
}

interface Writer {
  readonly write: (type: ts.Type, depth: number) => string;
  readonly fields: (type: ts.Type, depth: number) => string;
}

function writer(scene: Scene): Writer {
  const { checker } = scene;
  const applied = (name: string, args: readonly string[]): string =>
    args.length > 0 ? `${name}<${args.join(", ")}>` : name;
  const all = (types: readonly ts.Type[] | undefined, depth: number): string[] =>
    (types ?? []).map((type) => write(type, depth + 1));
  const tight = (text: string): string =>
    /^(readonly |[(<])|^[^<{[]* [|&] /.test(text) ? `(${text})` : text;

  /** Cases that were declared together are written as their union. */
  function cases(types: readonly ts.Type[], depth: number): string {
    const isTruth = (type: ts.Type): boolean => is(type, ts.TypeFlags.BooleanLiteral);
    const texts = types.map((type) => {
      if (isTruth(type) && types.filter(isTruth).length > 1) return "boolean";
      const union = unionOf(type);
      if (!union) return type.getCallSignatures().length > 0 ? tight(write(type, depth)) : write(type, depth);
      const name = publicName(scene, checker.getSymbolAtLocation(union.name));
      if (!name) return fields(type, depth);
      const together = types.filter((other) => unionOf(other) === union);
      const isWhole = ts.isUnionTypeNode(union.type) && together.length >= union.type.types.length;
      const args = argumentsOfCases(scene, union, together);
      return applied(
        name,
        args.map((found) => all(found, depth).join(" | ") || (isWhole ? "never" : "…")),
      );
    });
    const isAbsence = (text: string): number => Number(text === "undefined" || text === "null");
    return [...new Set(texts)].sort((a, b) => isAbsence(a) - isAbsence(b)).join(" | ");
  }

  function signature(called: ts.Signature, depth: number): string {
    const variables = called.typeParameters?.map((variable) => {
      const constraint = variable.getConstraint();
      return (
        variable.symbol.name +
        (constraint && !is(constraint, ts.TypeFlags.Unknown)
          ? ` extends ${write(constraint, depth + 1)}`
          : "")
      );
    });
    const parameters = called.parameters.map((parameter, index) => {
      const node = declarationOf(parameter);
      const name = parameter.name.startsWith("__") ? ("xyz"[index] ?? "_") : parameter.name;
      const type = checker.getTypeOfSymbol(parameter);
      const head = `${node?.dotDotDotToken ? "..." : ""}${name}${node?.questionToken ? "?" : ""}`;
      return `${head}: ${write(node?.questionToken ? type.getNonNullableType() : type, depth + 1)}`;
    });
    return `${applied("", variables ?? [])}(${parameters.join(", ")}) => ${write(called.getReturnType(), depth + 1)}`;
  }

  function fields(type: ts.Type, depth: number): string {
    const shown = type.getProperties().filter(({ name }) => !name.startsWith("__@"));
    const texts = shown.slice(0, MAX_FIELDS).map((field) => {
      const isOptional = (field.flags & ts.SymbolFlags.Optional) !== 0;
      const value = checker.getTypeOfSymbol(field);
      return `${field.name}${isOptional ? "?" : ""}: ${write(isOptional ? value.getNonNullableType() : value, depth + 2)}`;
    });
    return texts.length === 0
      ? "{}"
      : `{ ${[...texts, ...(shown.length > MAX_FIELDS ? ["…"] : [])].join("; ")} }`;
  }

  function reference(type: ts.TypeReference, depth: number): string | undefined {
    const args = checker.getTypeArguments(type);
    if (checker.isArrayType(type)) {
      return `${type.symbol.name === "Array" ? "" : "readonly "}${tight(all(args, depth).join())}[]`;
    }
    if (checker.isTupleType(type)) {
      // The test above is what makes it a tuple, and it does not narrow.
      const { elementFlags, readonly } = type.target as ts.TupleType;
      const items = all(args.slice(0, elementFlags.length), depth).map((item, index) =>
        (elementFlags[index] ?? 0) & ts.ElementFlags.Rest ? `...${tight(item)}[]` : item,
      );
      return `${readonly ? "readonly " : ""}[${items.join(", ")}]`;
    }
    const name = publicName(scene, type.symbol);
    const chosen = (type.target.typeParameters ?? []).findLastIndex(
      (variable, index) => variable.getDefault() !== args[index],
    );
    return name && applied(name, all(args.slice(0, chosen + 1), depth));
  }

  function write(given: ts.Type, depth: number): string {
    const type = plain(given);
    if (is(type, ts.TypeFlags.Boolean)) return "boolean";
    const alias = publicName(scene, type.aliasSymbol);
    const isComposite =
      is(type, ts.TypeFlags.StructuredType | ts.TypeFlags.InstantiableNonPrimitive) &&
      !is(type, ts.TypeFlags.TypeParameter);
    if (!isComposite && !alias) return checker.typeToString(type);
    if (depth > MAX_DEPTH) return "…";
    if (alias) return applied(alias, all(type.aliasTypeArguments, depth));
    if (type.isUnion()) return cases(type.types, depth);
    if (unionOf(type)) return cases([type], depth);
    if (type.isIntersection()) return type.types.map((part) => write(part, depth)).join(" & ");
    if (!is(type, ts.TypeFlags.Object)) return "…";
    const named = isReference(type)
      ? reference(type, depth)
      : type.isClassOrInterface() && publicName(scene, type.symbol);
    const [called] = type.getCallSignatures();
    const isLibrary = type.symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith("/dist/");
    return (
      named ||
      (called
        ? signature(called, depth)
        : ((isLibrary ? tagOf(scene, type) : undefined) ?? fields(type, depth)))
    );
  }

  return { write, fields };
}
