// An answer and its check share one realm, so the answer must not be able to redefine what the check uses.
import type { Library } from "../../src/grader/module.ts";
import { internals } from "./internals.ts";

const errors = [
  "Error",
  "AggregateError",
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
] as const;

/** The globals of the language, and those that the library or the type checker relies on. Every other is taken away. */
const KEPT = new Set([
  ...errors,
  ...`Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean DataView Date FinalizationRegistry
    Float32Array Float64Array Function Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math
    NaN Number Object Promise Proxy Reflect RegExp Set String Symbol Uint16Array Uint32Array Uint8Array
    Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent
    escape eval globalThis isFinite isNaN parseFloat parseInt undefined unescape
    TextDecoder TextEncoder atob btoa clearInterval clearTimeout console performance queueMicrotask setInterval
    setTimeout structuredClone`.split(/\s+/),
]);

/** Values whose prototypes have no global name. */
const samples = (): unknown[] => [
  [].values(),
  new Map().values(),
  new Set().values(),
  ""[Symbol.iterator](),
  "".matchAll(/./g),
  function* () {},
  async function () {},
  async function* () {},
];

const isReference = (value: unknown): value is object => Object(value) === value;

/** A frozen prototype's property cannot be shadowed by assignment, as in `this.name = …`; a setter allows that. */
function allowShadowing(prototype: object): void {
  for (const [key, { value, writable }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (!writable) continue;
    Object.defineProperty(prototype, key, {
      get: () => value,
      set(this: object, own: unknown) {
        Object.defineProperty(this, key, {
          value: own,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    });
  }
}

const hardened = new WeakSet<object>([globalThis]);

/** Everything not yet hardened that can be reached from `roots` through properties, accessors and prototypes. */
function reachable(roots: readonly unknown[]): Set<object> {
  const found = new Set<object>();
  const add = (value: unknown): void => void (isReference(value) && !hardened.has(value) && found.add(value));
  roots.forEach(add);
  for (const object of found) {
    add(Object.getPrototypeOf(object));
    if (ArrayBuffer.isView(object)) continue;
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      [value, get, set].forEach(add);
    }
  }
  return found;
}

/**
 * fast-check counts a generator's recursion in an object of its own, `{ depth: 0 }`. The ready-made
 * generators do not recurse, so their counts can ignore writes, an answer's among them.
 * tests/site/fast-check-insides.test.ts fails if an upgrade changes that.
 */
function stillDepthCount(object: object): void {
  if (Object.getOwnPropertyDescriptor(object, "depth")?.value === 0 && Reflect.ownKeys(object).length === 1)
    Object.defineProperty(object, "depth", { get: () => 0, set: () => undefined });
}

function harden(objects: Iterable<object>): void {
  for (const object of objects) {
    stillDepthCount(object);
    // A typed array cannot be frozen, and a regular expression writes to its own lastIndex.
    if (ArrayBuffer.isView(object) || object instanceof RegExp) Object.preventExtensions(object);
    else Object.freeze(object);
    hardened.add(object);
  }
}

/** Leaves only KEPT, each for good. Workers, channels and blob addresses could all reach a later answer. */
function pinGlobals(): void {
  const values = new Map([...KEPT].map((name): [string, unknown] => [name, Reflect.get(globalThis, name)]));
  for (let link: object = globalThis; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link))
      if (!KEPT.has(name)) Reflect.deleteProperty(link, name);
  }
  for (const [name, value] of values)
    Object.defineProperty(globalThis, name, { value, writable: false, configurable: false });
}

/** Freezes the language's built-in objects for the rest of this worker's life. */
export function lockDown(): void {
  pinGlobals();
  const objects = reachable([...Array.from(KEPT, (name) => Reflect.get(globalThis, name)), ...samples()]);
  for (const name of ["Object", "Function", ...errors] as const) allowShadowing(globalThis[name].prototype);
  harden(objects);
}

/** Freezes each module as it loads, with all that it is built from. */
export const frozenLibrary = (library: Library): Library =>
  new Map(
    Array.from(library, ([name, load]) => [
      name,
      () => {
        const exports = load();
        // Exports are getters, so a namespace such as `gen` is found only by reading them.
        if (!hardened.has(exports))
          harden(reachable([exports, ...Object.values(exports), ...internals.splice(0)]));
        return exports;
      },
    ]),
  );
