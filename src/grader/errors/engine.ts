// What JavaScript itself throws, in the wordings of Chromium, Firefox and Safari.
import { withSourceNames } from "./names.ts";
import type { Origin } from "./stack.ts";

export interface Wording {
  /** Left out where the engine's own words will do. */
  readonly message?: string;
  readonly advice?: string;
}

export const FROZEN =
  /read[- ]?only property|is read-only|not extensible|(cannot|unable to) delete|can't be deleted|non-writable/i;

/** Errors whose words name nothing in the library, wherever they were thrown. */
const anywhere: readonly (readonly [RegExp, string])[] = [
  [
    /call stack size|too much recursion/i,
    "The calls went too deep. Look for a recursion that never reaches its base case, or use a loop.",
  ],
  [
    /invalid string length|allocation (failed|size overflow)|out of memory/i,
    "The code asked for more memory than there is. Look for something that grows without end.",
  ],

  [
    /reduce of empty array/i,
    "An empty array has no first item to start from. Give `reduce` a starting value as its second argument.",
  ],
  [/constant variable|assignment to const/, "A `const` cannot be given a new value. Declare it with `let`."],
];

const first = (message: string, ...patterns: RegExp[]): string | undefined =>
  patterns.map((pattern) => pattern.exec(message)?.[1]).find((found) => found !== undefined);

/** An expression from a message as it was written, unless the engine or the compiler made it up. */
function written(expression: string): string | undefined {
  // Safari quotes a call's arguments, where the others put dots.
  const text = withSourceNames(expression).replaceAll(/\([^()]*\)/g, "(...)");
  return /^[\w$.]+(\(\.\.\.\)[\w$.]*)*$/.test(text) && !/^_|void/.test(text) ? text : undefined;
}

const MISSING =
  "A function with no `return` gives `undefined`, and so does a missing field, item or argument.";

function notCallable(name: string | undefined): Wording {
  const [, owner, member] = /^(.+)\.([\w$]+)$/.exec(name ?? "") ?? [];
  const advice = name?.endsWith(")")
    ? `The result of \`${name}\` is called in its turn. Make that call return a function, or do not call its result.`
    : owner
      ? `\`${owner}\` has no function called \`${member}\`. Print \`${owner}\` with \`console.log\` to see what it has.`
      : "Only a function can be called. Print the value with `console.log` to see what it is.";
  return { message: `${name ?? "What is called here"} is not a function`, advice };
}

function inOwnCode(message: string): Wording | undefined {
  const unknown = first(message, /^(\S+) is not defined/, /^Can't find variable: (\S+)/);
  if (unknown === "_") {
    return { message: "The code reached a hole, _", advice: "Put an expression in place of the `_`." };
  }
  if (unknown) {
    const advice = `Nothing here is called \`${unknown}\`. Check its spelling, and define it or import it.`;
    return { message: `${unknown} is not defined`, advice };
  }
  if (/before initialization|uninitialized variable/.test(message)) {
    const name = /'([\w$]+)'/.exec(message)?.[1] ?? "A name";
    return {
      message: `${name} is used before it has a value`,
      advice:
        "Move its definition up. If it refers to itself, put that use inside a function, as in `() => …`; a parser needs `defer(() => …)`.",
    };
  }
  if (/not iterable|requires \.\.\.iterable|Symbol\.iterator/.test(message)) {
    const name = written(first(message, /^(\S+) is not iterable/) ?? "");
    return {
      message: `${name ?? "A value here"} cannot be gone through item by item`,
      advice: message.startsWith("yield*")
        ? "In a `Do` block, an action is run with `yield* $(action)`."
        : "`...`, `for…of`, `[a, b] =` and `yield*` need an array or the like. Print the value with `console.log` to see what it is.",
    };
  }
  const called = first(message, /^(.+?) is not a function/s);
  if (called) return notCallable(written(called));
  const built = first(message, /^(.+?) is not a constructor/s);
  if (built) {
    return { message: `${written(built) ?? "This"} is not a class`, advice: "Leave out the `new`." };
  }
  if (
    !/(undefined|null)\b|destructure/.test(message) ||
    !/propert|is (undefined|null)|not an object|destructure/.test(message)
  ) {
    return undefined;
  }
  const field = first(message, /(?:reading|property) ['"](.*?)['"]/, /\.([\w$]+)'\)$/);
  // An exported function is compiled to `exports.f.call(…)`.
  if (field === "call") return notCallable(undefined);
  const nothing = /\bnull\b/.test(message) && !/undefined/.test(message) ? "null" : "undefined";
  return {
    message: `Cannot read ${field ? `"${field}"` : "a field"} of ${nothing}`,
    advice: `Find where that \`${nothing}\` came from.${nothing === "null" ? "" : ` ${MISSING}`}`,
  };
}

/** What the library throws on purpose is in whole sentences, and no engine's message of these kinds is. */
const isAccident = ({ name, message }: Error): boolean =>
  /^(Type|Reference)Error$/.test(name) &&
  /[^.?]$|before initialization|uninitialized|is not a function/.test(message);

function inOtherCode(message: string, origin: Origin, hasLine: boolean): Wording {
  const called = first(message, /^(.+?) is not a function/s);
  const result = origin === "check" && written(called ?? "");
  if (result && /^[\w$.]+\(\.\.\.\)$/.test(result)) {
    const advice = `The check calls the result of \`${result}\`, so that result must be a function.`;
    return { message: `${result} is not a function`, advice };
  }
  const member = /\.([\w$]{3,})$/.exec(withSourceNames(called ?? ""))?.[1];
  const needed = /iterable|Symbol\.iterator/.test(message)
    ? "an array or a pair"
    : member && member in []
      ? "an array"
      : member
        ? `something with a function called ${member}`
        : called && "a function";
  const what = needed
    ? `needed ${needed}, and was given something else`
    : /undefined/.test(message)
      ? "found undefined where it needed a value"
      : "was given a value that it cannot use";
  return {
    message: `The ${hasLine ? "library" : "code that uses yours"} ${what}`,
    advice: hasLine
      ? "Check what this line passes to it: the order of the arguments, which call each belongs in, and what any function among them returns."
      : "Check what your functions return, and what they pass to the library, against the types that are asked for.",
  };
}

/** Plain words for an error that the engine raised, or `undefined` for one that code threw on purpose. */
export function reword(error: Error, origin: Origin, hasLine: boolean): Wording | undefined {
  const message = String(error.message);
  if (!/^(Type|Reference|Range|Internal)Error$/.test(error.name) && !/out of memory/i.test(message))
    return undefined;
  if (FROZEN.test(message)) {
    return {
      message: "The code tries to change a value that is read-only",
      advice:
        "That value is not its own to change. Build a new value instead, as `[...items, item]` and `{ ...record, field }` do.",
    };
  }
  const advice = anywhere.find(([pattern]) => pattern.test(message))?.[1];
  if (advice) return { advice };
  // The library has no unknown names, so this one is the learner's even where a browser gives no stack.
  if (origin === "learner" || /^\S+ is not defined|^Can't find variable/.test(message))
    return inOwnCode(message) ?? (isAccident(error) ? { message: withSourceNames(message) } : undefined);
  return isAccident(error) ? inOtherCode(message, origin, hasLine) : undefined;
}
