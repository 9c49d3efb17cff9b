import { widthAt } from "./code-points.ts";

export const ASCII = 128;
const UNKNOWN = 0;
export const IN = 1;
export const OUT = 2;

/** A parser that is built inside `bind` may run only once, so a table has to earn its keep first. */
const TESTS_BEFORE_TABLE = 32;
const NO_TABLE = /* @__PURE__ */ new Uint8Array(ASCII);

/** A predicate on characters that remembers its answers for ASCII. */
export class CharClass {
  private readonly predicate: (character: string) => boolean;
  // Truly private, so that a parser still works after it has been deeply frozen.
  #table = NO_TABLE;
  #tests = 0;

  constructor(predicate: (character: string) => boolean) {
    this.predicate = predicate;
  }

  /** Its answers so far by code, each `IN`, `OUT` or neither. Later ones are written to the same array. */
  table(): Uint8Array {
    if (this.#table === NO_TABLE) this.#table = new Uint8Array(ASCII);
    return this.#table;
  }

  hasAscii(code: number): boolean {
    const known = this.#table[code];
    if (known !== UNKNOWN) return known === IN;
    const answer = this.predicate(String.fromCharCode(code));
    if (this.#table !== NO_TABLE || ++this.#tests >= TESTS_BEFORE_TABLE)
      this.table()[code] = answer ? IN : OUT;
    return answer;
  }

  /** The UTF-16 width of the character at `index` if it is in the class, and otherwise 0. */
  matchAt(text: string, index: number): number {
    if (index >= text.length) return 0;
    const code = text.charCodeAt(index);
    if (code < ASCII) return this.hasAscii(code) ? 1 : 0;
    const width = widthAt(text, index);
    return this.predicate(text.slice(index, index + width)) ? width : 0;
  }

  /** The index at which the run of characters in the class ends. */
  skip(text: string, index: number): number {
    const table = this.#table;
    for (const { length } = text; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= ASCII) return this.skipSlowly(text, index);
      const known = table[code];
      if (known !== IN) return known === OUT ? index : this.skipSlowly(text, index);
    }
    return index;
  }

  private skipSlowly(text: string, index: number): number {
    for (let width; (width = this.matchAt(text, index)) > 0;) index += width;
    return index;
  }
}
