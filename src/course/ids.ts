const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

export const NAME_RULE = "each a letter followed by lower-case letters, digits and single hyphens";

/** The halves of an id such as `functor/maybe`, or of a path such as `core/functor`, if it is well formed. */
export function twoNames(path: string): readonly [string, string] | undefined {
  const [outer = "", inner = "", ...rest] = path.split("/");
  return NAME.test(outer) && NAME.test(inner) && rest.length === 0 ? [outer, inner] : undefined;
}
