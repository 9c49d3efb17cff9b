import type { Rule } from "../../rule.ts";
import { tokenIndex, tokens } from "../../text.ts";
import { code } from "../../words.ts";

/** A variable called `default`, `new` or `case`. */
export const reservedWord: Rule = (fault, scene) => {
  const index = tokenIndex(scene, fault.start);
  const [before, word, after] = tokens(scene).slice(Math.max(0, index - 1), index + 2);
  const isReserved =
    word &&
    /^(default|new|case|in|do|class|delete|try|catch|function|var|void|with|switch|enum|super|typeof|continue|break|finally)$/.test(
      word.text,
    );
  const isNamed =
    /^(const|let|\(|,|\[)$/.test(before?.text ?? "") && /^(=|:|,|\)|\]|of|=>)$/.test(after?.text ?? "");
  if (fault.kind !== "syntax" || !isReserved || !isNamed) return undefined;
  return {
    at: word,
    message: `${code(word.text)} is a word of the language, so it cannot be a name.`,
    advice: `Choose another name, such as ${code(`${word.text}Value`)}, everywhere that you use it.`,
  };
};
