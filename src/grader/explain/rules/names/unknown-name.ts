import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { insert, wrap } from "../../edits.ts";
import { cures, isUnknownName } from "../../fault.ts";
import { buildersOf } from "../../fits.ts";
import { classOf } from "../../member.ts";
import { change, type Explanation, firstOf, type Rule } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { casesOf, fieldOf, fits, isVague, tagOf, typeOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { ancestors, calledBy, contains } from "../../tree.ts";
import { brief, code, listed, quote } from "../../words.ts";

const BUILT_INS: Readonly<Record<string, string>> = {
  len: "value.length",
  str: "String(value)",
  int: "Number(value)",
  float: "Number(value)",
  list: "[...items]",
  sum: "items.reduce((total, n) => total + n, 0)",
  sorted: "items.toSorted((a, b) => a - b)",
  reversed: "items.toReversed()",
  range: "for (let i = 0; i < n; i++)",
  enumerate: "items.entries()",
  isinstance: 'value.tag === "…"',
};

/** Any other name that nothing defines. */
export const unknownName: Rule = (fault, scene) => {
  if (!isUnknownName(fault) && fault.code !== 2503) return undefined;
  const { node } = fault;
  const name = node.getText();
  const { parent } = node;
  const message = `Nothing here is called ${code(name)}.`;
  if (ts.isTypeReferenceNode(parent))
    return {
      message: `There is no type called ${code(name)} here.`,
      advice: "Define it above with `type`, or use one of the types in the function's signature.",
    };
  const tried = (edits: Edit[], advice: string): Explanation | undefined =>
    cures(scene, fault, edits) ? { message, advice, fix: change(edits) } : undefined;

  const isAssigned =
    (ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) ||
    ts.isForOfStatement(parent);
  const isTag =
    (ts.isBinaryExpression(parent) && /\.tag$/.test(parent.left.getText())) ||
    ts.isCaseClause(parent) ||
    (ts.isPropertyAssignment(parent) && parent.name.getText() === "tag");
  const expected = ts.isExpression(node) ? scene.checker.getContextualType(node) : undefined;
  const isWord = expected && casesOf(expected).some((part) => part.isStringLiteral() && part.value === name);
  const sure =
    (isAssigned
      ? firstOf(["const", "let"], (word) =>
          tried([insert(node.getStart(), `${word} `)], `Declare it first: ${code(`${word} ${name}`)}.`),
        )
      : undefined) ??
    (isTag || isWord
      ? tried(wrap(node, '"', '"'), `It is a string, so it needs quotes: ${code(`"${name}"`)}.`)
      : undefined);
  if (sure) return sure;

  const call = calledBy(node);
  if (call && /^(max|min|abs|floor|ceil|round|sqrt|pow|trunc)$/.test(name)) {
    const edits = wrap(node, "Math.", "");
    return {
      message,
      advice: `For numbers it is ${code(`Math.${name}`)}.`,
      fix: cures(scene, fault, edits) ? change(edits) : undefined,
    };
  }
  const builtIn = call && Object.hasOwn(BUILT_INS, name) ? BUILT_INS[name] : undefined;
  if (builtIn) return { message, advice: `In TypeScript, write ${code(builtIn)}.` };
  const [argument] = call?.arguments ?? [];
  const method =
    argument && [name, ...synonymsOf(name)].find((member) => fieldOf(scene, typeOf(scene, argument), member));
  if (argument && method)
    return { message, advice: `It is a member of the value: ${code(`${brief(argument)}.${method}`)}.` };
  const needed = ts.isExpression(node) ? scene.checker.getContextualType(call ?? node) : undefined;
  const shape = needed && casesOf(needed).find((part) => tagOf(scene, part) === name);
  const [literal] = shape ? buildersOf(scene, shape, node) : [];
  if (literal)
    return {
      message: `${code(name)} is a tag, and there is no constructor of that name here.`,
      advice: `Write the object out: ${code(literal.replaceAll("_", "…"))}.`,
    };

  const sibling = ancestors(node)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment))
    .find((field) => field.name.getText() === name);
  if (sibling) {
    const advice = contains(sibling, node)
      ? "To call it from itself, define it first as a constant above the object."
      : `Write its value again, ${quote(sibling.initializer)}, or define it first as a constant above the object.`;
    return {
      message: `${code(name)} is a field of this object, and a field is not a name that the code can use.`,
      advice,
    };
  }
  const owner = classOf(name);
  if (owner)
    return {
      message: `There is no ${code(name)} by itself here. It is a method of ${code(owner)} dictionaries.`,
      advice: `Call it on the dictionary for your type, as in ${code(`dictionary.${name}`)}, or write that step yourself.`,
    };
  if (call) return { message, advice: "Define that function above, or write out here what it does." };
  const own = namesAt(scene, node).filter(({ isImport }) => !isImport);
  const found = !ts.isPropertyAccessExpression(parent)
    ? own.slice(0, 8).filter((named) => needed && !isVague(needed) && fits(scene, named.type, needed))
    : [];
  const shown = (found.length > 0 ? found : own.slice(0, 6)).map((named) => code(named.name));
  return {
    message,
    advice: `Define it before you use it${shown.length > 0 ? `, or use a name that ${found.length > 0 ? "fits" : "is in scope"} here: ${listed(shown, "or")}` : ""}.`,
  };
};
