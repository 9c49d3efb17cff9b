import ts from "typescript";
import { replace } from "../../edits.ts";
import { change, type Scan } from "../../rule.ts";

/** `"${name}"` in ordinary quotes. */
export const plainTemplate: Scan = (node, scene) => {
  const name = ts.isStringLiteral(node) ? /\$\{(\w+)[^}]*\}/.exec(node.text)?.[1] : undefined;
  if (!name || !scene.checker.resolveName(name, node, ts.SymbolFlags.Value, true)) return undefined;
  return {
    at: node,
    message: "In ordinary quotes, `${…}` is just those characters.",
    advice: "Put backticks round the string, so that the value is filled in.",
    fix: change([replace(node, `\`${node.getText().slice(1, -1)}\``)]),
  };
};
