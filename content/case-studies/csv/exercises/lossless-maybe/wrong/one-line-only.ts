import { Just, type Maybe, Nothing } from "lawful";
import * as C from "lawful/csv";

export const lossless = <A>(F: C.FieldCodec<A>): C.FieldCodec<Maybe<A>> => ({
  parseField: (field) => {
    if (field === "") return C.Parser.pure(Nothing);
    return C.Parser.fmap(
      Just,
      F.parseField(/^~(.*)/.exec(field)?.[1] ?? field),
    );
  },
  toField: (ma) => {
    if (ma.tag === "Nothing") return "";
    const text = F.toField(ma.value);
    return text === "" || text.startsWith("~") ? `~${text}` : text;
  },
});
