const MAX_NAME_LENGTH = 200;

/** One line of visible text. Marks that reverse the direction of writing could disguise a name. */
export const tidyName = (name: string): string =>
  name
    .slice(0, MAX_NAME_LENGTH)
    .normalize()
    .replaceAll(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replaceAll(/[\s\p{Cc}]+/gu, " ")
    .trim();

/** For a file with no name in it. */
export const nameFromFile = (fileName: string): string =>
  tidyName(fileName.replace(/(\.lawful)?\.json$/i, "")) || "No name";

/** `name`, or if that is taken the first free one of "name (2)", "name (3)" and so on. It is then taken. */
export function claimLabel(name: string, taken: Set<string>): string {
  let label = name;
  for (let count = 2; taken.has(label.toLowerCase()); count++) label = `${name} (${count})`;
  taken.add(label.toLowerCase());
  return label;
}
