// Writes what a parser's `fast` does as JavaScript statements.
//
// The statements read `text` from `index`, with `code` as the UTF-16 unit there. They leave the result in
// `value0`, `value1` and so on, by their depth, or else run `fail` with `index` where the parser stopped.
// Naming variables by depth keeps the function's frame in proportion to the height of the parser, which is
// what the guard on the stack counts.
import { ASCII, type CharClass, IN, OUT } from "./char-class.ts";
import { endlessLoop } from "./halt.ts";
import { FAILED, type Fast, MAX_FRAMES, type Node, type Shape } from "./node.ts";
import { NO_CODE, type Padding } from "./padding.ts";
import type { Plan } from "./plan.ts";
import { MAX_WORD_LENGTH, WordCache } from "./word-cache.ts";

/** The function that is being written. */
export interface Unit {
  /** The parser that it stands for. */
  readonly root: Node<unknown>;
  /** A name for a value. This is how all but whole numbers get in, so no text of a grammar becomes code. */
  readonly constant: (value: unknown) => string;
  readonly variable: (role: "value" | "start" | "context", depth: number) => string;
  /** The statements for a parser inside this one. */
  readonly part: (node: Node<unknown>, depth: number, fail: string) => string;
}

/** Where in the function some statements go. */
export interface Place extends Unit {
  readonly depth: number;
  readonly value: string;
  readonly fail: string;
}

type ShapeOf<Tag> = Extract<Shape<unknown>, { readonly tag: Tag }>;

/** Stands for the end of the input. No table covers it, and no UTF-16 unit has it. */
const END_CODE = 0x10000;

/** Sets `code` after a move. */
export const PEEK = `code = index < text.length ? text.charCodeAt(index) : ${END_CODE};`;

/** `onKnown` runs for each character that the table has, and `onOther` for each of the rest. */
function skipRun(chars: CharClass, { constant }: Unit, onKnown = "", onOther = ""): string {
  const table = constant(chars.table());
  return `
    for (;;) {
      if (code < ${ASCII} && ${table}[code] === ${IN}) { ${onKnown} index++; }
      else if (code < ${ASCII} && ${table}[code] === ${OUT}) break;
      else {
        width = ${constant(chars)}.matchAt(text, index);
        if (width === 0) break;
        ${onOther}
        index += width;
      }
      ${PEEK}
    }`;
}

function skipPadding(padding: Padding | undefined, unit: Unit, fail: string): string {
  if (!padding) return "";
  const { code, run, next } = padding;
  const character = code === NO_CODE ? "" : `if (code !== ${code}) ${fail} index++; ${PEEK}`;
  return character + (run ? skipRun(run, unit) : "") + skipPadding(next, unit, fail);
}

/** Statements that note where a parser begins, and those that go back there afterwards. */
function checkpoint({
  variable,
  depth,
  fail,
}: Place): Record<"save" | "restore" | "retreat" | "stalled", string> {
  const start = variable("start", depth);
  const context = variable("context", depth);
  return {
    save: `${start} = index; ${context} = cursor.context;`,
    restore: `cursor.moveTo(index = ${start}, ${context}); text = cursor.text; ${PEEK}`,
    retreat: `
      if (cursor.context !== ${context}) {
        cursor.index = index;
        if (!cursor.retreat(${start}, ${context})) ${fail}
        ({ text, index } = cursor);
        ${PEEK}
      } else if (index !== ${start}) ${fail}`,
    stalled: `index === ${start} && text === ${context}.source.text`,
  };
}

function sequence({ before, first, middle, second, after, finish }: Plan, place: Place): string {
  const { constant, variable, part, depth, value, fail } = place;
  const values = second ? `${value}, ${variable("value", depth + 1)}` : value;
  return `
    ${skipPadding(before, place, fail)}
    ${part(first, depth, fail)}
    ${skipPadding(middle, place, fail)}
    ${second ? part(second, depth + 1, fail) : ""}
    ${skipPadding(after, place, fail)}
    ${finish ? `${value} = ${constant(finish)}(${values});` : ""}`;
}

function choice({ dispatch }: ShapeOf<"Choice">, place: Place): string {
  const { constant, variable, part, depth, value, fail } = place;
  const { save, retreat } = checkpoint(place);
  const { nodes } = dispatch;
  const cases = nodes.map(
    (node, i) => `
      case ${i}:
        failed${depth}: {
          ${part(node, depth + 1, `break failed${depth};`)}
          ${value} = ${variable("value", depth + 1)};
          break chosen${depth};
        }
        ${i < nodes.length - 1 ? retreat : ""}`,
  );
  return `
    ${save}
    chosen${depth}: switch (${constant(dispatch)}.firstToTry(code)) {
      ${cases.join("")}
      default: ${fail}
    }`;
}

