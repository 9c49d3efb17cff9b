import ts from "typescript";
import { importsFrom } from "../../../types/imports.ts";
import { replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { classOf } from "../../member.ts";
import { originsOf } from "../../phrase.ts";
import { change, type Rule } from "../../rule.ts";
import { holdersOf } from "../../scope.ts";
import { synonymsOf } from "../../synonyms.ts";
import { accessOf, ancestors, descendants } from "../../tree.ts";
import { code, listed, nearest } from "../../words.ts";

/** An import of a path or a name that the library does not have, or has elsewhere. */
export const badImport: Rule = (fault, scene) => {
  const { node } = fault;
  const declaration = ancestors(node).find(ts.isImportDeclaration);
  if (!declaration) return undefined;
  const from = declaration.moduleSpecifier.getText();
  const name = node.getText();
  const paths = Object.keys(scene.workspace.exports);
  if (fault.code === 2307) {
    const [meant] = nearest(from.slice(1, -1), paths);
    const message = `There is no module ${code(from)} here.`;
    return meant
      ? { message, advice: `It is ${code(`"${meant}"`)}.`, fix: change([replace(node, `"${meant}"`)]) }
      : { message, advice: `You can import from ${listed(paths.map(code), "and")}.` };
  }
  if (fault.code === 1192 || fault.code === 2613) {
    return {
      message: `${code(from)} has no default export.`,
      advice: `Write ${code(`import * as ${name} from ${from}`)} for all of it, or put names in braces: ${code("import { … }")}.`,
    };
  }
  if (![2305, 2724, 2614, 2459, 2460].includes(fault.code)) return undefined;

  const message = `${code(from)} has no export called ${code(name)}.`;
  const owner = classOf(name);
  const [home] = originsOf(scene, name, false);
  if (owner && (!home || importsFrom(scene.source, home).length === 0)) {
    const [holder] = descendants(scene.source)
      .filter((use) => ts.isIdentifier(use) && use.text === name && use !== node)
      .flatMap((use) => holdersOf(scene, name, use));
    return {
      message: `${message} It is a method of ${code(owner)} dictionaries.`,
      advice: `Take it out of the import, and call it on ${holder ? `the dictionary: ${code(`${holder.name}.${name}`)}` : `the dictionary for your type, as in ${code(`dictionary.${name}`)}`}.`,
    };
  }
  if (home) return { message, advice: `Import it from ${code(`"${home}"`)} instead.` };
  const { values = [], types = [] } = scene.workspace.exports[from.slice(1, -1)] ?? {};
  const offered = [...values, ...types];
  const [meant] = [...synonymsOf(name).filter((other) => offered.includes(other)), ...nearest(name, offered)];
  if (!meant)
    return {
      message,
      advice:
        "Take it out of the import, and write that step yourself or look in the Reference for what the library calls it.",
    };
  const edits = descendants(scene.source)
    .filter((use) => ts.isIdentifier(use) && use.text === name && !accessOf(use))
    .map((use) => replace(use, meant));
  return {
    message,
    advice: `Here it is called ${code(meant)}.`,
    fix: cures(scene, fault, edits) ? change(edits) : undefined,
  };
};
