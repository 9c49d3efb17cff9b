/** Writes any script in ASCII. */
export type Transliterate = (text: string) => string;

/** Accents, and the vowel marks of Arabic and Hebrew: what people leave off. */
const MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640]/g;
const DIGRAPHS: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa", đ: "dj" };

const unmarked = (text: string): string => text.normalize("NFKD").replaceAll(MARKS, "").normalize();
const isAscii = (text: string): boolean => !/\P{ASCII}/u.test(text);

const wordsOf = (name: string): string[] =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(/['’`ʼ]/g, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** The transliteration tables are large, and taking off accents is enough for most classes. */
export const needsTransliteration = (names: readonly string[]): boolean =>
  names.some((name) => !isAscii(unmarked(wordsOf(name).join(""))));

/** The same for any order of the words, and for a name written with no spaces and either part first. */
const keysOf = (words: readonly string[]): string[] =>
  words.length === 0
    ? []
    : [
        words.toSorted().join(" "),
        ...words.map((_, n) => [...words.slice(n), ...words.slice(0, n)].join("")),
      ];

interface Spelling {
  /** The words as they stand. */
  readonly plain: string;
  /** Letter for letter, in any order. */
  readonly exact: ReadonlySet<string>;
  readonly loose: ReadonlySet<string>;
  readonly looseWords: readonly string[];
  readonly marks: readonly string[];
  readonly isHan: boolean;
}

export interface Speller {
  /** Those whom the name fits best. More than one means that it cannot tell. */
  readonly matches: <A extends { name: string }>(
    name: string,
    among: readonly A[],
    isOrdered?: boolean,
  ) => A[];
  /** Whether two names could be one person's, as when a middle name is left out. */
  readonly agree: (a: string, b: string) => boolean;
  /** Whether they have any word in common, which is enough to suggest someone. */
  readonly overlap: (a: string, b: string) => boolean;
}

const meet = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean => {
  for (const key of a) if (b.has(key)) return true;
  return false;
};

const isWithin = (few: readonly string[], many: readonly string[]): boolean =>
  few.every((item) => many.includes(item));

/** Marks may be left off but not swapped: Hưng is not Hùng. Nor is 张 the same as 章 for sounding so. */
const fitLoosely = (a: Spelling, b: Spelling): boolean =>
  meet(a.loose, b.loose) &&
  (a.isHan && b.isHan ? meet(a.exact, b.exact) : isWithin(a.marks, b.marks) || isWithin(b.marks, a.marks));

export function createSpeller(transliterate: Transliterate = (text) => text): Speller {
  const spellings = new Map<string, Spelling>();
  const inAscii = (word: string): string => wordsOf(transliterate(word)).join("");

  function spell(name: string): Spelling {
    const known = spellings.get(name);
    if (known) return known;
    const words = wordsOf(name);
    const looseWords = words.map((word) => inAscii(unmarked(word)));
    const spelledOut = words.map((word) =>
      inAscii(unmarked(word.replaceAll(/[äöüøåđ]/g, (letter) => DIGRAPHS[letter] ?? letter))),
    );
    const spelling = {
      plain: words.join(" "),
      exact: new Set(keysOf(words)),
      loose: new Set(
        [looseWords, spelledOut, words.map(inAscii)].flatMap(keysOf).filter((key) => key.trim()),
      ),
      looseWords,
      marks: name.normalize("NFKD").match(MARKS) ?? [],
      isHan: /\p{sc=Han}/u.test(name),
    };
    spellings.set(name, spelling);
    return spelling;
  }

  return {
    matches(name, among, isOrdered = false) {
      const own = spell(name);
      const loose = among.filter((other) => fitLoosely(own, spell(other.name)));
      const same = loose.filter(
        (other) => spell(other.name).plain === own.plain && !other.name.includes(","),
      );
      if (isOrdered && same.length > 0)
        return loose.filter((other) => same.includes(other) || other.name.includes(","));
      // A name typed without accents may be anyone's who has them.
      const exact = isAscii(name) ? [] : loose.filter((other) => meet(own.exact, spell(other.name).exact));
      return exact.length > 0 ? exact : loose;
    },
    agree(a, b) {
      const [one, other] = [spell(a), spell(b)];
      if (meet(one.loose, other.loose)) return fitLoosely(one, other);
      return isWithin(one.looseWords, other.looseWords) || isWithin(other.looseWords, one.looseWords);
    },
    overlap: (a, b) =>
      meet(spell(a).loose, spell(b).loose) ||
      spell(a).looseWords.some((word) => spell(b).looseWords.includes(word)),
  };
}
