import { LazyList } from "lawful";

export function pure<A>(a: A): LazyList<A> {
  return LazyList.iterate((x: A) => x, a);
}
