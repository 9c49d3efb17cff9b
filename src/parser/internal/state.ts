import type { Stack } from "../../core/internal/stack.ts";
import type { Failure } from "./failure.ts";
import type { Padding } from "./padding.ts";
import { placeAt, type Source } from "./source.ts";

/** The part of a run's state that seldom changes. It is immutable, so backtracking restores one pointer. */
export interface Context {
  readonly source: Source;
  /** Added to the index to give `progress`, which must not jump when `setInput` moves the index. */
  readonly skew: number;
  readonly userStates: ReadonlyMap<object, unknown>;
  readonly registered: Stack<Failure>;
}

export interface State {
  readonly index: number;
  readonly context: Context;
}

const progress = (state: State): number => state.index + state.context.skew;

export const consumed = (from: State, to: State): boolean => progress(to) > progress(from);

/** `state`, changed so that it counts as having consumed `extra` more than `like` has. */
export const countingAs = (state: State, like: State, extra = 0): State => ({
  index: state.index,
  context: { ...state.context, skew: progress(like) + extra - state.index },
});

/** True if a loop that went from one to the other would go round in the same way for ever. */
export const stalled = (index: number, context: Context, to: State): boolean =>
  to.index === index && to.context.source.text === context.source.text;

export const offsetOf = (state: State): number => placeAt(state.context.source, state.index).offset;

/** The one mutable state of the fast pass. */
export class Cursor implements State {
  /** A copy of `context.source.text`, kept at hand. */
  text: string;
  /** Given a number from the start, so that the field is stored as a small integer. */
  index = 0;
  context: Context;
  /** At most this many of the engine's frames are on the JavaScript stack. */
  frames = 0;
  readonly mayGenerate: boolean;

  constructor({ index, context }: State, mayGenerate = false) {
    this.mayGenerate = mayGenerate;
    this.text = context.source.text;
    this.index = index;
    this.context = context;
  }

  moveTo(index: number, context: Context): void {
    this.index = index;
    if (context === this.context) return;
    this.context = context;
    this.text = context.source.text;
  }

  /** After a failure: goes back to where the parser began and says true, unless it consumed input. */
  retreat(index: number, context: Context): boolean {
    if (context === this.context) return index === this.index;
    if (consumed({ index, context }, this)) return false;
    this.moveTo(index, context);
    return true;
  }

  /** Moves over the padding, or over as much of it as matches. */
  skip(padding: Padding): boolean {
    const { text } = this;
    let { index } = this;
    let part: Padding | undefined = padding;
    do {
      const { code, run } = part;
      if (code >= 0) {
        if (index >= text.length || text.charCodeAt(index) !== code) break;
        index++;
      }
      if (run !== undefined) index = run.skip(text, index);
      part = part.next;
    } while (part !== undefined);
    this.index = index;
    return part === undefined;
  }

  snapshot(): State {
    return { index: this.index, context: this.context };
  }
}
