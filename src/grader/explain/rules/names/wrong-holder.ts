import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { replace } from "../../edits.ts";
import { cures, faultsOf, isUnknownName } from "../../fault.ts";
import { libraryValue } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { holdersOf, type Named } from "../../scope.ts";
import { isDictionary } from "../../shapes.ts";
import { code } from "../../words.ts";

/** `P.attempt` where the module is imported as `M`, or `M.pure` where the dictionary is `F`. */
export const wrongHolder: Rule = (fault, scene) => {
  const { node } = fault;
  if (!isUnknownName(fault) || !ts.isPropertyAccessExpression(node.parent)) return undefined;
  const member = node.parent.name.text;
  const name = node.getText();
  const holders =
    libraryValue(scene, name, node) && name.length > 1
      ? []
      : holdersOf(scene, member, node).filter(
          ({ type }) => isDictionary(scene, type) || type.symbol?.flags & ts.SymbolFlags.Module,
        );
  const mentions = faultsOf(scene).filter((other) => isUnknownName(other) && other.node.getText() === name);
  const editsFor = (holder: Named): Edit[] => mentions.map((other) => replace(other.node, holder.name));
  const [holder, rival] = holders.slice(0, 4).filter((other) => cures(scene, fault, editsFor(other)));
  return (
    holder && {
      message: `Nothing here is called ${code(name)}.`,
      advice: `In this code ${code(member)} belongs to ${code(holder.name)}: write ${code(`${holder.name}.${member}`)}.`,
      fix: rival ? undefined : change(editsFor(holder)),
    }
  );
};
