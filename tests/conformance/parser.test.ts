import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type Answer, answers, build, generated, type Grammar } from "../parser/grammar.ts";

type Case = { grammar: Grammar; input: string } & Answer;

test.each([
  ["parser.jsonl", 1769],
  ["parser-extended.jsonl", 1500],
])("every case of %s gives megaparsec's answer", (file, count) => {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
  expect(lines).toHaveLength(count);
  for (const line of lines) {
    const { grammar, input, ...answer }: Case = JSON.parse(line);
    expect(answers(build(grammar), input), line).toEqual([answer, answer]);
    expect(answers(build(grammar, generated), input)[0], `generated: ${line}`).toEqual(answer);
  }
});
