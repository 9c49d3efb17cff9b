import { change, firstOf, type Rule } from "../../rule.ts";
import { bareLine, readsPast } from "../../text.ts";
import { code } from "../../words.ts";

/** Each has a pattern, where it is from, what to write, and perhaps the very text to put in its place. */
const FOREIGN: readonly (readonly [RegExp, string, string, string?])[] = [
  [/<\$>/, "Haskell", "Call `fmap` on the dictionary: `f <$> fa` is `fmap(f, fa)`."],
  [/<\*>/, "Haskell", "Call `ap` on the dictionary: `ff <*> fa` is `ap(ff, fa)`."],
  [/<\|>/, "Haskell", "Call `alt`: `p <|> q` is `alt(p, q)`."],
  [/<\?>/, "Haskell", 'Call `label`: `p <?> "name"` is `label("name", p)`.'],
  [/(?<= )<>(?= )/, "Haskell", "Call `append` on the dictionary: `a <> b` is `append(a, b)`."],
  [/(?<= )\*>(?= )/, "Haskell", "Call `apSecond`: `p *> q` is `apSecond(p, q)`."],
  [/(?<= )<\*(?= )/, "Haskell", "Call `apFirst`: `p <* q` is `apFirst(p, q)`."],
  [/(?<= )>>=(?= )/, "Haskell", "Call `bind` on the dictionary: `ma >>= f` is `bind(ma, f)`."],
  [/(?<= )>=>(?= )/, "Haskell", "Use `bind`: `f >=> g` is `(a) => bind(f(a), g)`."],
  [/&&&/, "Haskell", "Call `fanout` on the dictionary: `f &&& g` is `fanout(f, g)`."],
  [/\*\*\*/, "Haskell", "Call `split` on the dictionary: `f *** g` is `split(f, g)`."],
  [/(?<=\w )<-(?= )/, "Haskell", "In a `Do` block, `x <- ma` is `const x = yield* $(ma);`."],
  [/(?<=[\w)\]] )\+\+(?= [\w[(])/, "Haskell", "Join strings with `a + b`, and lists with `[...a, ...b]`."],
  [/(?<![/\w\\[])\\(?=[\w(][\w ,)]* ->)/, "Haskell", "Write a function as `(x) => …`."],
  [/(?<=\bif\b.* )then\b/, "Haskell", "To choose between two values, write `test ? a : b`."],
  [/\blambda\b(?=[\w ,]*:)/, "Python", "Write a function as `(x) => …`."],
  [/\bdef\b(?= \w)/, "Python", "Define a function as `const name = (x: number) => …`."],
  [/\belif\b/, "Python", "Write `else if`.", "else if"],
  [
    /(?<=[\w)\]] )for(?= [\w, ]+ (in|of) )/,
    "Python",
    "Build a list with `items.map((x) => …)`, and `filter` for a condition.",
  ],
  [/(?<=[\w)\]] )if(?= .* else )/, "Python", "To choose between two values, write `test ? a : b`."],
  [/(?<=[\w)\]] )and(?= )/, "Python", "Write `&&`.", "&&"],
  [/(?<=[\w)\]] )or(?= )/, "Python", "Write `||`.", "||"],
  [/(?<![\w.])not (?=[\w(])/, "Python", "Write `!`.", "!"],
  [
    /(?<=\[[^?\]]*):(?=[^\]:]*\])(?<=[\w)]\[[\w. +-]*:)/,
    "Python",
    "Take a part of a list or a string with `slice(from, to)`.",
  ],
  [
    /(?<![\w.])match\b(?= \(?[\w.(), ]+ \{)/,
    "Rust",
    "Use `switch (value.tag) { case …: }`, or test `value.tag` with `if`.",
  ],
  [/\bif let\b/, "Rust", 'Test the tag, as in `if (m.tag === "Just")`, and then read `m.value`.'],
  [/(?<=[\w)])\?(?=;)/, "Rust", "Test the `tag` and return early yourself, or use `bind`."],
  [/(?<=[(,=] ?)\|[\w, ]*\|/, "Rust", "Write a function as `(x) => …`."],
  [/(?<= )\|>(?= )/, "another language", "Call the function: `x |> f` is `f(x)`."],
  [/(?<=[\w)] ?)->/, "another language", "TypeScript's arrow is `=>`.", "=>"],
];

/** An operator or a keyword from Haskell, Python or Rust. Some of them parse, and then fail as arithmetic. */
export const otherLanguage: Rule = (fault, scene) => {
  const line = bareLine(scene, fault.start);
  return firstOf(FOREIGN, ([pattern, language, advice, text]) => {
    const found = pattern.exec(line.text);
    if (!found || (fault.kind !== "syntax" && !["<-", ">>=", "<$>"].includes(found[0]))) return undefined;
    const at = { start: line.start + found.index, end: line.start + found.index + found[0].length };
    const edits = text === undefined ? [] : [{ ...at, text }];
    const fix = text !== undefined && readsPast(scene, fault, edits) ? change(edits) : undefined;
    return {
      at,
      message: `${code(found[0].trim())} is from ${language}, and does not work that way in TypeScript.`,
      advice,
      fix,
    };
  });
};
