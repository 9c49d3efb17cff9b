import type * as C from "lawful/csv";
import { gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly pence: C.FieldCodec<number>;
}

const amounts = gen.oneOf([
  gen.intBetween(0, 200),
  gen.intBetween(0, 999_999_999),
]);
const written = (amount: number) => (amount / 100).toFixed(2);

const nearMisses = gen
  .tuple(
    gen.elements(["", "", "", "-", " ", "£", "1,"]),
    gen.elements(["1", "", "07", "25"]),
    gen.elements([".", ".", ".", "", ",", "e"]),
    gen.elements([
      "50",
      "50",
      "",
      "5",
      "500",
      "50p",
      "50 ",
      "50\n",
      "5p",
      "50.0",
    ]),
  )
  .map((parts) => parts.join(""));

const outcome = (result: C.Parser<number>) =>
  result.tag === "Right" ? result.value : "a failure";

export default ({ pence }: Answer): readonly Law[] =>
  [
    law({
      name: "Writing",
      statement: "toField(amount) should be pounds, a full stop and two digits",
      inputs: { amount: amounts },
      got: ({ amount }) => pence.toField(amount),
      expected: ({ amount }) => written(amount),
    }),
    law({
      name: "Reading",
      statement: "parseField(field) should give an exact number of pence",
      inputs: { field: amounts.map(written) },
      got: ({ field }) => outcome(pence.parseField(field)),
      expected: ({ field }) => Math.round(Number(field) * 100),
    }),
    law({
      name: "Prices and nothing else",
      statement: "parseField(field) should succeed just when field is a price",
      inputs: { field: gen.oneOf([gen.constant(""), nearMisses, nearMisses]) },
      got: ({ field }) => outcome(pence.parseField(field)),
      expected: ({ field }) =>
        /^\d+\.\d\d$/.test(field)
          ? Math.round(Number(field) * 100)
          : "a failure",
    }),
  ].map((one) => ({ ...one, check: () => one.check({ tries: 400 }) }));
