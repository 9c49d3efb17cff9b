import type { Rule } from "../../rule.ts";
import { code, withArticle } from "../../words.ts";

/** What no rule knows: TypeScript's own first sentence, unless that would name the library's insides. */
export const anythingElse: Rule = ({ text = "", code: number }) => {
  const [sentence = ""] = text.split("\n");
  const types = Array.from(sentence.matchAll(/'([^']*)'/g), ([, type = ""]) => type);
  const isPlain = types.every(
    (type) =>
      type.length < 60 && !/NoInfer|Instances|Lifted|Computation|Layered|Iterator|import\(|\["|__/.test(type),
  );
  const [, got, needed] =
    /^(?:Argument of t|T)ype '(.+)' is not assignable to (?:parameter of )?type '(.+)'/.exec(sentence) ?? [];
  if (isPlain && got && needed) {
    return {
      message: `This place needs ${withArticle(needed)}, but this is ${got === "unknown" ? code(got) : withArticle(got)}.`,
      advice: `Replace it with the ${code(needed)} that you mean. To see what is in scope, write ${code("_")} there.`,
    };
  }
  const message =
    isPlain && number !== 2769 ? sentence.replaceAll(/'([^']*)'/g, "`$1`") : "The types do not fit here.";
  return {
    message,
    advice: "Change the marked part. If it is a value, put `_` in its place to see what is needed there.",
  };
};
