import { element } from "../dom.ts";
import { splitAtCode } from "./backticks.ts";

export const prose = (message: string): (Node | string)[] =>
  splitAtCode(message).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));

export const adviceFrom = (advice: string | undefined): HTMLElement[] =>
  advice ? [element("p", { className: "advice" }, ...prose(advice))] : [];

/** Folds and buttons that share a line until a fold is opened. */
export const extras = (...items: readonly HTMLElement[]): HTMLElement[] =>
  items.length === 0 ? [] : [element("div", { className: "extras" }, ...items)];

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
