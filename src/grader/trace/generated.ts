import type { GeneratedCall } from "../../laws/internal/generated-function.ts";
import { isReference } from "./write.ts";

/** A generated function as code that gives what it gave for the calls in `table`, and its last result otherwise. */
export function generatedCode(
  table: readonly Pick<GeneratedCall, "args" | "result">[],
  write: (value: unknown) => string,
  equalsName: () => string,
): string {
  const results = table.map(({ result }) => write(result).replace(/^\{.*/s, "($&)"));
  const otherwise = results.at(-1);
  const isUnary = table.every(({ args }) => args.length === 1);
  const parameter = isUnary ? "arg" : "args";
  const cases = table.flatMap(({ args }, index) => {
    if (results[index] === otherwise) return [];
    const given = isUnary ? args[0] : args;
    const test =
      isReference(given) || Number.isNaN(given)
        ? `${equalsName()}(${parameter}, ${write(given)})`
        : `arg === ${write(given)}`;
    return [`${test} ? ${results[index]} :`];
  });
  if (cases.length === 0) return `() => ${otherwise}`;
  return [`(${isUnary ? "" : "..."}${parameter}) =>`, ...cases, otherwise].join(
    cases.length > 1 ? "\n  " : " ",
  );
}
