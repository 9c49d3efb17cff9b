// What the calls that a generated function received say about the answer.
import type { Evidence } from "../../laws/internal/evidence.ts";

const nameOf = ({ inputs }: Evidence, f: unknown): string | undefined =>
  Object.entries(inputs).find(([, input]) => input === f)?.[0];

/** `map`, `flatMap` and `filter` pass an item, its index and the array, and `reduce` a total before those. */
export function passedAnIndex(found: Evidence): string | undefined {
  const call = found.calls.find(({ args }) => {
    const [item, index, array] = args.slice(-3);
    return (
      Array.isArray(array) && typeof index === "number" && index in array && Object.is(array[index], item)
    );
  });
  if (!call) return undefined;
  // A function that takes three arguments of its own could be given such values by chance.
  if (!found.calls.some(({ f, args }) => f === call.f && args.length === call.args.length - 2))
    return undefined;
  const f = nameOf(found, call.f) ?? "f";
  const cure = call.args.length === 3 ? `(x) => ${f}(x)` : `(total, x) => ${f}(total, x)`;
  return `\`${f}\` was also given an index and the whole array, as methods such as \`map\`, \`flatMap\` and \`reduce\` do. Pass the method \`${cure}\`, and not \`${f}\` itself.`;
}

export function neverCalled(found: Evidence): string | undefined {
  const { calls, callsByExpected } = found;
  const byGot = calls.slice(callsByExpected);
  const unused = calls
    .slice(0, callsByExpected)
    .find(({ f }) => nameOf(found, f) && !byGot.some((call) => call.f === f));
  const f = unused && nameOf(found, unused.f);
  return (
    f &&
    `\`${f}\` was never called on the way to \`got\`, and \`expected\` uses it. Find where your code should use it.`
  );
}
