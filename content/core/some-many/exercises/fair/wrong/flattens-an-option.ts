import { LazyList, type NonEmpty } from "lawful";

export function sequences<A>(options: NonEmpty<A>): LazyList<readonly A[]> {
  const v = LazyList.from(options);
  const results: LazyList<readonly A[]> = LazyList.cons<readonly A[]>([], () =>
    LazyList.liftA2((before, a) => before.concat(a), results, v),
  );
  return results;
}
