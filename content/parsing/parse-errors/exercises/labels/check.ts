import { Just, Nothing } from "lawful";
import { type Gen, gen, type Law, law } from "lawful/laws";
import * as P from "lawful/parser";
import { joined } from "../../shared.ts";

export interface Answer {
  readonly setting: P.Parser<{
    readonly name: string;
    readonly value: number | string;
  }>;
}

const name = gen.elements(["a", "cache", "retries"]);
const gap = gen.elements(["", " ", " \t"]);
const junk = gen.elements(["?", "", "!x"]);
const equalsSign = gen.tuple(gap, gap).map((gaps) => gaps.join("="));

export default ({ setting }: Answer): readonly Law[] => {
  function expecting(text: string): readonly string[] | string {
    const result = P.parse(setting, "", text);
    if (result.tag === "Right") return "no error";
    const { error } = result.value.errors[0];
    return error.tag === "TrivialError"
      ? error.expected.map(P.showErrorItem)
      : P.parseErrorTextPretty(error);
  }

  const expects = (where: string, text: Gen<string>, item: string) =>
    law({
      name: where,
      statement: `the error for text should expect ${item} and nothing else`,
      inputs: { text },
      got: ({ text }) => expecting(text),
      expected: () => [item],
    });

  return [
    expects("At the start", junk, "setting name"),
    expects("After the name", joined(name, gap, junk), "'='"),
    expects("After the equals sign", joined(name, equalsSign, junk), "value"),
    law({
      name: "It still reads settings",
      statement: "setting should read name + sign + value",
      inputs: {
        name,
        sign: equalsSign,
        value: gen.elements<number | string>([0, 42, "on", "off"]),
      },
      got: ({ name, sign, value }) =>
        P.parseMaybe(setting, `${name}${sign}${value}`),
      expected: ({ name, value }) => Just({ name, value }),
    }),
    law({
      name: "It accepts nothing new",
      statement: "parseMaybe(setting, text) should still fail",
      inputs: {
        text: gen.elements([
          "cache=maybe",
          "Cache=on",
          "a1=2",
          "cache\n=on",
          "cache=\non",
          " a=1",
          "a=1 ",
        ]),
      },
      got: ({ text }) => P.parseMaybe(setting, text),
      expected: () => Nothing,
    }),
  ];
};
