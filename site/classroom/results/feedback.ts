import { strToU8, zipSync } from "fflate";
import { MAX_CODE_LENGTH } from "../../../src/grader/limits.ts";
import { type Mark, lawName, type Task } from "../marks.ts";
import { claimLabel } from "../people/names.ts";
import type { Row } from "../people/register.ts";
import { usualKey, WHOLE } from "../sitting/sitting.ts";
import { figure, fullMarks, hasMark, overrideOf, pointsFor, type Sheet, totalOf, worthOf } from "./sheet.ts";

const STYLE = `:root { color-scheme: light dark; }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h2 { margin-top: 2rem; font-size: 1.15rem; }
pre, blockquote { margin: 0.75rem 0; padding: 0.5rem 0.75rem; white-space: pre-wrap; }
pre { border: 1px solid #8886; font-size: 0.85rem; }
blockquote { border-inline-start: 3px solid #12887d; }`;

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const escaped = (text: string): string => text.replaceAll(/[&<>]/g, (sign) => ESCAPES[sign] ?? sign);
const tag = (name: string, text: string | undefined): string =>
  text ? `<${name}>${escaped(text)}</${name}>\n` : "";

/** The grader's own sentences have code between backticks. */
const prose = (text: string | undefined): string =>
  tag("p", text).replaceAll(/`([^`]+)`/g, "<code>$1</code>");

const markIn = ({ markOf }: Sheet, { handIn }: Row, { id }: Task): Mark | undefined =>
  markOf(handIn?.answers.get(id));

function verdictText(sheet: Sheet, row: Row, task: Task): string {
  const mark = markIn(sheet, row, task);
  const verdict = !mark ? "no answer" : mark.solved ? "solved" : "not solved";
  const by = overrideOf(sheet, row, task.id)?.share === undefined ? "" : ", set by your teacher";
  return `${task.title}: ${verdict} (${figure(pointsFor(sheet, row, task))} of ${figure(worthOf(sheet, task))}${by})`;
}

function totalText(sheet: Sheet, row: Row): string {
  if (!hasMark(sheet, row)) return "No mark: no answers to these exercises were found.";
  const by = overrideOf(sheet, row, WHOLE)?.share === undefined ? "" : ", set by your teacher";
  return `Points: ${figure(totalOf(sheet, row))} of ${figure(fullMarks(sheet))}${by}.`;
}

/** For a platform's feedback column, which holds HTML. It starts with our own words, so it is never a formula. */
export function feedbackCell(sheet: Sheet, row: Row): string {
  const lines = sheet.tasks.map((task) => {
    const mark = markIn(sheet, row, task);
    const faults = [
      ...(mark?.typeProblems.length ? ["It has type errors."] : []),
      ...(mark?.problem ? ["It did not run to the end."] : []),
      ...(mark?.broken.length ? [`It breaks: ${[...new Set(mark.broken.map(lawName))].join(", ")}.`] : []),
    ];
    return [`${verdictText(sheet, row, task)}.`, ...faults, overrideOf(sheet, row, task.id)?.comment ?? ""]
      .join(" ")
      .trim();
  });
  const all = [totalText(sheet, row), overrideOf(sheet, row, WHOLE)?.comment ?? "", ...lines];
  return escaped(all.filter(Boolean).join("\n")).replaceAll(/\r\n?|\n/g, "<br>");
}

function section(sheet: Sheet, row: Row, task: Task): string {
  const mark = markIn(sheet, row, task);
  const problems = mark ? [...mark.typeProblems, ...(mark.problem ? [mark.problem] : [])] : [];
  return [
    tag("h2", verdictText(sheet, row, task)),
    tag("blockquote", overrideOf(sheet, row, task.id)?.comment),
    tag("p", mark?.isEarlier ? "Your last edit fails, so this earlier answer counts." : ""),
    tag("pre", mark?.code.slice(0, MAX_CODE_LENGTH).trimEnd()),
    ...problems.map(
      ({ line, message, advice }) => prose(`✗ ${line ? `Line ${line}: ` : ""}${message}`) + prose(advice),
    ),
    ...(mark?.broken ?? []).map(({ text, advice }) => tag("pre", text) + prose(advice)),
  ].join("");
}

/** One learner's page. It has no script, loads nothing, and holds none of the teacher's flags or notes. */
export const feedbackPage = (sheet: Sheet, row: Row, title: string): string => {
  const heading = `${title || "Feedback"}: ${row.person?.name ?? row.label}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${tag("title", heading)}<style>${STYLE}</style>
<main>
${tag("h1", heading)}${tag("p", totalText(sheet, row))}${tag("blockquote", overrideOf(sheet, row, WHOLE)?.comment)}${sheet.tasks.map((task) => section(sheet, row, task)).join("")}</main>
</html>
`;
};

const safe = (name: string): string => name.replaceAll(/[\\/:*?"<>|\p{Cc}]/gu, " ").replace(/^[.~\s]+/, "");

/** The platform's own prefix, unless the teacher has given the work to someone other than its submitter. */
function prefixOf({ roster, sitting }: Sheet, { person, counted, label, id }: Row): string {
  const name = safe(label).replaceAll("_", " ");
  const origin = counted?.origin;
  if (person && roster?.layout?.platform === "Moodle" && roster.layout.hasZipIds)
    return `${name}_${person.id}_assignsubmission_file_`;
  // Saying who an unknown submitter is moves nothing.
  const isMoved =
    person &&
    counted &&
    origin &&
    sitting.placed.has(counted.claim) &&
    origin.id !== person.id &&
    sitting.placed.get(usualKey(origin.submitter)) !== person.key;
  if (origin && !isMoved) return origin.returnPrefix.split("/").map(safe).join("/");
  return `${name}${person?.id ? ` (${safe(id).replaceAll("_", " ")})` : ""} `;
}

export function feedbackZip(sheet: Sheet, title: string): Uint8Array<ArrayBuffer> {
  const taken = new Set<string>();
  const pages = sheet.rows
    .filter((row) => row.handIn || sheet.sitting.overrides.has(row.key))
    .map((row) => [
      `${claimLabel(`${prefixOf(sheet, row)}feedback`, taken)}.html`,
      strToU8(feedbackPage(sheet, row, title)),
    ]);
  return new Uint8Array(zipSync(Object.fromEntries(pages)));
}
