import * as C from "lawful/csv";

export const pence: C.FieldCodec<number> = {
  parseField: (field) => {
    const [pounds = "", pennies = ""] = field.split(".");
    return /^\d+$/.test(pounds) && /^\d\d$/.test(pennies)
      ? C.Parser.pure(Number(pounds + pennies))
      : C.Parser.fail("expected a price such as 12.50");
  },
  toField: (amount) =>
    `${Math.floor(amount / 100)}.${String(amount % 100).padStart(2, "0")}`,
};
