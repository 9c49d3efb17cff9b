import assert from "node:assert/strict";
import { race, report } from "./measure.ts";
import { sample } from "./parser/json.ts";
import { parseJson } from "./parser/lawful.ts";
import { withChevrotain, withParsimmon, withPeggy } from "./parser/peers.ts";

const parsers: Record<string, (text: string) => unknown> = {
  "lawful/parser": (text) => parseJson(text).value,
  "  with generateCode: false": (text) => parseJson(text, { generateCode: false }).value,
  Chevrotain: withChevrotain(),
  Peggy: withPeggy(),
  Parsimmon: withParsimmon(),
  "JSON.parse": JSON.parse,
};

for (const [layout, indent] of [
  ["compact", 0],
  ["indented", 2],
] as const) {
  const text = sample(1_000_000, indent);
  const contenders = Object.entries(parsers).map(([name, parse]) => [name, () => parse(text)] as const);
  for (const [name, run] of contenders)
    assert.deepEqual(run(), JSON.parse(text), `${name} gave another value`);
  report(
    `JSON, ${layout}, ${(text.length / 1e6).toFixed(2)} million characters`,
    race(Object.fromEntries(contenders), { rounds: 41 }),
  );
}

const whole = sample(1_000_000, 2);
const cut = whole.slice(0, -1);
assert.equal(parseJson(cut).tag, "Left");
report(
  "The cost of an error: the indented text without its last character",
  race({ success: () => parseJson(whole), failure: () => parseJson(cut) }, { warmUp: 2, rounds: 7 }),
);
