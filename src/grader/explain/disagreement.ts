// Where two types differ.
import ts from "typescript";
import type { Scene } from "./scene.ts";
import {
  fieldOf,
  fits,
  itemsOf,
  layerOf,
  plain,
  resultOf,
  sameLayer,
  signatureOf,
  tagOf,
  tagsOf,
} from "./shapes.ts";

export interface Pair {
  readonly needed: ts.Type;
  readonly got: ts.Type;
}

/** The parts of two types that stand in the same place. */
function partners(scene: Scene, { needed, got }: Pair): Pair[] {
  const zip = (ns: readonly (ts.Type | undefined)[], gs: readonly (ts.Type | undefined)[]): Pair[] =>
    gs.flatMap((part, index) => {
      const wanted = ns[index];
      return part && wanted ? [{ needed: plain(wanted), got: plain(part) }] : [];
    });
  const [neededItems, gotItems] = [itemsOf(scene, needed), itemsOf(scene, got)];
  if (neededItems && gotItems)
    return zip(
      gotItems.map((_, index) => neededItems[index] ?? neededItems[0]),
      gotItems,
    );
  if (sameLayer(scene, needed, got))
    return zip(layerOf(scene, needed)?.args ?? [], layerOf(scene, got)?.args ?? []);
  const tag = tagOf(scene, got);
  const shape =
    tag && needed.isUnion() ? needed.types.find((part) => tagsOf(scene, part).includes(tag)) : undefined;
  if (shape) return zip([fieldOf(scene, shape, "value")], [fieldOf(scene, got, "value")]);
  if (signatureOf(needed) && signatureOf(got)) return zip([resultOf(needed)], [resultOf(got)]);
  if (layerOf(scene, needed) || layerOf(scene, got) || !(got.flags & ts.TypeFlags.Object) || needed.isUnion())
    return [];
  const names = needed.flags & ts.TypeFlags.Object ? got.getProperties().map(({ name }) => name) : [];
  return zip(
    names.map((name) => fieldOf(scene, needed, name)),
    names.map((name) => fieldOf(scene, got, name)),
  );
}

/** Two types, then the parts of them that disagree, then the parts of those. */
export function disagreements(scene: Scene, pair: Pair, depth = 0): Pair[] {
  const inner =
    depth < 4 ? partners(scene, pair).find(({ needed, got }) => !fits(scene, got, needed)) : undefined;
  return [pair, ...(inner ? disagreements(scene, inner, depth + 1) : [])];
}
