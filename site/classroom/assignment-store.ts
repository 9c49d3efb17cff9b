// The assignment that the learner has open. Chapters read it, so it holds all that they need of the link.
import * as v from "valibot";
import { onStorageChange, readJsonItem, removeItem, writeItem } from "../progress/storage.ts";
import { ASSIGNMENT_KEY } from "../progress/storage-key.ts";
import { base } from "../urls.ts";

const schema = v.object({
  /** The link, from its # on. */
  fragment: v.pipe(v.string(), v.startsWith("#")),
  title: v.string(),
  exercises: v.array(v.string()),
  hidesSolutions: v.boolean(),
});

export interface CurrentAssignment extends Readonly<Omit<v.InferOutput<typeof schema>, "exercises">> {
  readonly exercises: readonly string[];
}

export const openAssignment = (assignment: CurrentAssignment): void =>
  writeItem(ASSIGNMENT_KEY, JSON.stringify(assignment));

export const closeAssignment = (): void => removeItem(ASSIGNMENT_KEY);

export const addressOf = ({ fragment }: CurrentAssignment): string => `${base}assignment/${fragment}`;

/** Calls `show` with the open assignment, now and whenever that may have changed. */
export function followAssignment(show: (assignment: CurrentAssignment | undefined) => void): void {
  function read(): void {
    const stored = v.safeParse(schema, readJsonItem(ASSIGNMENT_KEY));
    show(stored.success ? stored.output : undefined);
  }
  onStorageChange(ASSIGNMENT_KEY, read);
  read();
}
