import type { Place } from "../model.ts";
import { errorAt, type Module } from "./module.ts";

/** What a name stands for in one module, in words. Two modules agree on a name if the words are the same. */
interface Meaning extends Place {
  readonly words: string;
}

const declaredIn = (path: string): string => `declared in ${path}`;

function meaningsIn({ path, imports, statements }: Module): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  // Later entries win, so a name stays global only if nothing here binds it.
  for (const { uses, line } of statements.toReversed())
    for (const name of uses) meanings.set(name, { path, line, words: "neither declared nor imported" });
  for (const { declares, line } of statements)
    for (const name of declares) meanings.set(name, { path, line, words: declaredIn(path) });
  for (const { name, from, exported, line } of imports) {
    const words = from.endsWith(".ts") ? declaredIn(from) : `the ${exported} of "${from}"`;
    meanings.set(name, { path, line, words });
  }
  return meanings;
}

/** The modules are about to share one scope, so a name must mean the same in all that have it. */
export function assertNoClashes(modules: readonly Module[]): void {
  const known = new Map<string, Meaning>();
  for (const [name, meaning] of modules.flatMap((module) => [...meaningsIn(module)])) {
    const first = known.get(name) ?? meaning;
    known.set(name, first);
    if (first.words === meaning.words) continue;
    const describe = ({ path, words }: Meaning): string => (words === declaredIn(path) ? "declared" : words);
    throw errorAt(
      first,
      `${name} is ${describe(first)} here, and ${describe(meaning)} at ${meaning.path}:${meaning.line}. ` +
        "A check and the helpers that it uses share one scope, so import the same one in both, or rename one.",
    );
  }
}
