import { faultsOf } from "../../fault.ts";
import type { Rule } from "../../rule.ts";
import { bareLine, lineAt, tokens } from "../../text.ts";
import { code } from "../../words.ts";

const UNFINISHED: Readonly<Record<number, readonly [string, string]>> = {
  1002: [
    "This string is never closed.",
    "End it on the same line, with the same kind of quote that starts it. A quote or a backslash inside it needs a backslash before it.",
  ],
  1160: [
    "A template string is never closed.",
    "End it with a backtick, and check that each `${` in it has its `}`.",
  ],
  1161: ["This regular expression is never closed.", "End it with `/`."],
  1010: ["A comment that starts with `/*` is never closed.", "End it with `*/`."],
};

/** A string, a regular expression or a comment that runs on. */
export const unfinished: Rule = (fault, scene) => {
  const cause = fault.kind === "syntax" ? faultsOf(scene).find(({ code }) => code in UNFINISHED) : undefined;
  const [message, advice] = (cause && UNFINISHED[cause.code]) ?? [];
  if (!cause || !message || !advice) return undefined;
  if (cause.code !== 1160 && lineAt(scene, cause.start) > lineAt(scene, fault.start)) return undefined;
  const tripled = scene.code.indexOf('"""', bareLine(scene, cause.start).start);
  if (tripled >= 0 && tripled < cause.start) {
    return {
      at: { start: tripled, end: tripled + 3 },
      message: "The second of these quotes ends the string, and the third starts another.",
      advice: `To write a double quote, put it in single ones: ${code(`'"'`)}.`,
    };
  }
  const token = tokens(scene).findLast(
    ({ start, text }) =>
      start < cause.start && (cause.code === 1160 ? text.startsWith("`") : /^["']/.test(text)),
  );
  return { at: cause.code === 1002 || cause.code === 1160 ? (token ?? cause) : cause, message, advice };
};
