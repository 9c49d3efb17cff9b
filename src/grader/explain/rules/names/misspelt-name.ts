import ts from "typescript";
import { exportedNames } from "../../../types/imports.ts";
import type { Edit } from "../../../types/type-problem.ts";
import { replace } from "../../edits.ts";
import { cures, faultsOf, isUnknownName } from "../../fault.ts";
import { libraryValue, originsOf, type Phrase, phraseFrom } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { synonymsOf } from "../../synonyms.ts";
import { code, nearest } from "../../words.ts";

const LITERALS: Readonly<Record<string, string>> = {
  True: "true",
  False: "false",
  print: "console.log",
  otherwise: "true",
};

/** A slip of the fingers, or what another language or library calls the thing. */
export const misspeltName: Rule = (fault, scene) => {
  if (!isUnknownName(fault)) return undefined;
  const { node } = fault;
  const name = node.getText();
  const asValue = !ts.isTypeReferenceNode(node.parent);
  const known = scene.checker
    .getSymbolsInScope(node, (asValue ? ts.SymbolFlags.Value : ts.SymbolFlags.Type) | ts.SymbolFlags.Alias)
    .map((symbol) => symbol.name);
  const own = (text: string): Phrase => ({ text, imports: [] });
  const fromLibrary = (text: string): Phrase[] => {
    const [from] = originsOf(scene, text, asValue);
    const phrase = asValue
      ? libraryValue(scene, text, node)
      : from === undefined
        ? undefined
        : phraseFrom(scene, text, from, false);
    return phrase ? [phrase] : [];
  };
  const typos = nearest(name, [...known, ...(asValue ? ["undefined"] : ["number", "string", "boolean"])]).map(
    own,
  );
  const candidates = [
    ...(Object.hasOwn(LITERALS, name) ? [own(LITERALS[name] ?? name)] : []),
    ...synonymsOf(name).flatMap((text) => [
      ...holdersOf(scene, text, node).map((holder) => own(`${holder.name}.${text}`)),
      ...fromLibrary(text),
    ]),
    ...typos,
    ...nearest(name, exportedNames(scene.workspace).keys()).flatMap(fromLibrary),
  ];
  const mentions = faultsOf(scene).filter((other) => isUnknownName(other) && other.node.getText() === name);
  const editsFor = ({ text, imports }: Phrase): Edit[] => [
    ...mentions.map((other) =>
      replace(other.node, ts.isShorthandPropertyAssignment(other.node.parent) ? `${name}: ${text}` : text),
    ),
    ...imports,
  ];
  const sure = candidates.slice(0, 6).find((candidate) => cures(scene, fault, editsFor(candidate)));
  const likely = sure ?? (/^[A-Z]../.test(name) ? candidates[0] : name.length > 5 ? typos[0] : undefined);
  return (
    likely && {
      message: `Nothing here is called ${code(name)}.`,
      advice: `The name that you want is ${code(likely.text)}.`,
      fix: sure && change(editsFor(sure)),
    }
  );
};
