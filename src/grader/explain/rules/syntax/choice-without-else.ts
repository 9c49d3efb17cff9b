import ts from "typescript";
import type { Rule } from "../../rule.ts";
import { descendants } from "../../tree.ts";

/** `test ? a` with no `: b`. */
export const choiceWithoutElse: Rule = (fault, scene) => {
  if (fault.kind !== "syntax" || fault.text !== "':' expected.") return undefined;
  const choice = descendants(scene.source)
    .filter(ts.isConditionalExpression)
    .find(({ colonToken }) => colonToken.getWidth() === 0);
  return (
    choice && {
      at: choice.questionToken,
      message: "This `?` has no `:`, so there is no value for when the test is false.",
      advice: "Give both: `test ? a : b`.",
    }
  );
};
