import ts from "typescript";
import type { Scan } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { isAction, typeOf } from "../../shapes.ts";
import { descendants } from "../../tree.ts";
import { code } from "../../words.ts";

/** `try { return action } catch`, which waits for an exception that the monad never throws. */
export const tryRoundAction: Scan = (node, scene) => {
  if (!ts.isTryStatement(node) || !node.catchClause) return undefined;
  const actions = descendants(node.tryBlock)
    .filter(ts.isExpression)
    .map((part) => typeOf(scene, part))
    .filter((type) => isAction(scene, type));
  const [catcher] = actions.length > 0 ? holdersOf(scene, "catchError", node) : [];
  return (
    catcher && {
      at: node.getFirstToken() ?? node,
      message: "An action's error is a value inside the monad, not an exception, so `catch` never sees it.",
      advice: `Use ${code(`${catcher.name}.catchError(action, (error) => …)`)}.`,
    }
  );
};
