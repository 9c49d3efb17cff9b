import { Just, type Maybe, Nothing } from "lawful";
import * as C from "lawful/csv";
import { example, type Gen, gen, type Law, law } from "lawful/laws";

export interface Answer {
  readonly lossless: <A>(F: C.FieldCodec<A>) => C.FieldCodec<Maybe<A>>;
}

const textOf = (characters: readonly [string, ...string[]]) =>
  gen.list(gen.elements(characters), 3).map((all) => all.join(""));
const texts = textOf(["a", "0", "~", " ", "\\", "'", '"', "-", "_", "!", "\n"]);
const ordinary = gen
  .tuple(gen.elements(["a", "Z", "0", "7", "é"]), texts)
  .map((parts) => parts.join(""));

const roundTrip = <A>(name: string, F: C.FieldCodec<A>, values: Gen<A>) =>
  law({
    name: `Round trip of ${name}`,
    statement: "parseField(toField(a)) should equal pure(a)",
    inputs: { a: values },
    got: ({ a }) => F.parseField(F.toField(a)),
    expected: ({ a }) => C.Parser.pure(a),
  });

export default ({ lossless }: Answer): readonly Law[] => {
  const strings = lossless(C.string);
  // Whatever spelling the answer picks is itself a string to be written.
  const spellings = gen.tuple(texts, gen.intBetween(0, 4)).map(([text, n]) => {
    for (let i = 0; i < n; i++) text = strings.toField(Just(text));
    return Just(text);
  });
  return [
    example(
      "lossless(C.string).toField(Nothing)",
      () => strings.toField(Nothing),
      "",
    ),
    law({
      name: "Ordinary text is left alone",
      statement: "lossless(C.string) should write Just(text) as text",
      inputs: { text: ordinary },
      got: ({ text }) => strings.toField(Just(text)),
      expected: ({ text }) => text,
    }),
    roundTrip("lossless(C.string)", strings, gen.maybe(texts)),
    roundTrip("lossless(C.string), on its own spellings", strings, spellings),
    roundTrip(
      'lossless(C.string), on text that starts as Just("") is written',
      strings,
      texts.map((text) => Just(strings.toField(Just("")) + text)),
    ),
    roundTrip(
      "lossless(lossless(C.int))",
      lossless(lossless(C.int)),
      gen.maybe(gen.maybe(gen.int)),
    ),
    law({
      name: "Failures are passed on",
      statement: "lossless(C.int) should refuse field just when C.int does",
      inputs: { field: ordinary },
      got: ({ field }) => lossless(C.int).parseField(field).tag,
      expected: ({ field }) => C.int.parseField(field).tag,
    }),
  ];
};
