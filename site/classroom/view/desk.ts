import type { Found } from "../files/unzip.ts";
import type { Setting } from "../people/register.ts";
import type { Flags } from "../results/flags.ts";
import type { Sheet } from "../results/sheet.ts";
import type { Sitting } from "../sitting/sitting.ts";

/** What the parts of the grading page can see and do. */
export interface Desk {
  readonly root: HTMLElement;
  readonly sheet: () => Sheet;
  readonly setting: () => Setting;
  /** Empty until everything is graded. */
  readonly flags: () => Flags;
  /** Changes the sitting, keeps it, and shows the result. */
  readonly change: (edit: (sitting: Sitting) => Sitting) => void;
  /** Chooses the exercises, the title and the due date of a link’s fragment. */
  readonly openAssignment: (fragment: string) => void;
  /** With a `row`, the files are that learner's whatever they say. */
  readonly addHandIns: (files: Promise<readonly Found[]> | readonly Found[], row?: string) => Promise<void>;
}
