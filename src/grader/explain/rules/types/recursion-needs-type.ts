import ts from "typescript";
import { askedType } from "../../../types/signature.ts";
import type { Edit } from "../../../types/type-problem.ts";
import { annotate, insert } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { type Phrase, typePhrase } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { isVague, resultOf, typeOf } from "../../shapes.ts";
import { ancestors, calledBy, descendants, isLambda, routineAround } from "../../tree.ts";
import { code } from "../../words.ts";

/** A definition that refers to itself, whose type cannot be inferred. */
export const recursionNeedsType: Rule = (fault, scene) => {
  if (![7022, 7023, 7024, 2502].includes(fault.code)) return undefined;
  const declaration = ancestors(fault.node).find(
    (node) => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node),
  );
  if (!declaration?.name) return undefined;
  const name = declaration.name.getText();
  const routine = ts.isFunctionDeclaration(declaration)
    ? declaration
    : isLambda(declaration.initializer)
      ? declaration.initializer
      : undefined;
  const uses = descendants(scene.source)
    .filter(ts.isIdentifier)
    .filter((use) => use.text === name && use !== declaration.name);
  const around = routineAround(declaration)?.type;
  const types = [
    askedType(scene.program, name),
    ...uses.map((use) => scene.checker.getContextualType(calledBy(use) ?? use)),
    around && typeOf(scene, around),
  ];
  const candidates = types
    .flatMap((type) =>
      type && !isVague(type)
        ? [typePhrase(scene, (routine && type === types[0] && resultOf(type)) || type, declaration)]
        : [],
    )
    .filter(({ text }) => !/\b(any|unknown)\b/.test(text));
  const editsFor = ({ text, imports }: Phrase): Edit[] => [
    ...(routine
      ? [insert(routine.parameters.end + 1, `: ${text}`)]
      : ts.isVariableDeclaration(declaration)
        ? annotate(declaration, text)
        : []),
    ...imports,
  ];
  const sure = candidates.slice(0, 4).find((candidate) => cures(scene, fault, editsFor(candidate)));
  return {
    at: declaration.name,
    message: `${code(name)} is defined in terms of itself, so TypeScript cannot work out its type.`,
    advice: routine
      ? `Write its return type after the parameters: ${code(`(…): ${sure?.text ?? "…"}`)}.`
      : `Write its type: ${code(`const ${name}: ${sure?.text ?? "…"} = …`)}.`,
    fix: sure && change(editsFor(sure), "Add the type"),
  };
};
