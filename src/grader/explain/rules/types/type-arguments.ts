import ts from "typescript";
import { importEdits } from "../../../types/imports.ts";
import { insert, remove, replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { originsOf } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { resolved } from "../../scope.ts";
import { signatureOf, typeOf } from "../../shapes.ts";
import { ancestors } from "../../tree.ts";
import { capital, code, counted, quote } from "../../words.ts";

/** The wrong number of types in angle brackets, or a type where a Kind is needed. */
export const typeArguments: Rule = (fault, scene) => {
  const { node } = fault;
  const call = fault.code === 2558 ? ancestors(node).find(ts.isCallExpression) : undefined;
  if (call?.typeArguments) {
    const variables =
      signatureOf(typeOf(scene, call.expression))?.typeParameters?.map(({ symbol }) => symbol.name) ?? [];
    const edits = [remove(call.typeArguments.pos - 1, call.arguments.pos - 1)];
    const isSure = cures(scene, fault, edits);
    return {
      message: `${capital(quote(call.expression))} takes ${counted(variables.length, "type")} in angle brackets, but is given ${call.typeArguments.length}.`,
      advice:
        isSure || variables.length === 0
          ? "Leave the angle brackets out, and TypeScript will work the types out."
          : `Give all of them, ${code(`<${variables.join(", ")}>`)}, or none.`,
      fix: isSure ? change(edits) : undefined,
    };
  }
  const reference = ancestors(node).find(ts.isTypeReferenceNode);
  const name = reference?.typeName.getText() ?? "";
  const kind = `${name.replace(/^\w+\./, "")}Kind`;
  const owner = reference?.parent;
  const wantsKind =
    fault.code === 2344
      ? /constraint 'Kind2?'/.test(fault.text ?? "")
      : owner &&
        /^(Of|functor|applicative|monad\w*|alternative|foldable|traversable|comonad|Functor|Applicative|Monad\w*)\b/.test(
          owner.getText(),
        ) &&
        ts.isTypeReferenceNode(node) &&
        owner.getText().includes(`<${name}`);
  if (reference && wantsKind && [2344, 2314].includes(fault.code)) {
    const variable = scene.checker
      .getSymbolAtLocation(reference.typeName)
      ?.declarations?.find(ts.isTypeParameterDeclaration);
    const constraint = /'Kind2'/.test(fault.text ?? "") ? "Kind2" : "Kind";
    if (variable) {
      const edits = [
        insert(variable.name.end, ` extends ${constraint}`),
        ...importEdits(scene.source, constraint, "lawful", false),
      ];
      return {
        message: `${code(name)} is used as a Kind here, but is declared as an ordinary type.`,
        advice: `Declare it as ${code(`${name} extends ${constraint}`)}, or check that the Kind comes first in the angle brackets.`,
        fix: cures(scene, fault, edits) ? change(edits) : undefined,
      };
    }
    const edits = [
      replace(reference, kind),
      ...originsOf(scene, kind, false)
        .slice(0, 1)
        .flatMap((from) => importEdits(scene.source, kind, from, false)),
    ];
    return {
      message: `A Kind is needed here, which is a type with its slot left open, but ${quote(reference)} is an ordinary type.`,
      advice: `Use its Kind, such as ${code(kind)}.`,
      fix: cures(scene, fault, edits) ? change(edits) : undefined,
    };
  }
  if (!reference) return undefined;
  if (fault.code === 2315) {
    const [argument] = reference.typeArguments ?? [];
    const edits = [
      replace(reference, `Of<${name}, ${argument?.getText()}>`),
      ...importEdits(scene.source, "Of", "lawful", false),
    ];
    return cures(scene, fault, edits)
      ? {
          message: `${code(name)} is a Kind, and TypeScript cannot fill its slot with angle brackets.`,
          advice: `Write ${code(`Of<${name}, ${argument?.getText()}>`)}.`,
          fix: change(edits),
        }
      : { message: `${code(name)} takes no types in angle brackets.`, advice: "Leave them out." };
  }
  if (fault.code === 2749)
    return {
      message: `${code(name)} is a value, but a type is needed here.`,
      advice: `Write the name of its type, or ${code(`typeof ${name}`)}.`,
    };
  if (![2314, 2707].includes(fault.code)) return undefined;
  const form = /^Generic type '(.+?)'/.exec(fault.text ?? "")?.[1] ?? name;
  return {
    at: reference,
    message: `${code(name)} is not given the right number of types in angle brackets.`,
    advice: `Write it as ${code(form.includes("<") ? form : `${form}<${aliasVariables(scene, reference)}>`)}, with your own type in each place.`,
  };
};

function aliasVariables(scene: Scene, { typeName }: ts.TypeReferenceNode): string {
  const symbol = scene.checker.getSymbolAtLocation(typeName);
  const alias = symbol && resolved(scene, symbol).declarations?.find(ts.isTypeAliasDeclaration);
  return alias?.typeParameters?.map(({ name }) => name.text).join(", ") ?? "…";
}
