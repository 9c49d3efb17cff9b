import ts from "typescript";
import { namespaceOf } from "../../../types/imports.ts";
import { insert } from "../../edits.ts";
import { cures, isUnknownName } from "../../fault.ts";
import { originsOf } from "../../phrase.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { code } from "../../words.ts";

/** `P.char("a")` with no `import * as P`. */
export const moduleNotImported: Rule = (fault, scene) => {
  const { node } = fault;
  const member =
    node.parent &&
    (ts.isPropertyAccessExpression(node.parent)
      ? node.parent.name
      : ts.isQualifiedName(node.parent)
        ? node.parent.right
        : undefined);
  if (!(isUnknownName(fault) || fault.code === 2503) || !member || !/^[A-Z]$/.test(node.getText()))
    return undefined;
  const name = node.getText();
  return firstOf(originsOf(scene, member.text, false), (from) => {
    if (!from.startsWith(`lawful/${name.toLowerCase()}`) || namespaceOf(scene.source, from)) return undefined;
    const line = `import * as ${name} from "${from}";`;
    const edits = [insert(0, `${line}\n`)];
    return cures(scene, fault, edits)
      ? {
          message: `${code(name)} is not imported.`,
          advice: `Add ${code(line)} at the top.`,
          fix: change(edits, "Import it"),
        }
      : undefined;
  });
};
