// How the learner would write a name of the library, or a method of a dictionary, at some place in their code.
import ts from "typescript";
import { exportedNames, importEdits, importsFrom, namespaceOf } from "../types/imports.ts";
import type { Edit } from "../types/type-problem.ts";
import type { Scene } from "./scene.ts";
import { holdersOf, isForbidden, namesAt } from "./scope.ts";
import { fieldOf, hasMember, layerOf, LIST, resultOf, sameLayer, signatureOf } from "./shapes.ts";
import { writeType } from "./write-type.ts";

/** Code to write, with the imports that it needs. */
export interface Phrase {
  readonly text: string;
  readonly imports: readonly Edit[];
}

/** The import paths that have a name: those that the code already imports from come first, its topic before `lawful`. */
export function originsOf(scene: Scene, name: string, asValue: boolean): string[] {
  const rank = (from: string): number =>
    importsFrom(scene.source, from).length === 0 ? 2 : from === "lawful" ? 1 : 0;
  return (exportedNames(scene.workspace).get(name) ?? [])
    .filter(({ isValue }) => isValue || !asValue)
    .map(({ from }) => from)
    .sort((x, y) => rank(x) - rank(y));
}

export function phraseFrom({ source }: Scene, name: string, from: string, asValue: boolean): Phrase {
  const namespace = namespaceOf(source, from);
  return namespace
    ? { text: `${namespace}.${name}`, imports: [] }
    : { text: name, imports: importEdits(source, name, from, asValue) };
}

/** How to write a value of the library, unless it is forbidden or the learner has a value of that name. */
export function libraryValue(scene: Scene, name: string, at: ts.Node, path?: string): Phrase | undefined {
  const from =
    path ??
    originsOf(scene, name, true).find(
      (origin) => origin === "lawful" || importsFrom(scene.source, origin).length > 0,
    );
  if (!from || isForbidden(scene, name) || !originsOf(scene, name, true).includes(from)) return undefined;
  const phrase = phraseFrom(scene, name, from, true);
  const own = scene.checker.resolveName(phrase.text, at, ts.SymbolFlags.Value, true);
  return own && !(own.flags & ts.SymbolFlags.Alias) ? undefined : phrase;
}

/** How to write a type. */
export function typePhrase(scene: Scene, type: ts.Type, at: ts.Node): Phrase {
  const text = writeType(scene, type);
  const imports = [...new Set(text.match(/(?<![.\w"])[A-Z]\w+(?![.\w])/g))]
    .filter((name) => !scene.checker.resolveName(name, at, ts.SymbolFlags.Type, false))
    .flatMap((name) =>
      originsOf(scene, name, false)
        .slice(0, 1)
        .flatMap((from) => importEdits(scene.source, name, from, false)),
    );
  return { text, imports };
}

/** Whether a dictionary is an instance for the sort of layer that `type` is. */
export function serves(scene: Scene, dictionary: ts.Type, type: ts.Type): boolean {
  return ["fmap", "pure", "bind", "contramap", "compose", "bimap", "foldr"].some((name) => {
    const method = hasMember(dictionary, name) ? fieldOf(scene, dictionary, name) : undefined;
    const last = method && signatureOf(method)?.parameters.at(-1);
    const sample =
      name === "foldr" ? last && scene.checker.getTypeOfSymbol(last) : method && resultOf(method);
    return sample !== undefined && sameLayer(scene, sample, type);
  });
}

/** The library's own instances for a type: `Maybe`, `List`, `Either<E>()`. */
function libraryInstances(scene: Scene, type: ts.Type, method: string, at: ts.Node): Phrase | undefined {
  const layer = layerOf(scene, type);
  if (layer?.sort === LIST)
    return isForbidden(scene, "List", method) ? undefined : libraryValue(scene, "List", at);
  // `C.Parser<A>` is an Either underneath, and has instances under its own name.
  const symbol = type.aliasSymbol?.valueDeclaration ? type.aliasSymbol : layer?.symbol;
  const folder = /^\/dist\/lib\/(\w+)\//.exec(symbol?.valueDeclaration?.getSourceFile().fileName ?? "")?.[1];
  if (!layer || !symbol || !folder || isForbidden(scene, symbol.name, method)) return undefined;
  const phrase = libraryValue(scene, symbol.name, at, folder === "core" ? "lawful" : `lawful/${folder}`);
  const value = scene.checker.getTypeOfSymbol(symbol);
  if (!phrase || hasMember(value, method)) return phrase;
  const maker = signatureOf(value);
  if (maker?.parameters.length !== 0 || !maker.getReturnType().getProperty(method)) return undefined;
  const fixed = layer.args.slice(0, -1).map((argument) => writeType(scene, argument));
  return { ...phrase, text: `${phrase.text}<${fixed.join(", ")}>()` };
}

/** How to write a method such as `bind` for a type: `M.bind`, `Maybe.bind`, or the learner's own `bind`. */
export function methodFor(scene: Scene, type: ts.Type, method: string, at: ts.Node): Phrase | undefined {
  const holder = holdersOf(scene, method, at).find((dictionary) => serves(scene, dictionary.type, type));
  if (holder) return { text: `${holder.name}.${method}`, imports: [] };
  const own = namesAt(scene, at).find(({ name }) => name === method);
  const result = own && resultOf(own.type);
  if (result && sameLayer(scene, result, type)) return { text: method, imports: [] };
  const instances = libraryInstances(scene, type, method, at);
  return instances && { ...instances, text: `${instances.text}.${method}` };
}

/** The library's function that runs a computation of this type, such as `runState`. */
export function runnerOf(scene: Scene, type: ts.Type, at: ts.Node): Phrase | undefined {
  const name = type.aliasSymbol?.name === "Future" ? "Future" : layerOf(scene, type)?.symbol?.name;
  if (!name || signatureOf(type)) return undefined;
  return libraryValue(
    scene,
    { Parser: "parse", Eff: "runPureEff", Future: "runF" }[name] ?? `run${name}`,
    at,
  );
}
