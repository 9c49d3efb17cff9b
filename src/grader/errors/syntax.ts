const cures: readonly (readonly [RegExp, string])[] = [
  [
    /'yield'/,
    "`yield*` works only directly inside a `function*`, and not in a function within it. In place of `forEach` or `map`, use a `for…of` loop.",
  ],
  [/'await'/, "`await` works only inside an `async` function. In a `Do` block, write `yield* $(…)`."],
  [/already been declared|Duplicate export/, "Two things have this name. Rename one, or remove it."],
  [/^Unterminated/, "Something opens here and never closes. Add its closing mark."],
  [/'return' outside/, "Look above this line for a `}` that closes the function too early."],
];

/** What to do about one of Sucrase's or Acorn's messages. */
export const syntaxAdvice = (message: string): string =>
  cures.find(([pattern]) => pattern.test(message))?.[1] ??
  "The code cannot be read from here on. Look on this line, and just before it, for a bracket, comma or arrow that is missing or extra.";
