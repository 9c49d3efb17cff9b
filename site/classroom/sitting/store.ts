import { clear, createStore, get, set, update, type UseStore } from "idb-keyval";
import { storageKey } from "../../progress/storage-key.ts";
import { runtimeUrl } from "../../runtime.ts";
import { fingerprint } from "../../workbench/fingerprint.ts";
import { newKey } from "../hand-ins.ts";
import type { Task, Verdict } from "../marks.ts";
import { readSitting, writeSitting } from "./sitting-file.ts";
import type { Sitting } from "./sitting.ts";

type Judge = (task: Task, code: string) => Promise<Verdict>;

export type Keeping = "kept" | "unavailable" | "other-tab";

interface Stored {
  /** New with each write, so that a tab can tell that another has written since. */
  readonly revision: string;
  readonly json: string;
}

export interface Store {
  /** Rejects if what is stored cannot be read, and then leaves it alone until it is erased. */
  readonly load: () => Promise<Sitting | undefined>;
  readonly save: (sitting: Sitting) => Promise<Keeping>;
  /** Says whether the browser did it. */
  readonly erase: () => Promise<boolean>;
  /** Spares a reload from judging everything again. */
  readonly remembering: (judge: Judge) => Judge;
}

const SITTING = "sitting";
/** Some browsers never answer a request to open a database. */
const OPEN_LIMIT_MS = 10_000;

const inTime = <A>(request: Promise<A>): Promise<A> =>
  Promise.race([request, new Promise<never>((_, reject) => setTimeout(reject, OPEN_LIMIT_MS))]);

/** Running out of time or memory may have been the machine's doing, so such a verdict is never kept. */
const isLasting = ({ problem, typeProblems }: Verdict): boolean =>
  !problem && typeProblems.every(({ end }) => end > 0);

export function createSittingStore(): Store {
  let opened: UseStore | undefined;
  const database = (): UseStore => (opened ??= createStore(storageKey("grading"), "items"));
  let revision: string | undefined;
  let isUsable = false;
  let isUnreadable = false;
  let erasures = 0;

  /** The bundles' names hold their hashes, so another grader, compiler or check never sees these verdicts. */
  const stamps = new Map<Task, string>();
  function stampOf(task: Task): string {
    const stamp =
      stamps.get(task) ??
      fingerprint(JSON.stringify([import.meta.url, runtimeUrl("sandbox"), runtimeUrl("compiler"), task]));
    stamps.set(task, stamp);
    return stamp;
  }

  return {
    async load() {
      let stored: Stored | undefined;
      try {
        stored = await inTime(get<Stored>(SITTING, database()));
      } catch {
        return undefined;
      }
      isUsable = isUnreadable = true;
      const sitting = stored && readSitting(stored.json);
      [revision, isUnreadable] = [stored?.revision, false];
      return sitting;
    },

    async save(sitting) {
      if (!isUsable || isUnreadable) return "unavailable";
      const next = { revision: newKey(), json: writeSitting(sitting) };
      const before = revision;
      let keeping: Keeping = "kept";
      try {
        const replace = (stored: Stored | undefined): Stored | undefined => {
          if (stored?.revision === revision) {
            revision = next.revision;
            return next;
          }
          keeping = "other-tab";
          return stored;
        };
        await update<Stored | undefined>(SITTING, replace, database());
        return keeping;
      } catch {
        if (revision === next.revision) revision = before;
        return "unavailable";
      }
    },

    async erase() {
      erasures++;
      if (typeof indexedDB === "undefined") return true;
      try {
        await inTime(clear(database()));
        [revision, isUnreadable] = [undefined, false];
        return true;
      } catch {
        return false;
      }
    },

    remembering: (judge) => async (task, code) => {
      if (!isUsable) return judge(task, code);
      const [key, before] = [[stampOf(task), code], erasures];
      const known = await get<Verdict>(key, database()).catch(() => undefined);
      if (known) return known;
      const verdict = await judge(task, code);
      // Failing to keep a verdict only costs the time to judge it again.
      if (before === erasures && isLasting(verdict)) set(key, verdict, database()).catch(() => undefined);
      return verdict;
    },
  };
}
