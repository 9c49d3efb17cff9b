import { button, element } from "../../dom.ts";
import { fileNameOf } from "../files/paths.ts";
import type { Attempt } from "../people/claims.ts";
import { ownRowKey, type Row, withPlace } from "../people/register.ts";
import type { Person } from "../roster/roster.ts";
import type { Desk } from "./desk.ts";
import { known, list, option, paragraph, toolbar } from "./parts.ts";

/** Each has a menu of the whole class, so hundreds at once would be slow. */
const MAX_SHOWN = 15;
const AUTOMATIC = "automatic";

/** Nobody is chosen beforehand, and choosing takes a press of its own, so that no slip of a key gives work away. */
export function personPicker(
  desk: Desk,
  from: Row,
  attempt: Attempt,
  isLikely: (person: Person) => boolean,
  after?: () => void,
): HTMLElement {
  const { rows, sitting } = desk.sheet();
  const group = (label: string, keep: (row: Row, person: Person) => boolean): HTMLElement[] => {
    const options = rows
      .filter((row) => row.person && keep(row, row.person))
      .map(({ key, label, id }) => option(key, id ? `${label} (${id})` : label));
    return options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
  };
  const menu = element(
    "select",
    { ariaLabel: `Whose work is ${fileNameOf(attempt.path)}?`, required: true },
    option("", "Choose a person…"),
    ...group("Likely", (_, person) => isLikely(person)),
    ...group("With no work yet", ({ handIn }, person) => !handIn && !isLikely(person)),
    ...group("With work", ({ handIn }, person) => Boolean(handIn) && !isLikely(person)),
    option(ownRowKey(attempt.claim), "Someone else: give it a row of its own"),
    ...(sitting.placed.has(attempt.claim) ? [option(AUTOMATIC, "Forget my choice")] : []),
  );
  const place = button("Place", () => {
    if (!menu.reportValidity()) return;
    const row = menu.value === AUTOMATIC ? undefined : menu.value;
    desk.change((sitting) => withPlace(sitting, from, attempt, row));
    after?.();
  });
  return toolbar(known(`whose ${attempt.handIn.key}`, menu), place);
}

export function unplacedReport(desk: Desk): HTMLElement[] {
  const { speller } = desk.setting();
  const rows = desk.sheet().rows.filter(({ unplaced }) => unplaced);
  const items = rows.slice(0, MAX_SHOWN).flatMap((row) => {
    const { unplaced, counted, attempts } = row;
    const attempt = counted ?? attempts[0];
    if (!unplaced || !attempt) return [];
    const { reason, candidates, claim } = unplaced;
    const isLikely = (person: Person): boolean =>
      candidates.length > 0
        ? candidates.includes(person)
        : [claim.platformName, claim.typedName].some((name) => speller.overlap(name, person.name));
    const typed =
      claim.platformName && claim.typedName ? ` The name typed in it is “${claim.typedName}”.` : "";
    return [
      [
        paragraph("", element("strong", {}, attempt.path), `: ${reason}${typed}`),
        personPicker(desk, row, attempt, isLikely),
      ],
    ];
  });
  const more = rows.length > MAX_SHOWN ? ` These are the first ${MAX_SHOWN} of ${rows.length}.` : "";
  return list(
    "Whose work is this?",
    items,
    paragraph("quiet", `It counts for nobody on the roster until you say.${more}`),
  );
}
