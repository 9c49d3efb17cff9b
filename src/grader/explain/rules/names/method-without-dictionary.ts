import type { Edit } from "../../../types/type-problem.ts";
import { wrap } from "../../edits.ts";
import { cures, isUnknownName } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { holdersOf, type Named } from "../../scope.ts";
import { isDictionary } from "../../shapes.ts";
import { code, listed } from "../../words.ts";

/** `pure(x)` for `M.pure(x)`, and `char("a")` for `P.char("a")`. */
export const methodWithoutDictionary: Rule = (fault, scene) => {
  if (!isUnknownName(fault)) return undefined;
  const name = fault.node.getText();
  const holders = holdersOf(scene, name, fault.node);
  const editsFor = (holder: Named): Edit[] => wrap(fault.node, `${holder.name}.`, "");
  const working = holders.slice(0, 4).filter((holder) => cures(scene, fault, editsFor(holder)));
  const likely = working.length > 0 ? working : holders.filter(({ type }) => isDictionary(scene, type));
  const [holder] = likely;
  if (!holder) return undefined;
  return {
    message: `There is no ${code(name)} by itself here. It belongs to ${listed(
      likely.map((found) => code(found.name)),
      "or",
    )}.`,
    advice: `Write ${listed(
      likely.map((found) => code(`${found.name}.${name}`)),
      "or",
    )}.`,
    fix: working.length === 1 ? change(editsFor(holder)) : undefined,
  };
};
