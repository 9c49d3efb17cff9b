// Where exercises are on the site. Pages and the `lawful` command use this too, so it imports nothing.

/** What `/course.json` holds. */
export interface Outline {
  readonly chapters: readonly {
    readonly slug: string;
    readonly title: string;
    readonly url: string;
    readonly exercises: readonly string[];
  }[];
}

export const ANCHOR_PREFIX = "exercise-";

/**
 * The anchor that an exercise has, or would have, in a chapter. Away from the chapter that its id names, it
 * spells out the whole id, because another exercise there may have the same name. No name has `--` in it.
 */
export const exerciseAnchor = (slug: string, id: string): string =>
  ANCHOR_PREFIX + (id.startsWith(`${slug}/`) ? id.slice(slug.length + 1) : id.replace("/", "--"));

/** Where the exercise is now that had this anchor in this chapter, however often it has moved since. */
export function forwardingAddress({ chapters }: Outline, slug: string, anchor: string): string | undefined {
  const places = chapters.flatMap((chapter) => chapter.exercises.map((id) => ({ chapter, id })));
  const at = (wanted: string): (typeof places)[number] | undefined =>
    places.find(({ id }) => exerciseAnchor(slug, id) === wanted);
  // An exercise's heading has an anchor too.
  const place = at(anchor) ?? at(anchor.replace(/-title$/, ""));
  if (!place || place.chapter.slug === slug) return undefined;
  return `${place.chapter.url}#${exerciseAnchor(place.chapter.slug, place.id)}`;
}
