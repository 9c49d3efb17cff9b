import { Do, State } from "lawful";

type Book = {
  readonly footers: readonly (() => string)[];
  readonly last: number;
};

const Pages = State<number>();
const turnPage = Pages.state((n) => [n + 1, n + 1]);

export const paginate = (titles: readonly string[]): State<number, Book> => {
  let last = 0;
  return Do(Pages, function* ($) {
    const footers: (() => string)[] = [];
    for (const title of titles) {
      const page = yield* $(turnPage);
      footers.push(() => `${title}: ${page} of ${last}`);
    }
    last = yield* $(Pages.get);
    return { footers, last };
  });
};
