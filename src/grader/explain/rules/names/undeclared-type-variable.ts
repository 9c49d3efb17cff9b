import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { insert, replace } from "../../edits.ts";
import { cures, faultsOf, isUnknownName } from "../../fault.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { ancestors, isRoutine } from "../../tree.ts";
import { code, listed } from "../../words.ts";

/** An `A` in a type, with no `<A>` on the function. */
export const undeclaredTypeVariable: Rule = (fault, scene) => {
  const { node } = fault;
  const name = node.getText();
  if (!isUnknownName(fault) || !ts.isTypeReferenceNode(node.parent) || !/^[A-Z]\d?$/.test(name))
    return undefined;
  const routines = ancestors(node).filter(isRoutine);
  const declared = routines.flatMap(({ typeParameters = [] }) =>
    typeParameters.map((variable) => variable.name.text),
  );
  const mentions = faultsOf(scene).filter((other) => isUnknownName(other) && other.node.getText() === name);
  const message = `The type variable ${code(name)} is not declared.`;
  const renamed = (text: string): Edit[] => mentions.map((other) => replace(other.node, text));
  const [meant, rival] = declared.slice(0, 4).filter((text) => cures(scene, fault, renamed(text)));
  if (meant && !rival)
    return { message, advice: `Here that type is called ${code(meant)}.`, fix: change(renamed(meant)) };

  const fix = firstOf(routines, ({ typeParameters, parameters }) => {
    const last = typeParameters?.at(-1);
    const edits = [last ? insert(last.end, `, ${name}`) : insert(parameters.pos - 1, `<${name}>`)];
    return cures(scene, fault, edits) ? change(edits, "Declare it") : undefined;
  });
  const others =
    declared.length > 0 && !fix
      ? `Use ${listed(declared.map(code), "or")}, which are declared, or declare`
      : "Declare";
  return {
    message,
    advice: `${others} it in angle brackets before the function's parameters: ${code(`<${name}>(…)`)}.`,
    fix,
  };
};
