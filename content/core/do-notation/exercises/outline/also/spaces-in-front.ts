import { Do, Reader } from "lawful";

interface Section {
  readonly title: string;
  readonly children: readonly Section[];
}

const R = Reader<string>();

export const outline = (section: Section): Reader<string, readonly string[]> =>
  Do(R, function* ($) {
    const indent = yield* $(R.ask);
    const lines = [indent + section.title];
    for (const child of section.children) {
      const below = yield* $(R.local((outer) => "  " + outer, outline(child)));
      lines.push(...below);
    }
    return lines;
  });
