import { show } from "../show.ts";

export function checkWhole(what: string, least: number, n: number): void {
  if (!Number.isInteger(n) || n < least)
    throw new TypeError(`${what} must be a whole number from ${least} up, but got ${show(n)}.`);
}

export function checkString(what: string, text: string): void {
  if (typeof text !== "string") throw new TypeError(`${what} must be a string, but got ${show(text)}.`);
}

export function checkCharacter(name: string, c: string): void {
  if (typeof c === "string" && c.length === ((c.codePointAt(0) ?? 0) > 0xffff ? 2 : 1)) return;
  throw new TypeError(`${name} takes one code point, but got ${show(c)}. Use string for longer text.`);
}
