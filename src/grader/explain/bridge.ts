// Functions that lead from the type that is there to the type that is needed, generic ones included.
import ts from "typescript";
import { type Candidate, reachable } from "./fits.ts";
import type { Scene } from "./scene.ts";
import { declarationAt, namesAt } from "./scope.ts";
import {
  arityOf,
  fits,
  isDictionary,
  isVague,
  itemsOf,
  layerOf,
  parameterTypes,
  resultOf,
  sameLayer,
  signatureOf,
  typeOf,
} from "./shapes.ts";
import { ancestors, descendants, isCallOf, isRoutine, passedTo } from "./tree.ts";

type Bindings = Map<ts.Type, ts.Type | undefined>;

/** Whether `pattern` can be `actual`, given what its variables must already be. It binds the others. */
function matches(scene: Scene, pattern: ts.Type, actual: ts.Type, bindings: Bindings, depth = 0): boolean {
  const agree = (a: ts.Type, b: ts.Type): boolean => fits(scene, a, b) || fits(scene, b, a);
  if (bindings.has(pattern)) {
    const known = bindings.get(pattern);
    if (!known) bindings.set(pattern, actual);
    return !known || agree(known, actual);
  }
  const partsOf = (type: ts.Type): readonly (ts.Type | undefined)[] =>
    layerOf(scene, type)?.args ?? itemsOf(scene, type) ?? [resultOf(type)];
  const isAlike =
    sameLayer(scene, pattern, actual) ||
    (itemsOf(scene, pattern) && itemsOf(scene, actual)) ||
    (signatureOf(pattern) && signatureOf(actual) && !layerOf(scene, actual));
  if (!isAlike || depth > 3) return !isVague(pattern) && agree(pattern, actual);
  const others = partsOf(actual);
  return partsOf(pattern).every((part, index) => {
    const other = others[index];
    return part && other && (isVague(other) || matches(scene, part, other, bindings, depth + 1));
  });
}

/** The call of `candidate` that takes `value` to a `to`. `fill` writes its other arguments. */
function callOf(
  scene: Scene,
  { text, type }: Candidate,
  value: string,
  from: ts.Type,
  to: ts.Type,
  fill: (parameter: ts.Symbol) => string,
): string | undefined {
  const bindings: Bindings = new Map();
  let call = text;
  for (
    let level = signatureOf(type), depth = 0;
    level && depth < 3;
    level = signatureOf(level.getReturnType()), depth++
  ) {
    for (const variable of level.typeParameters ?? []) bindings.set(variable, undefined);
    const result = level.getReturnType();
    const place = parameterTypes(scene, level).findLastIndex((parameter) => {
      const trial = new Map(bindings);
      // A parameter that takes anything is no sign that this is what it is for.
      return (
        !bindings.has(parameter) &&
        matches(scene, parameter, from, trial) &&
        matches(scene, result, to, trial)
      );
    });
    const args = level.parameters
      .slice(0, Math.max(arityOf(level), place + 1))
      .map((parameter, index) => (index === place ? value : fill(parameter)));
    call += `(${args.join(", ")})`;
    if (place >= 0) return call;
  }
  return undefined;
}

/** The function being defined, applied to `value`, where that is a part of what the function was given. */
export function recursion(
  scene: Scene,
  node: ts.Node,
  value: string,
  from: ts.Type,
  to: ts.Type | undefined,
): string | undefined {
  const owner = ancestors(node).findLast(
    (part) => ts.isFunctionDeclaration(part) || ts.isVariableDeclaration(part),
  );
  const routine = owner && descendants(owner).find(isRoutine);
  const declaration = ts.isIdentifier(node) ? declarationAt(scene, node) : undefined;
  const isItem =
    declaration && ts.isParameter(declaration) && isCallOf(passedTo(declaration.parent), "map", "flatMap");
  const isPart =
    ts.isPropertyAccessExpression(node) || isItem || (declaration && ts.isBindingElement(declaration));
  if (!owner?.name || !routine || !isPart) return undefined;
  const self = { text: owner.name.getText(), type: typeOf(scene, owner.name) };
  // Functions and dictionaries go down as they are. Other arguments may have to change, which the types do not tell.
  const fill = (parameter: ts.Symbol): string => {
    const type = scene.checker.getTypeOfSymbol(parameter);
    const isAtHand = scene.checker.resolveName(parameter.name, node, ts.SymbolFlags.Value, true);
    return isAtHand && (signatureOf(type) ?? isDictionary(scene, type)) ? parameter.name : "…";
  };
  const last = ancestors(node)
    .filter(isRoutine)
    .findLast(({ type }) => type)?.type;
  return last && callOf(scene, self, value, from, to ?? typeOf(scene, last), fill);
}

/** Calls that turn `value` into a `to`, the simplest first. The library's are offered only between layers. */
export function bridges(scene: Scene, node: ts.Node, value: string, from: ts.Type, to: ts.Type): string[] {
  const isLayered = (type: ts.Type): boolean =>
    (layerOf(scene, type)?.symbol ?? signatureOf(type)) !== undefined;
  const names = namesAt(scene, node).filter(
    ({ isImport }) => !isImport || (isLayered(from) && isLayered(to)),
  );
  const calls = reachable(scene, names).flatMap(
    (candidate) => callOf(scene, candidate, value, from, to, () => "…") ?? [],
  );
  const holes = (call: string): number => call.replace(value, "").split("…").length;
  // With more than one argument left to find, it is a guess.
  return calls.filter((call) => holes(call) <= 2).sort((a, b) => holes(a) - holes(b));
}
