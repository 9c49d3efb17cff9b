import { Left, Right } from "lawful";
import * as O from "lawful/options";

type Size = { readonly width: number; readonly height: number };

const dimensions = O.eitherReader<Size>((text) => {
  const match = /^(\d+)x(\d+)$/.exec(text);
  const [width, height] = [Number(match?.[1]), Number(match?.[2])];
  return match && match[1] !== "0" && match[2] !== "0"
    ? Right({ width, height })
    : Left("expected WIDTHxHEIGHT");
});

export const size: O.Parser<Size> = O.option(dimensions, { long: "size" });
