import ts from "typescript";
import { parameterNames } from "../../call.ts";
import { disagreements } from "../../disagreement.ts";
import { insert, swap } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { change, type Rule } from "../../rule.ts";
import { declarationOf, signatureOf } from "../../shapes.ts";
import { ancestors, descendants, isRoutine } from "../../tree.ts";
import { a, aFound, brief, code, quote, typeText, withArticle } from "../../words.ts";

const levelsOf = (type: ts.Type): ts.Signature[] => {
  const levels = [];
  for (let level = signatureOf(type); level && levels.length < 4; level = signatureOf(level.getReturnType()))
    levels.push(level);
  return levels;
};

const head = (levels: readonly ts.Signature[]): string =>
  levels.map((level) => `(${parameterNames(level).join(", ")}) => `).join("");

/** An export whose type is not the one that the exercise asks for. */
export const wrongSignature: Rule = (fault, scene) => {
  const { asked, node } = fault;
  const declared = asked?.given && ts.isVariableDeclaration(node.parent) ? node.parent.type : undefined;
  if (asked && declared && !signatureOf(asked.wanted)) {
    const text = typeText(scene, asked.wanted);
    return {
      at: declared,
      message: `The exercise asks for ${code(asked.name)} to be ${a(scene, asked.wanted)}, but yours says ${quote(declared)}.`,
      advice: `Change this to ${code(text)}, and make the value fit that.`,
    };
  }
  // A value is explained as any other that does not fit its place.
  if (!asked?.given || mismatchesOf(scene, fault).length > 0) return undefined;
  const { name, wanted, given } = asked;
  const message = `${code(name)} does not have the type that the exercise asks for.`;
  const [theirs, own] = [levelsOf(wanted), levelsOf(given)];
  const shape = (levels: readonly ts.Signature[]): string =>
    levels.map(({ parameters }) => parameters.length).join();
  const total = (levels: readonly ts.Signature[]): number =>
    levels.flatMap(({ parameters }) => parameters).length;

  const isInSignature = (type: ts.Node): boolean => !ancestors(type).some((part) => ts.isBlock(part));
  const lists = descendants(node.parent).filter(
    (type) =>
      (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) &&
      !ts.isTypeOperatorNode(type.parent) &&
      (isInSignature(type) || ancestors(type).some(ts.isParameter)),
  );
  const attempts = [lists.filter((type) => ancestors(type).some(ts.isParameter)), lists].map((types) =>
    types.map((type) => insert(type.getStart(), "readonly ")),
  );
  const edits = attempts.find((attempt) => attempt.length > 0 && cures(scene, fault, attempt));
  const [list] = lists;
  if (edits && list)
    return {
      at: list,
      message: `${code(name)} will be given a readonly list, but ${quote(list)} is one that it could change.`,
      advice: `Write ${code(`readonly ${brief(list)}`)}.`,
      fix: change(edits),
    };

  if (
    theirs.length > 0 &&
    shape(own) !== shape(theirs) &&
    (total(own) === total(theirs) || own.length !== theirs.length)
  ) {
    const calls = (levels: readonly ts.Signature[]): string =>
      code(name + head(levels).replaceAll(" => ", ""));
    return {
      message: `The check calls it as ${calls(theirs)}, but yours is ${own.length > 0 ? `called as ${calls(own)}` : "not a function"}.`,
      advice: `Take the arguments in the same groups: ${code(`const ${name} = ${head(theirs)}…`)}.`,
    };
  }
  const parameters = descendants(node.parent).find(isRoutine)?.parameters ?? [];
  const [first, second] = parameters;
  if (first && second && parameters.length === 2 && cures(scene, fault, swap(first, second))) {
    return {
      message: `The exercise asks for the parameters of ${code(name)} in the other order.`,
      advice: `Write ${code(`(${brief(second.name)}, ${brief(first.name)})`)}.`,
      fix: change(swap(first, second), "Swap them"),
    };
  }
  const variables = (levels: readonly ts.Signature[]): number =>
    levels.flatMap(({ typeParameters = [] }) => typeParameters).length;
  const both = `The exercise asks for ${code(name)} to be ${a(scene, wanted)}, but yours is ${aFound(scene, given)}.`;
  if (variables(own) < variables(theirs))
    return {
      message: `${message} It must work for any types, and yours works only for some.`,
      advice: `Give it this type: ${code(typeText(scene, wanted))}.`,
    };
  const [asks, says] = [theirs, own].map((levels) => levels.flatMap(({ parameters }) => parameters));
  const namesOf = (levels: readonly ts.Signature[]): string =>
    levels
      .flatMap(({ typeParameters = [] }) => typeParameters.map(({ symbol }) => symbol.name))
      .sort()
      .join();
  const written = (parameter: ts.Symbol | undefined): string =>
    parameter ? typeText(scene, scene.checker.getTypeOfSymbol(parameter)) : "";
  const bare = (text: string): string => text.replaceAll(/\w+: /g, "");
  const place =
    namesOf(theirs) === namesOf(own)
      ? (says?.findIndex((parameter, index) => bare(written(parameter)) !== bare(written(asks?.[index]))) ??
        -1)
      : -1;
  const [parameter, required] = [says?.[place], written(asks?.[place])];
  const declaration = parameter && declarationOf(parameter);
  if (declaration?.type && required && declaration.getSourceFile() === scene.source) {
    return {
      at: declaration.type,
      message: `The exercise will pass ${withArticle(required)} as ${quote(declaration.name)}, but yours says ${quote(declaration.type)}.`,
      advice: `Change this to ${code(required)}, and make the body fit that.`,
    };
  }
  const annotation = descendants(node.parent)
    .filter(isRoutine)
    .find(({ type }) => type)?.type;
  const [result, ownResult] = [theirs, own]
    .map((levels) => levels.at(-1)?.getReturnType())
    .map((type) => type && typeText(scene, type));
  if (annotation && result && result !== ownResult) {
    return {
      at: annotation,
      message: `The exercise asks for ${code(name)} to return ${withArticle(result)}, but yours says ${quote(annotation)}.`,
      advice: `Change this to ${code(result)}, and you will be shown any result that does not fit.`,
    };
  }
  const inner = disagreements(scene, { needed: wanted, got: given }).slice(1).at(-1);
  const detail =
    inner && variables(theirs) === 0
      ? `It needs ${a(scene, inner.needed)} where yours has ${aFound(scene, inner.got)}. `
      : "";
  const isAnnotated = ts.isVariableDeclaration(node.parent) && node.parent.type;
  return {
    message: both,
    advice: `${detail}${theirs.length > 0 || isAnnotated ? "Write the type that is asked for in its declaration" : `Declare it as ${code(`const ${name}: ${typeText(scene, wanted)}`)}`}, and you will be shown the part that does not fit.`,
  };
};
