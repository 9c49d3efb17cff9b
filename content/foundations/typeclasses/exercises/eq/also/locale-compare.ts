import { type Eq, eq } from "lawful";

export const SameTag: Eq<string> = eq<string>({
  equals: (a, b) =>
    a.trim().localeCompare(b.trim(), "en", { sensitivity: "accent" }) === 0,
});
