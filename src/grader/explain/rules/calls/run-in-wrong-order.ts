import type ts from "typescript";
import { replace } from "../../edits.ts";
import { clears, subjectOf } from "../../fault.ts";
import { MISMATCH_CODES } from "../../mismatch.ts";
import { change, type Rule } from "../../rule.ts";
import { typeOf } from "../../shapes.ts";
import { calleeName, passedTo } from "../../tree.ts";
import { a, brief, capital, code, quote } from "../../words.ts";

const isRunner = (call: ts.CallExpression | undefined): call is ts.CallExpression =>
  /^(run|eval|exec)[A-Z]/.test((call && calleeName(call)?.text) ?? "");

/** `runExceptT(runState(m, s))`, where the outer layer of `m` has to be run first. */
export const runInWrongOrder: Rule = (fault, scene) => {
  const program = MISMATCH_CODES.includes(fault.code) ? subjectOf(fault) : undefined;
  const inner = program && passedTo(program);
  const outer = inner && passedTo(inner);
  if (!program || !isRunner(inner) || !isRunner(outer)) return undefined;
  const around = (
    call: ts.CallExpression,
    old: ts.Node,
    text: string,
    write: (node: ts.Node) => string,
  ): string =>
    `${call.expression.getText()}(${call.arguments.map((argument) => (argument === old ? text : write(argument))).join(", ")})`;
  const reordered = (write: (node: ts.Node) => string): string =>
    around(inner, program, around(outer, inner, write(program), write), write);
  const edits = [
    replace(
      outer,
      reordered((node) => node.getText()),
    ),
  ];
  if (!clears(scene, fault, edits)) return undefined;
  return {
    at: inner.expression,
    message: `${capital(quote(program))} is ${a(scene, typeOf(scene, program))}, and its outer layer has to be run first.`,
    advice: `The inner call happens first, so write ${code(reordered(brief))}.`,
    fix: change(edits, "Swap them"),
  };
};
