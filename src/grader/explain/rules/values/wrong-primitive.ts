import ts from "typescript";
import { replace } from "../../edits.ts";
import { reachable, thatApply, thatFit } from "../../fits.ts";
import { change, onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import { casesOf, is, isAll, tagsOf } from "../../shapes.ts";
import { brief, code, listed, nearest, typeText } from "../../words.ts";

/** A string for a number, or the other way about, or a misspelt tag. */
export const wrongPrimitive = onMismatch(({ node, needed, got, curedBy }, scene) => {
  const choices = casesOf(needed).flatMap((part) => (part.isStringLiteral() ? [part.value] : []));
  if (choices.length > 0 && isAll(got, ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike)) {
    const [meant] = ts.isStringLiteral(node) ? nearest(node.text, choices) : [];
    const edits = [replace(node, `"${meant}"`)];
    return meant && curedBy(edits)
      ? { advice: `It is spelt ${code(`"${meant}"`)}.`, fix: change(edits) }
      : {
          advice: `Write ${listed(
            choices.slice(0, 6).map((text) => code(`"${text}"`)),
            "or",
          )}.`,
        };
  }
  const [isNumber, isText] = [ts.TypeFlags.NumberLike, ts.TypeFlags.StringLike].map(
    (flags) => (type: ts.Type) => isAll(type, flags),
  );
  if (!isNumber || !isText) return undefined;
  if (isNumber(needed) && ts.isStringLiteral(node) && /^\d+$/.test(node.text))
    return { advice: `Leave the quotes off: ${code(node.text)}.`, fix: change([replace(node, node.text)]) };
  if (isNumber(needed) && isText(got) && !ts.isStringLiteral(node))
    return {
      advice: `If it holds digits, convert it: ${code(`Number(${brief(node)})`)}. If not, put a number here.`,
    };
  if (isAll(got, ts.TypeFlags.Null | ts.TypeFlags.Undefined) && (isText(needed) || isNumber(needed))) {
    return {
      advice: isText(needed)
        ? 'Write a real string. The one with nothing in it is `""`.'
        : "Write a real number, such as `0`, `1` or `Infinity`, whichever you mean.",
    };
  }
  if (isText(needed) && ts.isNumericLiteral(node))
    return { advice: `Put it in quotes: ${code(`"${node.getText()}"`)}.` };
  if (isText(needed) && isNumber(got))
    return {
      advice: `If you mean its digits, convert it: ${code(`String(${brief(node)})`)}. If not, put a string here.`,
    };
  if (isAll(needed, ts.TypeFlags.BooleanLike) && tagsOf(scene, got).length > 1)
    return {
      advice: `Test its tag, as in ${code(`${brief(node)}.tag === "${tagsOf(scene, got).at(-1)}"`)}.`,
    };
  if (needed.symbol?.name === "RegExp" && ts.isStringLiteral(node)) {
    return {
      advice: `A regular expression goes between slashes, not quotes: ${code(`/${node.text.replaceAll(/[\\/^$.*+?()[\]{}|]/g, "\\$&")}/`)}.`,
    };
  }
  if (isText(needed) && got.symbol?.name === "RegExp")
    return { advice: "It takes plain text, not a regular expression. Write the characters out in a string." };
  if (
    !ts.isIdentifier(node) &&
    is(needed, ts.TypeFlags.TypeParameter) &&
    isAll(got, ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike)
  ) {
    const own = reachable(
      scene,
      namesAt(scene, node).filter(({ isImport }) => !isImport),
    );
    const ways = [...thatFit(scene, own, needed), ...thatApply(scene, own, needed)]
      .slice(0, 3)
      .map(({ text }) => code(text.replaceAll("_", "…")));
    return {
      advice: `The caller chooses what ${code(typeText(scene, needed))} is, so you cannot write one out. ${ways.length > 0 ? `Get one from ${listed(ways, "or")}.` : "It has to come from the arguments."}`,
    };
  }
  return undefined;
});
