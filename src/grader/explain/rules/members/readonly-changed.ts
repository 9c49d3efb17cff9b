import ts from "typescript";
import { replace, unwrap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { onMissingMember } from "../../member.ts";
import { change } from "../../rule.ts";
import { itemsOf } from "../../shapes.ts";
import { lineOf } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";

const COPIES: Readonly<Record<string, string>> = {
  push: "[...#, item]",
  unshift: "[item, ...#]",
  pop: "#.slice(0, -1)",
  shift: "#.slice(1)",
  reverse: "#.toReversed()",
  sort: "#.toSorted(…)",
  splice: "#.toSpliced(…)",
  set: "new Map(#)",
  delete: "new Map(#)",
  add: "new Set(#)",
};

/** `push`, `reverse` or `set` on something readonly. */
export const readonlyChanged = onMissingMember(({ fault, name, receiver, type, call }, scene) => {
  const copy = Object.hasOwn(COPIES, name) ? COPIES[name] : undefined;
  if (
    !copy ||
    !(itemsOf(scene, type) ? !copy.startsWith("new") : /^Readonly(Map|Set)$/.test(type.symbol?.name ?? ""))
  )
    return undefined;
  const message = `${capital(quote(receiver))} is readonly, and ${code(name)} would change it.`;
  const declaration = scene.checker.getSymbolAtLocation(receiver)?.valueDeclaration;
  const annotation =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
      ? declaration.type
      : undefined;
  if (
    annotation &&
    ts.isTypeOperatorNode(annotation) &&
    cures(scene, fault, unwrap(annotation, annotation.type))
  ) {
    return {
      message,
      advice: `It is your own list, so take ${code("readonly")} off its type on line ${lineOf(annotation)}.`,
      fix: change(unwrap(annotation, annotation.type)),
    };
  }
  if (name === "shift")
    return {
      message,
      advice: `Take it apart instead: ${code(`const [first, ...rest] = ${brief(receiver)}`)}, and go on with ${code("rest")}.`,
    };
  if (name === "pop")
    return {
      message,
      advice: `Read the last item with ${code(`${brief(receiver)}.at(-1)`)}, and the others with ${code(`${brief(receiver)}.slice(0, -1)`)}.`,
    };
  const method = /^#\.(to\w+)/.exec(copy)?.[1];
  const edits =
    method && name !== "splice" && call && !ts.isExpressionStatement(call.parent)
      ? [replace(fault.node, method)]
      : undefined;
  const text = code(copy.replace("#", brief(receiver)));
  return {
    message,
    advice: copy.startsWith("new")
      ? `Make a copy with ${text}, and change that.`
      : `Make a new list instead, and use that: ${text}.`,
    fix: edits && cures(scene, fault, edits) ? change(edits) : undefined,
  };
});
