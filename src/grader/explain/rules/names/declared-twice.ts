import ts from "typescript";
import type { Rule } from "../../rule.ts";
import { ancestors } from "../../tree.ts";
import { code } from "../../words.ts";

/** Two things of one name in one scope. */
export const declaredTwice: Rule = ({ code: number, node }) => {
  if (![2300, 2451, 2393, 2323, 2440, 2395, 2865].includes(number)) return undefined;
  const name = code(node.getText());
  if (ancestors(node).some(ts.isImportDeclaration) && number !== 2300) {
    return {
      message: `${name} is imported, and your code also defines a ${name} of its own.`,
      advice: "Take it out of the import, or give your own another name.",
    };
  }
  return {
    message: `${name} is declared twice in the same scope.`,
    advice: "Remove one of the two, or give it another name.",
  };
};
