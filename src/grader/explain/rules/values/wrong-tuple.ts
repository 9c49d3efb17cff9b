import ts from "typescript";
import { suffix, swap } from "../../edits.ts";
import { clears, cures, subjectOf } from "../../fault.ts";
import { change, onMismatch, type Rule } from "../../rule.ts";
import { fits, isPair, itemsOf, tagsOf, typeOf } from "../../shapes.ts";
import { ancestors, descendants } from "../../tree.ts";
import { a, aFound, brief, code, counted, listed } from "../../words.ts";

/** A pair in the wrong order, of the wrong length, or written with round brackets. */
export const wrongTuple: Rule = (fault, scene) => {
  const comma =
    ancestors(fault.node).slice(0, 3).find(ts.isParenthesizedExpression) ??
    descendants(subjectOf(fault)).find(
      (node) => ts.isParenthesizedExpression(node) && ts.isBinaryExpression(node.expression),
    );
  if (
    comma &&
    ts.isParenthesizedExpression(comma) &&
    ts.isBinaryExpression(comma.expression) &&
    comma.expression.operatorToken.kind === ts.SyntaxKind.CommaToken
  ) {
    const edits = [
      { start: comma.getStart(), end: comma.getStart() + 1, text: "[" },
      { start: comma.end - 1, end: comma.end, text: "]" },
    ];
    return {
      at: comma,
      message: "Round brackets do not make a pair in TypeScript: this is just its last value.",
      advice: "Use square brackets: `[first, second]`.",
      fix: cures(scene, fault, edits) ? change(edits) : undefined,
    };
  }
  if (fault.code === 2493) {
    const [, length = "2"] = /of length '(\d+)'/.exec(fault.text ?? "") ?? [];
    return {
      message: `This tuple has only ${counted(Number(length), "item")}.`,
      advice: `Places count from 0, so they go from ${code("[0]")} to ${code(`[${Number(length) - 1}]`)}.`,
    };
  }
  return onMismatch(({ node, needed, got, clearedBy }) => {
    const list = ts.isArrayLiteralExpression(node.parent)
      ? node.parent
      : ts.isArrayLiteralExpression(node)
        ? node
        : undefined;
    const [first, second, third] = list?.elements ?? [];
    if (list && first && second && !third && clears(scene, fault, swap(first, second))) {
      return {
        at: list,
        message: `The two items of this pair are in the wrong order: ${aFound(scene, typeOf(scene, second))} comes first.`,
        advice: `Write ${code(`[${brief(second)}, ${brief(first)}]`)}.`,
        fix: change(swap(first, second), "Swap them"),
      };
    }
    const [wanted, given] = [itemsOf(scene, needed), itemsOf(scene, got)];

    if (given && isPair(scene, got) && !wanted && !ts.isSpreadElement(node)) {
      const [index, rival] = [...given.keys()].filter(
        (place) => given[place] && fits(scene, given[place], needed),
      );
      if (index !== undefined && cures(scene, fault, suffix(node, `[${index}]`)))
        return {
          advice: `What is needed is one item of it: ${code(`${brief(node)}[${index}]`)}${rival ? ` or ${code(`${brief(node)}[${rival}]`)}` : ""}.`,
          fix:
            !rival && clearedBy(suffix(node, `[${index}]`)) ? change(suffix(node, `[${index}]`)) : undefined,
        };
    }
    if (!wanted || !isPair(scene, needed) || (given && given.length === wanted.length)) return undefined;
    const place = given ? -1 : wanted.findIndex((item) => fits(scene, got, item));
    if (place < 0 && tagsOf(scene, got).length > 1)
      return {
        advice: `Keep it in a constant and test its ${code("tag")}. In each case, build the ${code("[…, …]")} from what is inside it.`,
      };
    const form = wanted.map((_, index) => (index === place ? brief(node) : "…")).join(", ");
    return {
      advice: `It takes ${counted(wanted.length, "item")} in square brackets: ${code(`[${form}]`)}, with ${listed(
        wanted.map((item) => a(scene, item)),
        "and",
      )}.`,
    };
  })(fault, scene);
};
