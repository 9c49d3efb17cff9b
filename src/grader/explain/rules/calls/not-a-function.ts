import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { remove, suffix } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { onlyByPassing, partsOf } from "../../fits.ts";
import { runnerOf } from "../../phrase.ts";
import { reachInside } from "../../reach.ts";
import { change, type Explanation, type Rule } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import {
  casesOf,
  hasMember,
  isAction,
  isAll,
  isDictionary,
  itemsOf,
  layerOf,
  signatureOf,
  typeOf,
} from "../../shapes.ts";
import { ancestors, calledBy, isCallOf, lineOf, passedTo, routineAround } from "../../tree.ts";
import { a, brief, capital, code, listed, quote } from "../../words.ts";

/** `Nothing()`, `M.mempty()`, or a call of something that only holds a function. */
export const notAFunction: Rule = (fault, scene) => {
  const call = [2349, 6234].includes(fault.code)
    ? (calledBy(fault.node) ?? ancestors(fault.node).find(ts.isCallExpression))
    : undefined;
  if (!call) return undefined;
  const callee = call.expression;
  const type = typeOf(scene, callee);
  const message = `${capital(quote(callee))} is ${a(scene, type)}, not a function.`;
  const found = (advice: string, edits?: readonly Edit[]): Explanation => ({
    at: callee,
    message,
    advice,
    fix: edits && cures(scene, fault, edits) ? change(edits) : undefined,
  });
  if (
    ts.isPropertyAccessExpression(callee) &&
    typeOf(scene, callee.expression).getStringIndexType() &&
    !hasMember(typeOf(scene, callee.expression), callee.name.text)
  ) {
    const record = brief(callee.expression);
    return {
      at: callee,
      message: `${code(record)} is a plain object, and has no method ${quote(callee.name)}.`,
      advice: `Read a key with ${code(`${record}[key]`)}, and test for one with ${code(`Object.hasOwn(${record}, key)`)}.`,
    };
  }
  const uncalled = [remove(callee.end, call.end)];
  if (
    call.arguments.length === 0 &&
    (!(isAction(scene, type) || isDictionary(scene, type)) || cures(scene, fault, uncalled))
  )
    return found(`It is already the value, so leave the brackets off: ${quote(callee)}.`, uncalled);

  const holds = (inner: ts.Type): boolean => signatureOf(inner) !== undefined;
  const reach = reachInside(scene, callee, type, holds);
  if (reach) return found(reach.advice.replace("The value", "The function"), reach.edits);
  const fields = partsOf(scene, { text: "", type })
    .filter((part) => holds(part.type))
    .slice(0, 12);
  const working = fields.filter(({ text }) => cures(scene, fault, suffix(callee, text)));
  if (working.length > 1)
    return found(
      `Call the member that you mean: ${listed(
        working.slice(0, 4).map(({ text }) => code(`${brief(callee)}${text}(…)`)),
        "or",
      )}.`,
    );
  const [field] = working;
  if (field)
    return found(
      `Call its ${code(field.text.replace(".", ""))}: ${code(`${brief(callee)}${field.text}(…)`)}.`,
      fields.length === 1 ? suffix(callee, field.text) : undefined,
    );

  const runner = runnerOf(scene, type, call);
  if (runner)
    return found(
      `It describes a computation. To run one, use ${code(`${runner.text}(${brief(callee)}, …)`)}; to build a bigger one from it, use its ${code("bind")} or ${code("fmap")}.`,
    );
  const composer =
    isAction(scene, type) && layerOf(scene, type)?.args.length === 3
      ? holdersOf(scene, "compose", call)[0]
      : undefined;
  if (composer) {
    const uses = {
      compose: "to feed one into the next",
      fanout: "to send one input to two",
      fanin: "to choose between two",
    };
    const ways = Object.entries(uses)
      .filter(([method]) => hasMember(composer.type, method))
      .map(([method, use]) => `${code(`${composer.name}.${method}`)} ${use}`);
    return found(
      `An arrow cannot be called${isCallOf(passedTo(routineAround(call) ?? call), "arr") ? ", even inside `arr`" : ""}. It gets its input by being joined to others: ${listed(ways, "and")}.`,
    );
  }
  if (isAction(scene, type))
    return found(`Calling it is not a way to run it. ${onlyByPassing(scene, callee, type)}`);
  if (
    itemsOf(scene, type) &&
    call.arguments.some((index) => isAll(typeOf(scene, index), ts.TypeFlags.NumberLike))
  )
    return found(`To read an item of a list, use square brackets: ${code(`${brief(callee)}[…]`)}.`);
  if (type.isUnion() && casesOf(type).some(holds))
    return found("Only some of its cases are functions. Test which it is before you call it.");
  if (ts.isCallExpression(callee) && cures(scene, fault, uncalled))
    return found(
      "The call before this one already gives the result, so take the last pair of brackets off.",
      uncalled,
    );
  const hider = ts.isIdentifier(callee)
    ? scene.checker.getSymbolAtLocation(callee)?.valueDeclaration
    : undefined;
  const hidden =
    hider &&
    routineAround(hider) &&
    scene.checker.resolveName(callee.getText(), routineAround(hider)?.parent, ts.SymbolFlags.Value, true);
  if (hider && hidden && holds(scene.checker.getTypeOfSymbol(hidden)))
    return found(
      `The ${quote(callee)} declared on line ${lineOf(hider)} hides the function of that name. Give it another name.`,
    );
  return found(
    isDictionary(scene, type)
      ? `It is a dictionary. Call one of its methods, such as ${listed(
          fields.slice(0, 3).map(({ text }) => code(brief(callee) + text)),
          "or",
        )}, or use it with no brackets.`
      : "Use it as a value, with no arguments, or call the function that you meant.",
  );
};
