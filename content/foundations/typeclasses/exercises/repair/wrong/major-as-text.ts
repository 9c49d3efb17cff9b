import { numberOrd, type Ord, ord, stringOrd } from "lawful";

type Version = { readonly major: number; readonly minor: number };

export const ByVersion: Ord<Version> = ord<Version>({
  compare: (a, b) => {
    const majors = stringOrd.compare(`${a.major}`, `${b.major}`);
    return majors.tag === "EQ" ? numberOrd.compare(a.minor, b.minor) : majors;
  },
});
