import type { AnyNode, Expression } from "acorn";
import { parseModule } from "../compile.ts";

const isNode = (value: unknown): value is AnyNode => typeof Object(value).type === "string";

/** A node's parts in the order of the code, without the names of properties. */
export const partsOf = (node: AnyNode): AnyNode[] =>
  Object.entries(node)
    .filter(([key]) => !/^(key|property)$/.test(key) || ("computed" in node && node.computed))
    .flatMap(([, part]): unknown => part)
    .filter(isNode)
    .sort((a, b) => a.start - b.start);

function declaredBy(node: AnyNode): readonly AnyNode[] {
  if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => id);
  return (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") && node.id
    ? [node.id]
    : [];
}

/** The names that a node declares for its own parts to use. */
export function boundBy(node: AnyNode): string[] {
  const caught = node.type === "CatchClause" && node.param ? [node.param] : [];
  return [...("params" in node ? node.params : caught), ...partsOf(node).flatMap(declaredBy)].flatMap(
    freeNames,
  );
}

/** The names that a node uses and does not declare. */
export function freeNames(node: AnyNode): string[] {
  if (node.type === "Identifier") return [node.name];
  const bound = boundBy(node);
  return [...new Set(partsOf(node).flatMap(freeNames))].filter((name) => !bound.includes(name));
}

/** The syntax of `text`, if it is one expression and not prose. Offsets are those of `text`. */
export function expressionIn(text: string): Expression | undefined {
  try {
    const [first, second] = parseModule(text).program.body;
    return first?.type === "ExpressionStatement" && !second ? first.expression : undefined;
  } catch {
    return undefined;
  }
}

/** A law's statement as the text of its `got` side and of its `expected` side. */
export const sidesOf = (statement: string): string[] => statement.split(/ should (?:equal|be) /);

/** The code of this type that `text` passes to `callee` as argument `index`, if there is just one piece. */
export function argumentIn(
  text: string,
  callee: string,
  index: number,
  type: AnyNode["type"],
): string | undefined {
  function search(node: AnyNode): string[] {
    const argument = node.type === "CallExpression" ? node.arguments[index] : undefined;
    const fits = argument?.type === type && text.startsWith(`${callee}(`, node.start);
    return [...(fits ? [text.slice(argument.start, argument.end)] : []), ...partsOf(node).flatMap(search)];
  }
  const expression = expressionIn(text);
  const found = expression ? search(expression) : [];
  return found.length === 1 ? found[0] : undefined;
}