function repeat({ name, item, sep, atLeastOne, discard }: ShapeOf<"Repeat">, place: Place): string {
  const { constant, variable, part, depth, value: values, fail } = place;
  const { save, retreat, stalled } = checkpoint(place);
  const value = variable("value", depth + 1);
  const stop = `break failed${depth};`;
  const separator = sep && (sep.padding ? skipPadding(sep.padding, place, stop) : part(sep, depth + 1, stop));
  return `
    for (${values} = undefined; ; ) {
      ${save}
      failed${depth}: {
        ${separator ? `if (${values} !== undefined) { ${separator} }` : ""}
        ${part(item, depth + 1, stop)}
        if (${values} === undefined) ${values} = [${value}];
        else if (${stalled}) {
          cursor.index = index;
          throw ${constant(endlessLoop)}(${constant(name)}, cursor);
        }
        ${discard ? "" : `else ${values}.push(${value});`}
        continue;
      }
      ${atLeastOne ? `if (${values} === undefined) ${fail}` : ""}
      ${retreat}
      ${values} ??= [];
      break;
    }`;
}

function attempt({ node }: ShapeOf<"Attempt">, place: Place): string {
  const { variable, part, depth, value, fail } = place;
  const { save, restore } = checkpoint(place);
  return `
    ${save}
    passed${depth}: {
      failed${depth}: {
        ${part(node, depth + 1, `break failed${depth};`)}
        ${value} = ${variable("value", depth + 1)};
        break passed${depth};
      }
      ${restore}
      ${fail}
    }`;
}

function span({ tag, chars, atLeastOne }: ShapeOf<"Span" | "Skip">, place: Place): string {
  const { constant, variable, depth, value, fail } = place;
  const start = variable("start", depth);
  const check = atLeastOne ? `if (index === ${start}) ${fail}` : "";
  if (tag === "Skip") return `${start} = index; ${skipRun(chars, place)} ${check} ${value} = undefined;`;
  return `
    ${start} = index;
    high = low = 0;
    isPacked = true;
    ${skipRun(chars, place, "high = (high << 7) | (low >>> 25); low = (low << 7) | code;", "isPacked = false;")}
    ${check}
    ${value} = isPacked && index - ${start} <= ${MAX_WORD_LENGTH}
      ? ${constant(new WordCache())}.slice(text, ${start}, index, high, low)
      : text.slice(${start}, index);`;
}

function literal({ text }: ShapeOf<"Literal">, { constant, value, fail }: Place): string {
  const tests = Array.from(
    { length: text.length },
    (_, i) => `${i === 0 ? "code" : `text.charCodeAt(index + ${i})`} !== ${text.charCodeAt(i)}`,
  );
  return `
    if (index + ${text.length} > text.length || ${tests.join(" || ")}) ${fail}
    index += ${text.length};
    ${PEEK}
    ${value} = ${constant(text)};`;
}

/** Statements around `call`, which sets the value and may move the cursor anywhere. */
function calling(call: string, { constant, value, fail }: Place): string {
  return `
    cursor.index = index;
    ${call}
    ({ text, index } = cursor);
    ${PEEK}
    if (typeof ${value} === "symbol" && ${value} === ${constant(FAILED)}) ${fail}`;
}

export const callFast = (fast: Fast<unknown>, place: Place): string =>
  calling(`${place.value} = ${place.constant(fast)}(cursor);`, place);

/** A `defer` that leads back to this function calls it directly, for as long as `enter` would have. */
function recurse({ fast }: Node<unknown>, place: Place): string {
  const { root, constant, value } = place;
  const frames = root.height + 2;
  const call = `
    if (cursor.frames + ${frames} > ${MAX_FRAMES}) ${value} = ${constant(fast)}(cursor);
    else {
      cursor.frames += ${frames};
      ${value} = generatedParser(cursor);
      cursor.frames -= ${frames};
    }`;
  return calling(call, place);
}

/** A longer one is called, so that the length of a function depends only on how many parsers are in it. */
const MAX_LITERAL_LENGTH = 16;

export function emit(node: Node<unknown>, place: Place): string {
  const { plan, shape } = node;
  if (plan) return sequence(plan, place);
  if (shape?.tag === "Choice") return choice(shape, place);
  if (shape?.tag === "Repeat") return repeat(shape, place);
  if (shape?.tag === "Attempt") return attempt(shape, place);
  if (shape?.tag === "Span" || shape?.tag === "Skip") return span(shape, place);
  if (shape?.tag === "Literal" && shape.text.length <= MAX_LITERAL_LENGTH) return literal(shape, place);
  if (shape?.tag === "Defer" && shape.made() === place.root) return recurse(node, place);
  return callFast(node.fast, place);
}
