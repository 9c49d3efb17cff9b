import { ANCHOR_PREFIX, forwardingAddress, type Outline } from "../../src/course/addresses.ts";
import { base } from "../urls.ts";

/** Sends a reader who has the address of an exercise that has left this chapter on to its new place. */
export function forwardMovedExercises(slug: string): void {
  async function forward(): Promise<void> {
    const { hash } = location;
    const anchor = hash.slice(1);
    if (!anchor.startsWith(ANCHOR_PREFIX) || document.getElementById(anchor)) return;
    try {
      const outline: Outline = await (await fetch(`${base}course.json`)).json();
      const address = forwardingAddress(outline, slug, anchor);
      // Replaced, so that Back does not land on the old address and come straight here again.
      if (address && location.hash === hash) location.replace(address);
    } catch {
      // With no network, the old chapter is the nearest place that there is.
    }
  }
  addEventListener("hashchange", forward);
  void forward();
}
