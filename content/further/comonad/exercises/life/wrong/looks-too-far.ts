import { type Store, storeComonad } from "lawful";

type Cell = readonly [x: number, y: number];
type World = Store<Cell, boolean>;

export function rule({ peek, pos }: World): boolean {
  const [x, y] = pos;
  let alive = 0;
  for (let i = x - 1; i <= x + 2; i++)
    for (let j = y - 1; j <= y + 2; j++)
      if ((i !== x || j !== y) && peek([i, j])) alive++;
  return alive === 3 || (alive === 2 && peek(pos));
}

export const tick = (world: World): World =>
  storeComonad<Cell>().extend(rule, world);
