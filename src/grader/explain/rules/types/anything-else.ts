import type { Rule } from "../../rule.ts";

/** What no rule knows: TypeScript's own first sentence, unless that would name the library's insides. */
export const anythingElse: Rule = ({ text = "", code: number }) => {
  const [sentence = ""] = text.split("\n");
  const types = Array.from(sentence.matchAll(/'([^']*)'/g), ([, type = ""]) => type);
  const isPlain = types.every(
    (type) =>
      type.length < 60 && !/NoInfer|Instances|Lifted|Computation|Layered|Iterator|import\(|\["|__/.test(type),
  );
  const message =
    isPlain && number !== 2769 ? sentence.replaceAll(/'([^']*)'/g, "`$1`") : "The types do not fit here.";
  return {
    message,
    advice: "Change the marked part. If it is a value, put `_` in its place to see what is needed there.",
  };
};
