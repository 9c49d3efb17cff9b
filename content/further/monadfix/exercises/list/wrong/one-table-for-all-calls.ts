/** The item at an index that is known to be in range. */
function at<A>(items: readonly A[], index: number): A {
  for (const item of items.slice(index, index + 1)) return item;
  throw new RangeError(`there is no item ${index}`);
}

const cells: unknown[] = [];

export function mfix<A>(f: (self: () => A) => readonly A[]): readonly A[] {
  const { length } = f(() => {
    throw new Error("too early");
  });
  return Array.from({ length }, (_, index) => {
    const item = at(
      f(() => cells[index] as A),
      index,
    );
    cells[index] = item;
    return item;
  });
}
