import { ASCII } from "./char-class.ts";
import { FAILED, failed, type Fast, type Node } from "./node.ts";
import type { Cursor } from "./state.ts";

/** A choice that is built inside `bind` may run only once, so a table has to earn its keep first. */
const RUNS_BEFORE_TABLE = 16;
const NO_TABLE = /* @__PURE__ */ new Int32Array(ASCII).fill(-1);

/** Fast code for a choice. It goes straight to the first alternative that may accept the next character. */
export class Dispatch<A> {
  readonly nodes: readonly Node<A>[];
  private readonly runs: readonly Fast<A>[];
  // Truly private, so that a parser still works after it has been deeply frozen.
  #startAt = NO_TABLE;
  #uses = 0;

  constructor(nodes: readonly Node<A>[]) {
    this.nodes = nodes;
    this.runs = nodes.map((node) => node.fast);
  }

  run(cursor: Cursor): A | typeof FAILED {
    const { text, index, context } = cursor;
    const { runs } = this;
    const code = index < text.length ? text.charCodeAt(index) : ASCII;
    for (let i = this.firstToTry(code); i < runs.length; i++) {
      const value = (runs[i] as Fast<A>)(cursor); // In bounds, by the loop's test.
      if (!failed(value) || i === runs.length - 1 || !cursor.retreat(index, context)) return value;
    }
    return FAILED;
  }

  firstToTry(code: number): number {
    const known = code < ASCII ? (this.#startAt[code] ?? -1) : 0;
    return known < 0 ? this.learn(code) : known;
  }

  private learn(code: number): number {
    if (this.#startAt === NO_TABLE) {
      if (++this.#uses < RUNS_BEFORE_TABLE) return 0;
      this.#startAt = NO_TABLE.slice();
    }
    // The last is never passed over, since the state that it fails in is the choice's own.
    const first = this.nodes.findIndex((node, i) => i === this.nodes.length - 1 || !node.rejects(code));
    return (this.#startAt[code] = Math.max(0, first));
  }
}
