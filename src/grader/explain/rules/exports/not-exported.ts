import ts from "typescript";
import { askedType } from "../../../types/signature.ts";
import { insert, remove, replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { change, type Rule } from "../../rule.ts";
import { fits, typeOf } from "../../shapes.ts";
import { accessOf, descendants, hasModifier } from "../../tree.ts";
import { code, nearest, quote, typeText } from "../../words.ts";

/** The exercise asks for a name that the answer does not export. */
export const notExported: Rule = (fault, scene) => {
  const { asked } = fault;
  if (!asked || asked.given) return undefined;
  const { name, wanted } = asked;
  const declared = scene.source.statements.flatMap((statement) => {
    const names = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.map((declaration) => declaration.name)
      : ts.isFunctionDeclaration(statement) && statement.name
        ? [statement.name]
        : [];
    return names.map((node) => ({ statement, node }));
  });
  const same = declared.find(({ node }) => node.getText() === name);
  if (same) {
    const word = ts.canHaveModifiers(same.statement)
      ? ts.getModifiers(same.statement)?.find(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword)
      : undefined;
    return word
      ? {
          at: word,
          message: `The check looks for an export called ${code(name)}, and a default export has no name.`,
          advice: "Take `default` out.",
          fix: change([remove(word.getStart(), word.end + 1)]),
        }
      : {
          at: same.node,
          message: `${code(name)} is not exported, so the check cannot see it.`,
          advice: "Put `export` before it.",
          fix: change([insert(same.statement.getStart(), "export ")], "Export it"),
        };
  }
  const others = declared.filter(
    ({ node, statement }) =>
      !askedType(scene.program, node.getText()) &&
      (hasModifier(statement, ts.SyntaxKind.ExportKeyword) || nearest(name, [node.getText()]).length > 0),
  );
  const renamed =
    others.find(({ node }) => nearest(name, [node.getText()]).length > 0) ??
    others.find(({ node }) => fits(scene, typeOf(scene, node), wanted));
  if (!renamed)
    return {
      message: `Your answer needs to export ${code(name)}, of type ${code(typeText(scene, wanted))}.`,
      advice: `Add it at the top level: ${code(`export const ${name} = …`)}.`,
    };
  const edits = descendants(scene.source)
    .filter((use) => ts.isIdentifier(use) && use.text === renamed.node.getText() && !accessOf(use))
    .map((use) => replace(use, name));
  return {
    at: renamed.node,
    message: `The check looks for ${code(name)}, but yours is called ${quote(renamed.node)}.`,
    advice: `Call it ${code(name)}.`,
    fix: cures(scene, fault, edits) ? change(edits, "Rename it") : undefined,
  };
};
