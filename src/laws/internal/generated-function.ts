import { type NonEmpty, show } from "../../core/index.ts";
import { describeFunction } from "../../core/internal/inspect.ts";

/** One call that a generated function received. */
export interface GeneratedCall {
  readonly f: unknown;
  readonly args: readonly unknown[];
  /** The arguments as text, which is all that the result depends on. */
  readonly key: string;
  readonly result: unknown;
}

/** Kept only while a counterexample is being explained. */
let recording: { readonly inputs: object; readonly calls: GeneratedCall[] } | undefined;
let hashing = false;

/** Within `action`, a generated function prints as the calls that it received, under its name in `inputs`. */
export function withCallsRecorded<A>(inputs: object, action: (calls: readonly GeneratedCall[]) => A): A {
  const outer = recording;
  recording = { inputs, calls: [] };
  try {
    return action(recording.calls);
  } finally {
    recording = outer;
  }
}

/** One call of `f` for each list of arguments that it was given. */
export const tableOf = (f: unknown, calls: readonly GeneratedCall[]): readonly GeneratedCall[] => [
  ...new Map(calls.filter((call) => call.f === f).map((call) => [call.key, call])).values(),
];

/** Equal arguments must give equal keys, so a function's calls so far and the sign of 0 are left out. */
function keyOf(args: readonly unknown[]): string {
  const outer = hashing;
  hashing = true;
  try {
    return args
      .map(show)
      .join(", ")
      .replaceAll(/-0(?![.\d])/g, "0")
      .replaceAll(/\[function[^\]]*\]/g, "[function]");
  } finally {
    hashing = outer;
  }
}

/** FNV-1a, with its high bits folded in because its low bits follow the input too closely. */
function hash(text: string, salt: number): number {
  let state = 0x811c9dc5 ^ salt;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return (state ^ (state >>> 15)) >>> 0;
}

/** A pure function that picks one of `results` by hashing all its arguments. */
export function generatedFunction<B>(results: NonEmpty<B>, salt: number): (...args: readonly unknown[]) => B {
  const f = (...args: readonly unknown[]): B => {
    const key = keyOf(args);
    // The index is in range; `?? results[0]` would wrongly replace a result that is null or undefined.
    const result = results[hash(key, salt) % results.length] as B;
    recording?.calls.push({ f, args, key, result });
    return result;
  };

  function describe(): string {
    if (hashing) return "[function]";
    if (results.length === 1) return `() => ${show(results[0])}`;
    if (!recording) return "[function]";
    const name = Object.entries(recording.inputs).find(([, input]) => input === f)?.[0];
    const cases = tableOf(f, recording.calls).map(({ args, key, result }) =>
      name
        ? `${name}(${key}) = ${show(result)}`
        : `${args.length === 1 ? key : `(${key})`} gives ${show(result)}`,
    );
    const text = `a function ${cases.length > 0 ? `where ${cases.join(" and ")}` : "that was never called"}`;
    return name ? text : `(${text})`;
  }

  return Object.defineProperty(f, describeFunction, { value: describe });
}
