import { type Eq, eq } from "lawful";

const tidy = (tag: string) => tag.replace(/^[ \t]+|[ \t]+$/g, "").toLowerCase();

export const SameTag: Eq<string> = eq<string>({
  equals: (a, b) => tidy(a) === tidy(b),
});
