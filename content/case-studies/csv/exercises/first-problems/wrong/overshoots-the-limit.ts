import * as C from "lawful/csv";

const item = C.tuple(C.string, C.int);

export function firstProblems(
  pieces: Iterable<string>,
  limit: number,
): readonly number[] {
  const lines: number[] = [];
  const note = ({ records }: C.Decoder<unknown>) => {
    for (const row of records) {
      if (row.tag === "Left") lines.push(row.value.position.line);
    }
  };
  let decoder = C.Incremental.decode(item, "NoHeader", "");
  for (const piece of pieces) {
    const next = decoder.feed(piece);
    note(next);
    if (next.tag === "Fail") lines.push(next.error.position.line);
    if (next.tag !== "Many" || lines.length === limit)
      return lines.slice(0, limit);
    decoder = next;
  }
  const last = decoder.end();
  note(last);
  if (last.tag === "Fail") lines.push(last.error.position.line);
  return lines.slice(0, limit);
}
