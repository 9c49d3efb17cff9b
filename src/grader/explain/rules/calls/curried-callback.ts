import ts from "typescript";
import { clears } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { routineName } from "../../role.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { passedTo, returnedFrom } from "../../tree.ts";
import { brief, capital, code } from "../../words.ts";

/** `liftA2((a) => (b) => …)`, where the function is given both at once. */
export const curriedCallback: Rule = (fault, scene) => {
  const [mismatch] = mismatchesOf(scene, fault);
  const lambdas = mismatch ? [mismatch.node, returnedFrom(mismatch.node)] : [];
  return firstOf(lambdas, (outer) => {
    const inner =
      outer && ts.isArrowFunction(outer) && ts.isArrowFunction(outer.body) ? outer.body : undefined;
    if (!outer || !ts.isArrowFunction(outer) || !inner || !passedTo(outer)) return undefined;
    const parameters = [...outer.parameters, ...inner.parameters];
    const head = { start: outer.getStart(), end: inner.equalsGreaterThanToken.end };
    const edits = [
      { ...head, text: `(${parameters.map((parameter) => parameter.getText()).join(", ")}) =>` },
    ];
    if (!clears(scene, fault, edits)) return undefined;
    return {
      at: head,
      message: `${capital(routineName(outer))} gets its arguments together, but this takes them one at a time.`,
      advice: `Write ${code(`(${parameters.map(({ name }) => brief(name)).join(", ")}) => …`)}.`,
      fix: change(edits),
    };
  });
};
