import { describeFunction } from "../../core/internal/inspect.ts";
import { expressionIn, freeNames } from "../trace/syntax.ts";
import { isOpaque, isReference } from "../trace/write.ts";

const MAX_PARTS = 100;

/** Whether a value is small, and `accepts` each object in it. Where that gives nothing, the object must be plain data. */
export function isMadeOf(value: unknown, accepts: (part: object) => boolean | undefined): boolean {
  let budget = MAX_PARTS;
  function fits(part: unknown): boolean {
    if (budget-- < 0) return false;
    if (!isReference(part)) return true;
    const isCollection = Array.isArray(part) || part instanceof Map || part instanceof Set;
    return accepts(part) ?? (!isOpaque(part) && (isCollection ? [...part] : Object.values(part)).every(fits));
  }
  return fits(value);
}

/** Makes a test for a function that can keep no state: it is generated, or uses no name from outside itself. */
export function createStatelessTest(): (f: object) => boolean {
  const known = new Map<string, boolean>();
  return (f) => {
    if (describeFunction in f) return true;
    const text = Function.prototype.toString.call(f);
    if (!known.has(text)) {
      const syntax = expressionIn(text);
      known.set(text, syntax?.type === "ArrowFunctionExpression" && freeNames(syntax).length === 0);
    }
    return known.get(text) === true;
  };
}
