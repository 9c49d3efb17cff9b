import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { annotate } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { typeGuesses } from "../../fits.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { change, type Rule } from "../../rule.ts";
import { is, isVague } from "../../shapes.ts";
import { ancestors, descendants } from "../../tree.ts";
import { brief, capital, code, quote } from "../../words.ts";
import { writeType } from "../../write-type.ts";

/** A parameter whose type TypeScript has no way to work out. */
export const parameterNeedsType: Rule = (fault, scene) => {
  const isImplicit = [7006, 7031, 7019].includes(fault.code);
  const [mismatch] = mismatchesOf(scene, fault);
  const node =
    mismatch && is(mismatch.got, ts.TypeFlags.Unknown)
      ? mismatch.node
      : isImplicit ||
          [18046, 2571].includes(fault.code) ||
          (fault.code === 2488 && /'unknown'/.test(fault.text ?? ""))
        ? fault.node
        : undefined;
  if (!node) return undefined;
  const declaration =
    isImplicit || !ts.isIdentifier(node) ? node : scene.checker.getSymbolAtLocation(node)?.valueDeclaration;
  const parameter = declaration && ancestors(declaration).slice(0, 4).find(ts.isParameter);
  if (!parameter || parameter.type) {
    const advice = parameter
      ? "Give the parameter the type that it really has."
      : "Look at where it comes from. A call such as `State()` or `Either()` needs its type in angle brackets, as in `State<number>()`.";
    return {
      at: node,
      message: `${capital(quote(node))} has the type ${code("unknown")}, so nothing can be done with it.`,
      advice,
    };
  }

  const untyped = parameter.parent.parameters.filter(({ type }) => !type);
  const guessesFor = ({ name }: ts.ParameterDeclaration): string[] => {
    const uses = descendants(parameter.parent)
      .filter(ts.isIdentifier)
      .filter((use) => use !== name && use.text === name.getText());
    const wanted = uses
      .flatMap((use) => scene.checker.getContextualType(use) ?? [])
      .filter((type) => !isVague(type));
    return [...new Set([...wanted.map((type) => writeType(scene, type)), ...typeGuesses(scene, parameter)])];
  };
  const editsFor = (text: string): Edit[] =>
    untyped.flatMap((other) => annotate(other, other === parameter ? text : (guessesFor(other)[0] ?? text)));
  const [sure, rival] = guessesFor(parameter)
    .slice(0, 5)
    .filter((text) => clears(scene, fault, editsFor(text)));
  return {
    at: parameter,
    message: `TypeScript cannot work out the type of ${quote(parameter.name)} from where this function stands.`,
    advice: `Write its type after it: ${code(`(${brief(parameter.name)}: ${sure && !rival ? sure : "…"})`)}.`,
    fix: sure && !rival ? change(editsFor(sure), "Add the type") : undefined,
  };
};
