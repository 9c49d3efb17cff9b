/** Nine ASCII codes of seven bits fit in two 32-bit integers. */
export const MAX_WORD_LENGTH = 9;

const SLOT_BITS = 8;
/** 2³² over the golden ratio, which spreads similar keys over the slots. */
const SPREAD = 0x9e3779b1;

/**
 * The short words that one parser has read lately. Names and keys recur, and a string that has served as a
 * property name before is much quicker to use as one than a fresh copy.
 */
export class WordCache {
  readonly #keys = new Int32Array(2 << SLOT_BITS);
  readonly #words = Array.from({ length: 1 << SLOT_BITS }, () => "");

  /** `text.slice(start, end)`, given all its codes packed into `high` and `low`. */
  slice(text: string, start: number, end: number, high: number, low: number): string {
    const slot = Math.imul(low, SPREAD) >>> (32 - SLOT_BITS);
    const keys = this.#keys;
    const word = this.#words[slot];
    if (keys[2 * slot] === low && keys[2 * slot + 1] === high && word?.length === end - start) return word;
    keys[2 * slot] = low;
    keys[2 * slot + 1] = high;
    return (this.#words[slot] = text.slice(start, end));
  }
}
