import ts from "typescript";
import { asDoBlock, isBindCall } from "../../do-block.ts";
import { insert } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";
import { descendants, hasModifier, isRoutine } from "../../tree.ts";
import { code } from "../../words.ts";

/** A `Do` block that is an arrow, is `async`, lacks its star, or has no `$`. */
export const blockNotGenerator: Scan = (node) => {
  const found = asDoBlock(node);
  if (!found) return undefined;
  const { block, bind } = found;
  const isAsync = hasModifier(block, ts.SyntaxKind.AsyncKeyword);
  const inside = descendants(block.body, (part) => !isRoutine(part));
  const lacksBind = block.parameters.length === 0 && inside.some((part) => part.getText() === "$");
  const awaits = inside.filter(ts.isAwaitExpression);
  if (block.asteriskToken && !isAsync && !lacksBind) return undefined;
  const head = { start: block.getStart(), end: block.body.getStart() };
  const edits = [
    { ...head, text: `function* (${bind}) ` },
    ...awaits.flatMap((wait) => [
      {
        start: wait.getStart(),
        end: wait.expression.getStart(),
        text: isBindCall(wait.expression, found) ? "yield* " : `yield* ${bind}(`,
      },
      ...(isBindCall(wait.expression, found) ? [] : [insert(wait.end, ")")]),
    ]),
  ];
  return {
    at: head,
    message:
      lacksBind && block.asteriskToken
        ? "This block uses `$`, but does not take it as a parameter."
        : `A ${code("Do")} block must be a generator, but this is ${isAsync ? "an `async`" : ts.isArrowFunction(block) ? "an arrow" : "a plain"} function.`,
    advice: `Start it with ${code(`function* (${bind})`)}${awaits.length > 0 ? `, and write ${code(`yield* ${bind}(…)`)} in place of ${code("await")}` : ""}.`,
    fix: ts.isBlock(block.body) ? change(edits) : undefined,
  };
};
