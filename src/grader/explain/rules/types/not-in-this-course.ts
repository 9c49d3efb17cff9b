import ts from "typescript";
import { subjectOf } from "../../fault.ts";
import type { Rule } from "../../rule.ts";
import { typeOf } from "../../shapes.ts";
import { ancestors, hasModifier, isRoutine } from "../../tree.ts";
import { aFound, code, quote, withArticle } from "../../words.ts";

const NAMESPACE = {
  message: "A namespace that holds values cannot be run here.",
  advice: "Use a plain object instead.",
};

/** Ways of writing that TypeScript knows, and that have no place here. */
export const notInThisCourse: Rule = (fault, scene) => {
  const { node } = fault;
  if (fault.kind === "namespace") return NAMESPACE;
  if (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (node.parent?.getFirstToken()?.kind === ts.SyntaxKind.ThisKeyword &&
      ts.isPropertyAccessExpression(node.parent))
  ) {
    return {
      message: "There is no useful `this` here.",
      advice:
        "Use the function's parameters. To reach another member of the same object, give that a name of its own first.",
    };
  }
  if (fault.code === 2352) {
    const cast = ancestors(node).find(ts.isAsExpression);
    return (
      cast && {
        at: cast,
        message: `${code("as")} does not convert anything, and ${quote(cast.expression)} is ${aFound(scene, typeOf(scene, cast.expression))}, not ${withArticle(cast.type.getText())}.`,
        advice:
          "Take the `as` out, and build a value that really has that type. You will then be told what is missing.",
      }
    );
  }
  if (fault.code === 2359 || fault.code === 2358)
    return {
      at: node.parent,
      message: "`instanceof` is for classes, and the values here are plain data.",
      advice: 'Test the tag, as in `value.tag === "Just"`.',
    };
  const routine = [1064, 1308, 2322, 2739, 2741, 2345].includes(fault.code)
    ? [...ancestors(subjectOf(fault)).filter(isRoutine)].find((found) =>
        hasModifier(found, ts.SyntaxKind.AsyncKeyword),
      )
    : undefined;
  if (fault.code === 1308 || (routine && (fault.code === 1064 || /Promise</.test(fault.text ?? "")))) {
    return {
      at: routine?.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword) ?? fault,
      message: "`async` and `await` are for Promises, and there is no Promise here.",
      advice: "Take them out. To use the result of an action, use `bind`, or `yield* $(…)` in a `Do` block.",
    };
  }
  return undefined;
};
