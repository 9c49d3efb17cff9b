import type { Exports } from "../module.ts";
import { glance, isOpaque, isReference } from "../trace/write.ts";
import { isMadeOf } from "./purity.ts";

/** For each law. Later calls go straight through. */
const MAX_CALLS = 60;
/** How far into a value functions are looked for. */
const MAX_DEPTH = 3;
const MAX_WIDTH = 40;

/** One call that a law made to the answer. */
export interface Seen {
  readonly call: string;
  /** Only if it is plain data, since anything else may hold a cache. */
  readonly result: string | undefined;
  /** What the same call gave when it was made again at once. */
  readonly again?: string | undefined;
}

export interface Watcher {
  readonly exports: Exports;
  /** The calls since it was last asked. */
  readonly take: () => readonly Seen[];
}

const write = (value: unknown): string => glance(value, () => undefined);
/** Without the sign of 0, which neither a law nor the key of a cache tells apart. */
const plainText = (value: unknown): string | undefined =>
  isMadeOf(value, () => undefined) ? write(value).replaceAll(/-0(?![.\d])/g, "0") : undefined;

/**
 * Notes the calls to an answer's functions, and to those that they return. Given `isPure`, it also
 * repeats each call whose arguments cannot be the cause of a different result.
 */
export function createWatcher(answer: Exports, isPure?: (value: object) => boolean): Watcher {
  const originals = new WeakMap<object, unknown>();
  /** The watched functions that were made from pure values alone. */
  const clean = new WeakSet<object>();
  let seen: Seen[] = [];
  let isInCall = false;

  const original = (value: unknown): unknown => (isReference(value) && originals.get(value)) || value;
  const isClean = (part: object): true | undefined => clean.has(part) || isPure?.(part) || undefined;
  const isFixed = (part: object): boolean | undefined =>
    isClean(part) ?? (Object.isFrozen(part) && undefined);

  function note(name: string, args: unknown[], run: () => unknown, mayRepeat: boolean): unknown {
    const describe = (): string => `${name}(${args.map(write).join(", ")})`;
    const call = describe();
    const isRepeatable = mayRepeat && isMadeOf(args, isClean);
    const value = run();
    const result = plainText(value);
    // A call that changed its arguments would not be the same call again.
    const again = result && isRepeatable && describe() === call ? plainText(run()) : undefined;
    seen.push({ call, result, again });
    // A function that is returned may change an argument later.
    const isCleanResult = isRepeatable && args.every((arg) => isMadeOf(arg, isFixed));
    return result ? value : watch(value, call.length > 80 ? `${name}(…)` : call, isCleanResult, true);
  }

  function watch(value: unknown, name: string, isCleanValue: boolean, isResult: boolean, depth = 0): unknown {
    if (!isReference(value) || originals.has(value)) return value;
    let watched: object;
    if (typeof value === "function") {
      watched = new Proxy(value, {
        apply(target, self: unknown, args: unknown[]): unknown {
          const run = (): unknown => Reflect.apply(target, original(self), args.map(original));
          // A cache can spare the calls that are made inside another, so they are left out.
          if (isInCall || seen.length >= MAX_CALLS) return run();
          isInCall = true;
          try {
            // A returned function of no arguments is how an effect or an iterator is written.
            return note(name, args, run, isCleanValue && !(isResult && args.length === 0));
          } finally {
            isInCall = false;
          }
        },
      });
      if (isCleanValue) clean.add(watched);
    } else {
      if (depth >= MAX_DEPTH || isOpaque(value)) return value;
      const isList = Array.isArray(value);
      if ((isList ? value : Object.keys(value)).length > MAX_WIDTH) return value;
      const parts = Object.entries(value).map(([key, part]): [string, unknown] => [
        key,
        watch(part, isList ? `${name}[${key}]` : `${name}.${key}`, isCleanValue, isResult, depth + 1),
      ]);
      if (parts.every(([key, part]) => Object.is(part, Reflect.get(value, key)))) return value;
      watched = Object.assign(isList ? [] : {}, Object.fromEntries(parts));
    }
    originals.set(watched, value);
    return watched;
  }

  return {
    exports: Object.fromEntries(
      Object.entries(answer).map(([name, value]) => [name, watch(value, name, isPure !== undefined, false)]),
    ),
    take() {
      const taken = seen;
      seen = [];
      return taken;
    },
  };
}
