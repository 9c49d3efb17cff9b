import { applicative, type Kind } from "lawful";

/** Values that are only a record of the calls that made them. */
export interface ShapeKind extends Kind {
  readonly type: string;
}

export const Shape = applicative<ShapeKind>({
  pure: () => "pure(…)",
  fmap: (_, fa) => `fmap(…, ${fa})`,
  ap: (ff, fa) => `ap(${ff}, ${fa})`,
});
