/**
 * Scrolls as little as it can to show `below` whole, with `room` pixels under it, and as much as fits
 * of the code above it.
 */
export function revealWithCode(code: HTMLElement, below: HTMLElement, room = 12): void {
  const header = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const hiddenAbove = Math.min(code.getBoundingClientRect().top - header, 0);
  const hiddenBelow = below.getBoundingClientRect().bottom + room - innerHeight;
  scrollBy(0, Math.max(hiddenAbove, hiddenBelow));
}
