// Every parser of one kind shares the code of its closure, so the JavaScript engine cannot tune that code to any
// one of them. A part of a grammar that runs often is therefore given a function of its own.
import { callFast, emit, PEEK, type Unit } from "./emit.ts";
import { FAILED, type Fast, type Node } from "./node.ts";

/** Enough that the time saved soon pays for writing the function and for the engine's warming it up. */
export const RUNS_BEFORE_GENERATING = 20_000;

/** Engines do not optimise a very long function. The parsers that do not fit get functions of their own. */
const MAX_PARTS = 100;

/** Set once a security policy has refused, so that it reports one violation and no more. */
let isRefused = false;

/** How many parsers are written out as the direct parts of this one. */
function countParts({ plan, shape }: Node<unknown>): number {
  if (plan) return plan.second ? 2 : 1;
  if (shape?.tag === "Choice") return shape.dispatch.nodes.length;
  if (shape?.tag === "Repeat") return shape.sep ? 2 : 1;
  return shape?.tag === "Attempt" ? 1 : 0;
}

function write(node: Node<unknown>): { readonly source: string; readonly constants: readonly unknown[] } {
  const constants = new Map<unknown, string>();
  const variables = new Set<string>();
  let room = MAX_PARTS;
  const unit: Unit = {
    root: node,
    constant(value) {
      const name = constants.get(value) ?? `constant${constants.size}`;
      constants.set(value, name);
      return name;
    },
    variable(role, depth) {
      variables.add(`${role}${depth}`);
      return `${role}${depth}`;
    },
    part(part, depth, fail) {
      const place = { ...unit, depth, fail, value: unit.variable("value", depth) };
      if (countParts(part) > room) return callFast(generatedOnceHot(part), place);
      room -= countParts(part);
      return emit(part, place);
    },
  };
  const body = unit.part(node, 0, "break failed;");
  const failure = unit.constant(FAILED);
  const source = `
    "use strict";
    const [${[...constants.values()].join()}] = constants;
    return function generatedParser(cursor) {
      let { text, index } = cursor, code, width, high, low, isPacked, ${[...variables].join()};
      ${PEEK}
      failed: {
        ${body}
        cursor.index = index;
        return value0;
      }
      cursor.index = index;
      return ${failure};
    };`;
  return { source, constants: [...constants.keys()] };
}

/** A new function that does what `node.fast` does; or that closure itself, where code cannot be made from text. */
export function generate<A>(node: Node<A>): Fast<A> {
  if (isRefused) return node.fast;
  const { source, constants } = write(node);
  try {
    return new Function("constants", source)(constants);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    isRefused = true;
    return node.fast;
  }
}

/** Fast code for `node` that counts its runs, and moves to a generated function when there have been enough. */
export function generatedOnceHot<A>(node: Node<A>): Fast<A> {
  const { fast } = node;
  const parts = countParts(node);
  if (isRefused || parts === 0 || parts > MAX_PARTS) return fast;
  let runs = 0;
  let generated: Fast<A> | undefined;
  return (cursor) => {
    if (!cursor.mayGenerate) return fast(cursor);
    if (generated === undefined && ++runs > RUNS_BEFORE_GENERATING) generated = generate(node);
    return generated === undefined ? fast(cursor) : generated(cursor);
  };
}
