import type { Call } from "../judgement.ts";
import type { Exports } from "../module.ts";
import { problemFrom } from "../problem.ts";
import { isData, isDictionary, isReference } from "./write.ts";

const MAX_CALLS = 20;
/** Each call up to this many is given a name, as its result may be used in one that is listed. */
const MAX_NAMED = 200;

/** How the values around a call are written. */
export interface Labels {
  /** Whether a value came from the law, the check or the library, and so is not the learner's to watch. */
  readonly isForeign: (value: object) => boolean;
  readonly argument: (value: unknown, callee: string, index: number) => string;
  readonly result: (value: unknown) => string;
}

export interface Recorder {
  /** The answer's exports, with each function watched. */
  readonly exports: Exports;
  /** The export, member or call that a value of the learner's came from. */
  readonly nameOf: (value: unknown) => string | undefined;
  /** The dictionaries whose members have been called. */
  readonly dictionaries: ReadonlySet<object>;
  /** Forgets the calls so far. */
  readonly restart: () => void;
  readonly count: () => number;
  readonly calls: () => { readonly calls: readonly Call[]; readonly omitted: number };
}

/** Watches an answer's functions, and with `followsResults` the functions and dictionaries that they return. */
export function createRecorder(answer: Exports, labels: Labels, followsResults: boolean): Recorder {
  const names = new WeakMap<object, string>();
  const originals = new WeakMap<object, unknown>();
  const dictionaries = new Set<object>();
  /** Calls such as `distinct(E)` that show as the start of a later one, and need no line of their own. */
  const continued = new Set<string>();
  let listed: Call[] = [];
  let count = 0;
  let depth = 0;

  const original = (value: unknown): unknown => (isReference(value) && originals.get(value)) || value;

  function record(call: string, run: () => unknown, member: string): unknown {
    const [index, outer] = [listed.length, depth++];
    const end = (outcome: string, threw: boolean): void => {
      depth = outer;
      listed[index] = { call, outcome, threw, depth: outer };
    };
    listed.length++;
    try {
      const result = run();
      end(labels.result(result), false);
      if (!isReference(result) || isData(result) || names.has(result) || labels.isForeign(result))
        return result;
      return followsResults ? watch(result, call, member, () => continued.add(call)) : result;
    } catch (thrown) {
      end(problemFrom(thrown).message, true);
      throw thrown;
    }
  }

  function watch(value: unknown, name: string, member: string, onUse?: () => void): unknown {
    if (!isReference(value)) return value;
    let watched = value;
    if (typeof value === "function") {
      watched = new Proxy(value, {
        apply(target, self: unknown, args: unknown[]): unknown {
          // The learner's code is handed its own values back, in case it compares them.
          const run = (): unknown => Reflect.apply(target, original(self), args.map(original));
          if (count++ >= MAX_NAMED) return run();
          onUse?.();
          const written = args.map((arg, index) => labels.argument(arg, member, index));
          return record(`${name}(${written.join(", ")})`, run, member);
        },
      });
    } else if (isDictionary(value)) {
      const use = (): void => {
        onUse?.();
        dictionaries.add(watched);
      };
      // A copy, since a Proxy may not stand in for the members of a frozen object.
      watched = Object.fromEntries(
        Object.entries(value).map(([key, part]) => [
          key,
          typeof part === "function" ? watch(part, `${name}.${key}`, key, use) : part,
        ]),
      );
    }
    names.set(watched, name);
    originals.set(watched, value);
    return watched;
  }

  return {
    exports: Object.fromEntries(
      Object.entries(answer).map(([name, value]) => [name, watch(value, name, name)]),
    ),
    nameOf: (value) => (isReference(value) ? names.get(value) : undefined),
    dictionaries,
    restart() {
      listed = [];
      count = 0;
    },
    count: () => count,
    calls() {
      const whole = listed.filter(({ call, threw }) => threw || !continued.has(call));
      const calls = whole.slice(0, MAX_CALLS);
      return { calls, omitted: whole.length - calls.length + count - listed.length };
    },
  };
}
