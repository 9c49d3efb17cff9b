// Code that does not parse has no tree to trust, so it is read as tokens.
import ts from "typescript";
import type { Edit, Span } from "../types/type-problem.ts";
import { faultsOf, syntaxFaults } from "./fault.ts";
import type { Scene } from "./scene.ts";
import { tokensOf } from "./tree.ts";

export interface Token extends Span {
  readonly text: string;
}

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export const isOpener = ({ text }: Token): boolean => Object.hasOwn(CLOSERS, text);
export const isCloser = ({ text }: Token): boolean => Object.values(CLOSERS).includes(text);
export const isWord = ({ text }: Token): boolean => /^[\p{ID_Start}$_]/u.test(text);

/** Whether an expression can end with this token. */
export const endsValue = (token: Token): boolean =>
  isCloser(token) ||
  /^["'\d]|`$/.test(token.text) ||
  (isWord(token) && !/^(return|yield|const|let|new|else|if|of|in|case|function)$/.test(token.text));

const read = new WeakMap<Scene, readonly Token[]>();

export function tokens(scene: Scene): readonly Token[] {
  const found =
    read.get(scene) ??
    tokensOf(scene.source).map((node) => ({ start: node.getStart(), end: node.end, text: node.getText() }));
  read.set(scene, found);
  return found;
}

/** The place among the tokens of the one at an offset, or else of the next. */
export function tokenIndex(scene: Scene, offset: number): number {
  const index = tokens(scene).findIndex(({ end }) => end > offset);
  return index < 0 ? tokens(scene).length : index;
}

export function closerOf(all: readonly Token[], opener: number): Token | undefined {
  let depth = 0;
  return all
    .slice(opener)
    .find((token) => (depth += Number(isOpener(token)) - Number(isCloser(token))) === 0);
}

export const lineAt = ({ source }: Scene, offset: number): number =>
  source.getLineAndCharacterOfPosition(offset).line + 1;

/** The line that an offset is on, with its strings and comments blanked. */
export function bareLine(scene: Scene, offset: number): Token {
  const start = offset - ts.getLineAndCharacterOfPosition(scene.source, offset).character;
  const end = scene.source.getLineEndOfPosition(offset);
  const text = scene.code
    .slice(start, end)
    .replaceAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\/.*/g, (found) => "0".repeat(found.length));
  return { start, end, text };
}

export function parses(scene: Scene, edits: readonly Edit[]): boolean {
  const variant = scene.variant(edits);
  return variant !== undefined && syntaxFaults(variant).length === 0;
}

/** Whether edits get the parser well past a fault. The same slip is often made again further down. */
export function readsPast(scene: Scene, fault: Span, edits: readonly Edit[]): boolean {
  const variant = scene.variant(edits);
  const left = variant && syntaxFaults(variant);
  const [next] = left ?? [];
  if (!variant || !left || !next) return variant !== undefined;
  return (
    left.length < syntaxFaults(scene).length &&
    lineAt(variant, next.start) > lineAt(scene, Math.max(fault.start, ...edits.map(({ end }) => end)))
  );
}

export function compiles(scene: Scene, edits: readonly Edit[]): boolean {
  const variant = scene.variant(edits);
  return variant !== undefined && faultsOf(variant).length === 0;
}
