import ts from "typescript";
import { disagreements } from "../../disagreement.ts";
import { insert } from "../../edits.ts";
import { cures, type Fault, subjectOf } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { routineName } from "../../role.ts";
import { change, type Rule } from "../../rule.ts";
import type { Scene } from "../../scene.ts";
import { casesOf, fits, isNothingAtAll, isReference, typeOf } from "../../shapes.ts";
import {
  ancestors,
  descendants,
  isCallOf,
  isLambda,
  isRoutine,
  lineOf,
  resultsOf,
  type Routine,
} from "../../tree.ts";
import { capital, code, listed, typeText } from "../../words.ts";

function endsWithout(scene: Scene, fault: Fault): Routine | undefined {
  const subject = subjectOf(fault);
  if ([2355, 2366, 7030].includes(fault.code)) return ancestors(subject).find(isRoutine);
  const [mismatch] = mismatchesOf(scene, fault);
  const last = mismatch && disagreements(scene, mismatch).at(-1);
  if (!mismatch || !last || !casesOf(last.got).some(isNothingAtAll)) return undefined;
  const { node } = mismatch;
  const routines = isRoutine(node)
    ? [node]
    : ts.isCallExpression(node)
      ? node.arguments.filter(isLambda)
      : [];
  const declared = descendants(node)
    .slice(0, 3)
    .filter(ts.isIdentifier)
    .flatMap((name) => {
      const declaration = scene.checker.getSymbolAtLocation(name)?.valueDeclaration;
      return declaration?.getSourceFile() === scene.source
        ? descendants(declaration).filter(isRoutine).slice(0, 1)
        : [];
    });
  return [...routines, ...declared].find((routine) => {
    const result = scene.checker.getSignatureFromDeclaration(routine)?.getReturnType();
    const value =
      routine.asteriskToken && result && isReference(result)
        ? scene.checker.getTypeArguments(result)[1]
        : result;
    return (
      routine.body &&
      ts.isBlock(routine.body) &&
      value &&
      casesOf(value).some(isNothingAtAll) &&
      !resultsOf(routine).some((found) => casesOf(typeOf(scene, found)).some(isNothingAtAll))
    );
  });
}

/** A body in braces that can reach its end, or a bare `return`. */
export const missingReturn: Rule = (fault, scene) => {
  if (ts.isReturnStatement(fault.node) && !fault.node.expression) {
    const [next] = fault.node.parent
      .getChildren()
      .flatMap((list) => list.getChildren())
      .filter((statement) => statement.pos === fault.node.end && ts.isExpressionStatement(statement));
    const edits = next ? [{ start: fault.node.end, end: next.getStart(), text: " " }] : [];
    return next && cures(scene, fault, edits)
      ? {
          message: "A `return` alone on its line returns nothing, and the line below is never reached.",
          advice: "Start the value on the same line as `return`.",
          fix: change(edits),
        }
      : {
          message: "This `return` gives nothing, but the function must return a value.",
          advice: "Say what the result is in this case, after `return`.",
        };
  }
  const routine = endsWithout(scene, fault);
  const body = routine?.body;
  if (!routine || !body || !ts.isBlock(body)) return undefined;
  const name = capital(routineName(routine));
  const last = body.statements.at(-1);
  const end = { start: body.end - 1, end: body.end };
  const lost = descendants(body, (node) => !isRoutine(node))
    .filter(ts.isExpressionStatement)
    .filter(
      ({ expression }) =>
        !(ts.isBinaryExpression(expression) && /^[-+*/%|&?]*=$/.test(expression.operatorToken.getText())) &&
        !isNothingAtAll(typeOf(scene, expression)) &&
        !isCallOf(expression, "push", "set", "add") &&
        !ts.isYieldExpression(expression),
    );
  const final = lost.filter(
    (statement) =>
      statement === last || !ts.isBlock(statement.parent) || statement.parent.statements.at(-1) === statement,
  );
  const edits = final.map((statement) => insert(statement.getStart(), "return "));
  if (final[0] && cures(scene, fault, edits)) {
    return {
      at: final[0].expression,
      message: `${name} works this value out, but never returns it.`,
      advice: "A body in braces gives back only what follows `return`. Put `return` before it.",
      fix: change(edits, "Add return"),
    };
  }
  if (resultsOf(routine).length === 0) {
    const inner = descendants(body).filter(ts.isReturnStatement)[0];
    return {
      at: end,
      message: `${name} must return a value, but it ends without one.`,
      advice: `${inner ? `The ${code("return")} on line ${lineOf(inner)} leaves only the function inside it. ` : ""}End it with ${code("return")} and its result.`,
    };
  }
  const missed = last && ts.isSwitchStatement(last) ? uncovered(scene, last) : [];
  const chain =
    last &&
    ts.isIfStatement(last) &&
    descendants(body).some((node) => node.kind === ts.SyntaxKind.AmpersandAmpersandToken);
  return {
    at: end,
    message: `${name} can reach its end without returning anything${missed.length > 0 ? `: there is no case for ${listed(missed.map(code), "or")}` : ""}.`,
    advice:
      missed.length > 0
        ? "Add that case, and return its result."
        : chain
          ? "TypeScript cannot see that tests joined by `&&` cover every case. Test one tag at a time, each with its own `return`, and end with a `return` that has no test."
          : "Say what happens when no `return` above is reached: add a last `return`, or `throw` an error if there is no value to give.",
  };
};

function uncovered(scene: Scene, { expression, caseBlock }: ts.SwitchStatement): string[] {
  const covered = caseBlock.clauses.filter(ts.isCaseClause).map((clause) => typeOf(scene, clause.expression));
  return casesOf(typeOf(scene, expression))
    .filter((part) => part.isStringLiteral() && !covered.some((type) => fits(scene, type, part)))
    .map((part) => typeText(scene, part));
}
