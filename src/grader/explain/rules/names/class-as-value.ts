import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { replace } from "../../edits.ts";
import { cures, isUnknownName } from "../../fault.ts";
import { libraryValue, originsOf, type Phrase } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { holdersOf, namesAt } from "../../scope.ts";
import { casesOf, isDictionary } from "../../shapes.ts";
import { calledBy } from "../../tree.ts";
import { code, listed } from "../../words.ts";

/** `Eq.equals(a, b)` or `M.mempty` where `Eq` or `M` is a type, and the dictionary has another name. */
export const classAsValue: Rule = (fault, scene) => {
  const { node } = fault;
  const name = node.getText();
  const isLibraryType =
    isUnknownName(fault) &&
    originsOf(scene, name, false).length > 0 &&
    originsOf(scene, name, true).length === 0;
  if (fault.code !== 2693 && !isLibraryType) return undefined;
  if (ts.isTypeReferenceNode(node.parent)) return undefined;
  const message = `${code(name)} is a type, and types are gone when the code runs. A value is needed here.`;
  const member = ts.isPropertyAccessExpression(node.parent) ? node.parent.name.text : undefined;
  const maker = calledBy(node) && libraryValue(scene, name.charAt(0).toLowerCase() + name.slice(1), node);
  const wanted = ts.isExpression(node) ? scene.checker.getContextualType(node) : undefined;
  const symbol = scene.checker.resolveName(name, node, ts.SymbolFlags.Type, true);
  const values = symbol
    ? casesOf(scene.checker.getDeclaredTypeOfSymbol(symbol)).flatMap((part) =>
        part.isStringLiteral() ? [JSON.stringify(part.value)] : [],
      )
    : [];
  if (values.length > 0)
    return {
      message,
      advice: `Write out the values that you mean. Those of ${code(name)} are ${listed(values.slice(0, 7).map(code), "and")}.`,
    };
  const candidates: Phrase[] = [
    ...(member
      ? holdersOf(scene, member, node)
      : namesAt(scene, node).filter(
          ({ type }) => wanted && isDictionary(scene, wanted) && isDictionary(scene, type),
        )
    ).map(({ name: text }) => ({ text, imports: [] })),
    ...(maker ? [maker] : []),
  ];
  const editsFor = ({ text, imports }: Phrase): Edit[] => [replace(node, text), ...imports];
  const [only, rival] = candidates
    .slice(0, 5)
    .filter((candidate) => cures(scene, fault, editsFor(candidate)));
  const likely = only ?? (member ? candidates[0] : undefined);
  if (!likely)
    return {
      message,
      advice: calledBy(node)
        ? "A type has no constructor to call. Write the value out, as an object with its fields."
        : "Use a variable or a parameter that has this type.",
    };
  const advice =
    likely === maker
      ? `The function that makes one is ${code(likely.text)}, with a small letter.`
      : `Use the dictionary itself: ${code(member ? `${likely.text}.${member}` : likely.text)}.`;
  return { message, advice, fix: only && !rival ? change(editsFor(only)) : undefined };
};
