import { insert } from "../../edits.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { closerOf, compiles, isCloser, lineAt, readsPast, tokens } from "../../text.ts";
import { code } from "../../words.ts";

/** `[a, b] => …`, `{ x } => …` or `x: number => …`. */
export const parametersWithoutBrackets: Rule = (fault, scene) => {
  if (fault.kind !== "syntax") return undefined;
  const all = tokens(scene);
  const arrow = all.findIndex(
    ({ text, end }, index) => text === "=>" && end > fault.start && all[index - 1]?.text !== ")",
  );
  const last = all[arrow - 1];
  if (!last || lineAt(scene, last.start) !== lineAt(scene, fault.start)) return undefined;
  const starts = all
    .slice(Math.max(1, arrow - 14), arrow)
    .filter((token) => /^(=|\(|,|return|=>|:)$/.test(all[all.indexOf(token) - 1]?.text ?? ""));
  return firstOf(starts.toReversed().slice(0, 5), (first) => {
    const edits = [insert(first.start, "("), insert(last.end, ")")];
    if (
      !(isCloser(last) && closerOf(all, all.indexOf(first)) === last
        ? readsPast(scene, fault, edits)
        : compiles(scene, edits))
    )
      return undefined;
    const text = scene.code.slice(first.start, last.end);
    return {
      at: { start: first.start, end: last.end },
      message:
        "The parameters of an arrow function need round brackets, unless there is just one plain name.",
      advice: `Write ${code(`(${text}) => …`)}.`,
      fix: change(edits),
    };
  });
};
