import { sameAnswers } from "../hand-ins.ts";
import type { Person } from "../roster/roster.ts";
import { answersAny, type Choice } from "./attempts.ts";
import type { Attempt } from "./claims.ts";
import { tidyName } from "./names.ts";
import type { Ground } from "./placing.ts";
import type { Speller } from "./spelling.ts";

/** Something that the teacher should know about a row. */
export interface Note {
  readonly text: string;
  /** The file that it is about, if any. */
  readonly path?: string;
  /** Only a fact, a reason to look, or a reason that the mark may be wrong, which is repeated at each download. */
  readonly weight: "fact" | "look" | "doubt";
}

const MAX_IDS_SHOWN = 30;

export interface Naming {
  /** Whom the row is for. Empty under blind marking. */
  readonly name: string;
  readonly platformName: string;
  readonly person: Person | undefined;
  readonly ground: Ground | undefined;
}

export function nameNotes(
  { handIn, path, origin }: Attempt,
  { name, platformName, person, ground }: Naming,
  people: readonly Person[],
  speller: Speller,
): Note[] {
  const notes: Note[] = [];
  const typed = handIn.name;
  if (ground === "choice" || ground === "earlier choice") {
    const text =
      ground === "choice" ? "You placed it here." : "It is placed as you chose for an earlier file.";
    return [{ path, text, weight: "fact" }];
  }
  if (name && typed && typed !== name) {
    const others = speller.matches(typed, people);
    if (!speller.agree(typed, name) || (person && others.length > 0 && !others.includes(person))) {
      const text = `The name typed in it, “${typed}”, is not the submitter’s. It counts for ${name}.`;
      notes.push({ path, text, weight: "look" });
    }
  }
  if (origin && ground === "id" && name && platformName && !speller.agree(platformName, name)) {
    const text = `${origin.platform} calls the submitter “${platformName}”, but its id, ${origin.id}, is that of ${name}.`;
    notes.push({ path, text, weight: "doubt" });
  }
  if (origin && ground === "typed name") {
    const text = `Nothing that ${origin.platform} gives is on the roster, so it was placed by the name typed in it.`;
    notes.push({ path, text, weight: "look" });
  }
  if (!origin && !typed)
    notes.push({ path, text: `It has no name in it, so it is listed as “${name}”.`, weight: "fact" });
  return notes;
}

export function contentNotes(
  attempt: Attempt,
  exercises: readonly string[],
  known: ReadonlySet<string>,
): Note[] {
  const { handIn, path } = attempt;
  const notes: Note[] = [];
  if (!answersAny(attempt, exercises)) {
    const title = tidyName(handIn.assignment?.title ?? "");
    const why =
      handIn.answers.size === 0 ? "It has no answers at all." : "It is probably for another assignment.";
    const text = `It answers none of the chosen exercises. ${why}${title && ` It was handed in for “${title}”.`}`;
    notes.push({ path, text, weight: "doubt" });
  }
  const unknown = [...handIn.answers.keys()].filter((id) => !known.has(id));
  if (unknown.length > 0) {
    const more = unknown.length > MAX_IDS_SHOWN ? ` and ${unknown.length - MAX_IDS_SHOWN} more` : "";
    const shown = unknown.slice(0, MAX_IDS_SHOWN).map(tidyName).join(", ");
    const text = `It answers exercises unknown to this build of the course, which cannot be graded here: ${shown}${more}.`;
    notes.push({ path, text, weight: "look" });
  }
  return notes;
}

/** Why this attempt counts and not its rivals. */
function rivalNotes(counted: Attempt, { rivals: others, basis }: Choice, speller: Speller): Note[] {
  const { path, handIn, origin } = counted;
  const note = (weight: Note["weight"], text: string): Note[] => [{ path, text, weight }];
  const [first] = others;
  if (!first) return [];
  const count = others.length + 1;
  if (basis === "choice") return note("fact", `You chose this one of ${count} attempts.`);
  const stranger = others.find(
    (other) => other.handIn.name && handIn.name && !speller.agree(other.handIn.name, handIn.name),
  );
  if (stranger)
    return note(
      "doubt",
      `It counts, and not a file with the name “${stranger.handIn.name}” in it. Choose which should.`,
    );
  if (others.every((other) => sameAnswers(other.handIn, handIn)))
    return note("fact", `${first.path} is a duplicate of it: the same name and the same answers.`);
  if (basis === "guess")
    return note(
      "doubt",
      `Nothing says which of ${count} attempts is the latest, so this one, added last, counts. Choose which should.`,
    );
  return origin
    ? note("fact", `It is the latest of ${count} attempts, and counts.`)
    : note(
        "doubt",
        `It is the latest of ${count} files, and counts, but only a typed name says that they are one person’s. Choose which should.`,
      );
}

export function attemptNotes(choice: Choice, speller: Speller): Note[] {
  const { counted, basis, readable, rivals, broken } = choice;
  if (!counted) {
    const text = "This was handed in, but could not be read, so nothing was graded.";
    return broken.slice(0, 1).map(({ path }) => ({ path, text, weight: "doubt" }));
  }
  const notes = rivalNotes(counted, choice, speller);
  if (basis === "choice") return notes;
  for (const other of readable.slice(0, readable.indexOf(counted)).filter((it) => !rivals.includes(it)))
    notes.push({
      path: other.path,
      text: "It answers none of the chosen exercises, so another file counts.",
      weight: "look",
    });
  const [time, serial] = [counted.origin?.time, counted.origin?.serial];
  // Without a time to part them, a PDF or a picture is likelier to be an extra than an attempt.
  const mayBeLater = ({ origin, path }: Attempt): boolean =>
    time && origin?.time
      ? origin.time > time
      : /\.json$/i.test(path) && (origin?.serial ?? 1) > (serial ?? 0);
  if (broken.some(mayBeLater))
    notes.push({
      path: counted.path,
      text: "It counts, but what may be a later attempt could not be read.",
      weight: "doubt",
    });
  return notes;
}
