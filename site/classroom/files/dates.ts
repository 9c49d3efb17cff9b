const LANGUAGES = ["en", "fr", "es", "pt", "de", "nl", "it", "sv", "da", "tr"];

let months: readonly (readonly [name: string, month: number])[] | undefined;

/** From 0. Nothing unless every language that has such a word agrees. */
function monthOf(word: string): number | undefined {
  months ??= LANGUAGES.flatMap((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: "long" });
    return Array.from({ length: 12 }, (_, n) => [format(new Date(2000, n, 15)).toLowerCase(), n] as const);
  });
  const [only, ...others] = new Set(months.filter(([name]) => name.startsWith(word)).map(([, n]) => n));
  return others.length === 0 ? only : undefined;
}

/** The colon cannot be in a file's name, so "9:26 PM" comes as "926 PM". */
const CLOCK = /\s(\d{1,2})\s?[h:._]?\s?(\d\d)\s*(?:([ap])\.?\s?m\.?)?$/;

/** Reads a date as Brightspace writes it, in local time. One all in digits is read only if the year is first. */
export function timeIn(written: string): number | undefined {
  const text = written.toLowerCase().trim();
  const clock = CLOCK.exec(text);
  if (!clock) return undefined;
  const hour = clock[3] ? (Number(clock[1]) % 12) + (clock[3] === "p" ? 12 : 0) : Number(clock[1]);
  const date = text.slice(0, clock.index);
  const numbers = date.match(/\d+/g) ?? [];
  const year = numbers.find(({ length }) => length === 4);
  const isNumeric = numbers.length === 3 && numbers[0] === year;
  const month = isNumeric
    ? Number(numbers[1]) - 1
    : date
        .match(/\p{L}{3,}/gu)
        ?.map(monthOf)
        .findLast((found) => found !== undefined);
  const day = numbers.findLast(({ length }) => length <= 2);
  if (!year || !day || month === undefined) return undefined;
  return new Date(Number(year), month, Number(day), hour, Number(clock[2])).getTime();
}

/** Work is on time until the due day ends where the teacher is. */
export const isAfterDay = (time: number, day: string): boolean =>
  time > new Date(`${day}T23:59:59.999`).getTime();

export const timeText = (time: number): string =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
