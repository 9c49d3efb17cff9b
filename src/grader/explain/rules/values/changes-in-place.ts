import ts from "typescript";
import { onMismatch } from "../../rule.ts";
import { isCallOf } from "../../tree.ts";
import { brief, code } from "../../words.ts";

const RESULTS: Readonly<Record<string, string>> = {
  push: "the new length",
  unshift: "the new length",
  delete: "whether the key was there",
  forEach: "nothing",
  clear: "nothing",
};

/** The result of `push` or `delete`, taken for the collection that it changed. */
export const changesInPlace = onMismatch(
  ({ node }) => {
    if (!isCallOf(node, ...Object.keys(RESULTS)) || !ts.isPropertyAccessExpression(node.expression))
      return undefined;
    const { name, expression } = node.expression;
    const cure =
      name.text === "forEach"
        ? "Use `map` to collect results, or a `for … of` loop."
        : name.text === "push"
          ? `Make a new list instead: ${code(`[...${brief(expression)}, ${node.arguments.map(brief).join(", ")}]`)}.`
          : "Keep the collection in a constant, change it on a line of its own, and then use the constant.";
    return { advice: `${code(name.text)} returns ${RESULTS[name.text]}, not the collection. ${cure}` };
  },
  { inDefinitions: true },
);
