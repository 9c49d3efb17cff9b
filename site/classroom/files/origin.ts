import { timeIn } from "./dates.ts";

export type Platform = "Moodle" | "Canvas" | "Blackboard" | "Brightspace";

/** What a platform wrote into a file's path. Unlike what is in the file, the learner did not choose it. */
export interface Origin {
  readonly platform: Platform;
  readonly id: string;
  /** Empty under blind marking, and where the platform gives none. */
  readonly name: string;
  /** The same for all files of one submitter, and for nobody else's. */
  readonly submitter: string;
  /** What the platform calls the submitter while it hides their name. */
  readonly alias?: string | undefined;
  readonly isLate?: boolean;
  readonly time?: number | undefined;
  /** Larger for a file that was uploaded later. */
  readonly serial?: number;
  /** How a file's path must start for the platform to take it back as feedback. */
  readonly returnPrefix: string;
}

/** Moodle's word for a learner whose name is hidden, which also starts each id in its worksheet. */
export const PARTICIPANT =
  /^(participante?|teilnehmer.{0,3}in|teilnehmer|teilnehmende.?r?|partecipante|deelnemer|uczestnik|deltagare|deltager|deltaker|osallistuja|účastník|katılımcı|участник|учасник|参加者|参与者)\s*\d*$/iu;

function moodle(part: string): Origin | undefined {
  const [, name, id] = /^(.*?)_(\d+)_assignsubmission_/.exec(part) ?? [];
  if (name === undefined || !id) return undefined;
  const isHidden = PARTICIPANT.test(name);
  return {
    platform: "Moodle",
    id,
    name: isHidden ? "" : name,
    alias: isHidden ? `${name.replace(/\s*\d*$/, "")} ${id}` : undefined,
    submitter: `Moodle ${id}`,
    returnPrefix: `${name}_${id}_assignsubmission_file_`,
  };
}

function canvas(part: string): Origin | undefined {
  const hidden = /^(LATE_)?anon_(?:(LATE)_)?([A-Za-z\d]+)_(?:(\d+)_.|(?:text|link)\.html$)/.exec(part);
  if (hidden) {
    const [, before, after, id = "", serial] = hidden;
    return {
      platform: "Canvas",
      id: `anon_${id}`,
      name: "",
      submitter: `Canvas anon_${id}`,
      isLate: Boolean(before ?? after),
      serial: Number(serial ?? 0),
      returnPrefix: `${before ?? ""}anon_${id}_${serial ?? 0}_`,
    };
  }
  const [, name = "", late, id, serial] =
    /^([\p{L}\p{M}\p{N}'’_-]*?)_(LATE_|late_)?(\d+)_(?:(\d+)_.|(?:text|link)\.html$)/u.exec(part) ?? [];
  if (!id) return undefined;
  return {
    platform: "Canvas",
    id,
    name,
    submitter: `Canvas ${id}`,
    isLate: Boolean(late),
    serial: Number(serial ?? 0),
    returnPrefix: `${name}_${late ?? ""}${id}_${serial ?? 0}_`,
  };
}

const ATTEMPT =
  /^(.+?)_(?:attempt|versuch|tentative|intento|tentativa|tentativo|poging)_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)/i;

/** Both the assignment's title and a username may hold underscores, so the longest username that is known wins. */
function blackboard(part: string, isKnown: KnownIds): Origin | undefined {
  const [prefix, front = "", day, ...clock] = ATTEMPT.exec(part) ?? [];
  const words = front.split("_");
  const endings = words.slice(1).map((_, n) => words.slice(n + 1).join("_"));
  const id = endings.find((ending) => isKnown("Blackboard", ending)) ?? endings.at(-1);
  if (!prefix || !id) return undefined;
  return {
    platform: "Blackboard",
    id,
    name: "",
    // With the title, since the guess at where the username starts could make two people one.
    submitter: `Blackboard ${isKnown("Blackboard", id) ? id.toLowerCase() : front}`,
    time: new Date(`${day}T${clock.join(":")}`).getTime() || undefined,
    returnPrefix: `${prefix}_`,
  };
}

/** Some sites have the institution's own id before the name, and that is the one in the export. */
function brightspace(part: string): Origin | undefined {
  const [prefix, id, ownId, name = "", date = ""] =
    /^(\d+)-\d+ - (?:(\w*\d\w*) - )?(.+?) ?- ((?:(?! - ).)*\d{4}(?:(?! - ).)*)(?= - |$)/.exec(part) ?? [];
  if (!prefix || !id) return undefined;
  return {
    platform: "Brightspace",
    id: ownId ?? id,
    name,
    submitter: `Brightspace ${id} ${name}`,
    time: timeIn(date),
    returnPrefix: `${prefix}/`,
  };
}

type KnownIds = (platform: Platform, id: string) => boolean;

/** The outermost part of the path that a platform wrote. What lies inside that is the learner's own naming. */
export function originOf(path: string, isKnown: KnownIds = () => false): Origin | undefined {
  const parts = path.split("/");
  for (const [index, part] of parts.entries()) {
    const isLast = index === parts.length - 1;
    const fromCanvas = isLast || /\.zip$/i.test(part) ? canvas(part) : undefined;
    if (fromCanvas && isKnown("Canvas", fromCanvas.id)) return fromCanvas;
    // Moodle takes the underscores out of a name, so with any there the learner may have written the rest.
    const isPlainlyMoodle = /^[^_]*_\d+_assignsubmission_/.test(part);
    const other = brightspace(part) ?? (isPlainlyMoodle ? moodle(part) : blackboard(part, isKnown));
    const found = other ?? (fromCanvas ? undefined : moodle(part));
    if (found) return found;
    // Canvas's form is loose enough to fit a teacher's own zip, such as cs_101_2030_week1.zip.
    if (fromCanvas && (isLast || index > 0)) return fromCanvas;
  }
  return undefined;
}

/** Blackboard puts one beside each attempt. */
export const isReceipt = (fileName: string): boolean =>
  fileName.replace(ATTEMPT, "").toLowerCase() === ".txt";

/** A receipt's first line is "Name: Ada Okoro (aokoro)", in some language. */
export function readReceipt(text: string): { id: string; name: string } | undefined {
  const [, name, id] = /^[^:\n]{1,30}:\s*(.+?) \(([^()\n]+)\)\s*$/.exec(text.split("\n", 1)[0] ?? "") ?? [];
  return name && id ? { id: id.toLowerCase(), name } : undefined;
}
