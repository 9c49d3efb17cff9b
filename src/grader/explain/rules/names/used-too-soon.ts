import ts from "typescript";
import { wrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { declarationAt, namesAt, unusedAt } from "../../scope.ts";
import { ancestors, contains, descendants, lineOf, routineAround } from "../../tree.ts";
import { code } from "../../words.ts";

/** A constant that is read before it has a value: defined further down, or in terms of itself. */
export const usedTooSoon: Rule = (fault, scene) => {
  if (![2448, 2454, 2449].includes(fault.code)) return undefined;
  const { node } = fault;
  const name = code(node.getText());
  const declaration = ancestors(
    scene.checker.getSymbolAtLocation(node)?.valueDeclaration ?? scene.source,
  ).find(ts.isVariableDeclaration);
  if (!declaration) return undefined;
  if (!declaration.initializer)
    return {
      message: `${name} may have no value yet when this line runs.`,
      advice: `Give it a first value where it is declared, on line ${lineOf(declaration)}.`,
    };

  const isOwn = contains(declaration, node);
  const user = ancestors(node).find(ts.isVariableDeclaration);
  const message = isOwn
    ? `${name} is used in its own definition, before it has a value.`
    : `${name} is used here before it is defined on line ${lineOf(declaration)}.`;
  if (!isOwn && !(user && dependsOn(scene, declaration, user, new Set())))
    return { message, advice: `Move the definition of ${name} above this one.` };
  if (!isOwn && routineAround(node))
    return {
      message: `${message} It is worked out from this very line.`,
      advice: `Use a value that is already known by this line${unusedAt(scene, node)
        .slice(0, 1)
        .map((unused) => `, such as ${code(unused.name)}, which nothing uses yet`)
        .join("")}.`,
    };
  const defer = namesAt(scene, node).flatMap((named) =>
    named.name === "defer" ? ["defer"] : named.type.getProperty("defer") ? [`${named.name}.defer`] : [],
  )[0];
  if (!defer) {
    const hides =
      isOwn &&
      scene.checker.resolveName(
        node.getText(),
        ancestors(declaration).find(ts.isBlock)?.parent,
        ts.SymbolFlags.Value,
        true,
      );
    return {
      message,
      advice:
        hides && hides.valueDeclaration !== declaration
          ? `It hides the ${name} from outside. Give the new one another name.`
          : `Put the use inside a function, ${code(`() => ${node.getText()}`)}, so that it is read only later.`,
    };
  }
  const edits = wrap(node, `${defer}(() => `, ")");
  return {
    message,
    advice: `Delay it until it is needed: ${code(`${defer}(() => ${node.getText()})`)}.`,
    fix: cures(scene, fault, edits) ? change(edits) : undefined,
  };
};

function dependsOn(scene: Scene, from: ts.Node, target: ts.Node, seen: Set<ts.Node>): boolean {
  if (from === target) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return descendants(from)
    .filter(ts.isIdentifier)
    .some((use) => {
      const declaration = ancestors(declarationAt(scene, use) ?? scene.source)
        .slice(0, 3)
        .find(ts.isVariableDeclaration);
      return declaration?.getSourceFile() === scene.source && dependsOn(scene, declaration, target, seen);
    });
}
