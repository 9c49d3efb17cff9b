import * as C from "lawful/csv";

export const pence: C.FieldCodec<number> = {
  parseField: (field) =>
    /^\d+\.\w\w$/.test(field)
      ? C.Parser.pure(Number(field.replace(".", "")))
      : C.Parser.fail("expected a price such as 12.50"),
  toField: (amount) =>
    `${Math.floor(amount / 100)}.${String(amount % 100).padStart(2, "0")}`,
};
