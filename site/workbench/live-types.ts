import { button, element } from "../dom.ts";
import type { CodeArea } from "../editor/code-area.ts";
import { fitted } from "../feedback/fit.ts";
import { type ApplyFix, diagnosisRows } from "../feedback/problem.ts";
import { messageOf } from "../runtime.ts";
import type { Examination } from "./examination.ts";
import { headline } from "./result.ts";

const PAUSE_MS = 300;

/** Problems that follow the typing: underlined in the code, and explained under it. */
export interface LiveTypes {
  readonly element: HTMLElement;
  /** Checks the code once the typing pauses. */
  readonly refresh: () => void;
}

export function createLiveTypes(area: CodeArea, current: () => Examination, applyFix: ApplyFix): LiveTypes {
  const list = element("div", { className: "live-types" });
  let timer: number | undefined;
  let asking = false;

  async function ask(): Promise<void> {
    // While the compiler loads, one question is enough.
    if (asking) return refresh();
    asking = true;
    const examination = current();
    try {
      const diagnosis = await examination.advice();
      if (examination !== current()) return;
      area.underline(diagnosis);
      // Someone who has just typed a hole has asked a question, so its answer comes first.
      const problems = diagnosis.problems.toSorted((a, b) => Number(!a.hole) - Number(!b.hole));
      const rows = diagnosisRows({ ...diagnosis, problems }, applyFix);
      list.replaceChildren(...(rows.length > 0 ? [fitted(...rows)] : []));
    } catch (error) {
      list.replaceChildren(
        element(
          "div",
          { className: "failure" },
          headline("bad", messageOf(error)),
          button("Try again", refresh),
        ),
      );
    } finally {
      asking = false;
    }
    list.classList.remove("rechecking");
  }

  function refresh(): void {
    list.classList.add("rechecking");
    clearTimeout(timer);
    timer = window.setTimeout(ask, PAUSE_MS);
  }

  return { element: list, refresh };
}
