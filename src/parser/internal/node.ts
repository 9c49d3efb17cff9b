// A parser can run in two ways. `fast` is a closure over one mutable cursor; it finds the value,
// but knows only that it failed. `exact` also knows why, and is run when that is needed.
import type { Parser } from "../parser.ts";
import type { CharClass } from "./char-class.ts";
import type { Dispatch } from "./dispatch.ts";
import { runExact } from "./machine.ts";
import type { Padding } from "./padding.ts";
import type { Plan } from "./plan.ts";
import type { Cursor, State } from "./state.ts";
import type { Step } from "./step.ts";

export const NODE: unique symbol = /* @__PURE__ */ Symbol("parser");

/** What `fast` returns in place of a value. The cursor then shows whether input was consumed. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol("failed");

/** The test of the type comes first because it is much cheaper than comparing values of any type. */
export const failed = (value: unknown): value is typeof FAILED =>
  typeof value === "symbol" && value === FAILED;

export type Fast<A> = (cursor: Cursor) => A | typeof FAILED;

/** What a parser is, for the combinators and the generated code that do its work in line and save a call. */
export type Shape<A> =
  | { readonly tag: "Choice"; readonly dispatch: Pick<Dispatch<A>, "nodes" | "firstToTry"> }
  | { readonly tag: "Literal"; readonly text: string }
  | { readonly tag: "Defer"; readonly made: () => Node<A> | undefined }
  | { readonly tag: "Attempt"; readonly node: Node<A> }
  | {
      readonly tag: "Repeat";
      readonly name: string;
      readonly item: Node<unknown>;
      readonly sep: Node<unknown> | undefined;
      readonly atLeastOne: boolean;
      readonly discard: boolean;
    }
  | { readonly tag: "Span" | "Skip"; readonly chars: CharClass; readonly atLeastOne: boolean }
  | { readonly tag: "Bind"; readonly first: Node<unknown>; readonly next: (a: never) => Parser<A> };

export interface Node<A> {
  /** For a trace: the function that made this parser, and the text that it was given. */
  readonly name: string;
  readonly argument: string | undefined;
  /** For a trace: if set, the only parsers inside this one that are shown. */
  readonly parts: readonly Parser<unknown>[] | undefined;
  /** The frames that `fast` needs, not counting parsers that are only found at run time. */
  readonly height: number;
  readonly fast: Fast<A>;
  readonly exact: (state: State) => Step<A>;
  /** True only if the parser is sure to fail without consuming when this ASCII code comes next. */
  readonly rejects: (code: number) => boolean;
  /** The UTF-16 unit without which the parser fails at once and changes nothing, or else -1. */
  readonly lead: number;
  readonly shape: Shape<A> | undefined;
  /** What the parser does, if it is made of others in turn. */
  readonly plan: Plan | undefined;
  /** What the parser does, if its value is not wanted and it reads only punctuation and white space. */
  readonly padding: Padding | undefined;
}

/** A small share of the 6,000 or so frames that a browser gives a worker. */
export const MAX_FRAMES = 800;

const rejectsNothing = (): boolean => false;

/** Runs one parser exactly in the middle of the fast pass. */
export function handOver<A>(node: Node<A>, cursor: Cursor): A | typeof FAILED {
  const reply = runExact(node, cursor.snapshot(), cursor.frames);
  cursor.moveTo(reply.state.index, reply.state.context);
  return reply.tag === "Ok" ? reply.value : FAILED;
}

/** Runs a parser that was found at run time: fast if the stack has room for it, otherwise exactly. */
export function enter<A>(node: Node<A>, cursor: Cursor): A | typeof FAILED {
  const { frames } = cursor;
  const needed = frames + node.height + 1;
  if (needed > MAX_FRAMES) return handOver(node, cursor);
  cursor.frames = needed;
  const value = node.fast(cursor);
  cursor.frames = frames;
  return value;
}

export function parser<A>(node: Pick<Node<A>, "name" | "fast" | "exact"> & Partial<Node<A>>): Parser<A> {
  // Every node gets every field in one order, so that they all share a hidden class.
  const {
    name,
    argument,
    parts,
    height = 1,
    fast,
    exact,
    rejects = rejectsNothing,
    lead = -1,
    shape,
    plan,
    padding,
  } = node;
  return {
    tag: "Parser",
    [NODE]: { name, argument, parts, height, fast, exact, rejects, lead, shape, plan, padding },
  };
}

export function nodeOf<A>(p: Parser<A>): Node<A> {
  const node = (p as Parser<A> | undefined)?.[NODE]; // Callers in JavaScript can pass anything.
  if (node) return node;
  const hint = p === undefined ? " A parser that is defined further down needs defer(() => p)." : "";
  throw new TypeError(`Expected a parser, but got ${p === null ? "null" : typeof p}.${hint}`);
}

/** Gives a parser that is built from others a name of its own in a trace, and hides its workings. */
export const named = <A>(
  name: string,
  p: Parser<A>,
  parts: readonly Parser<unknown>[] = [],
  argument?: string,
): Parser<A> => parser({ ...nodeOf(p), name, argument, parts });
