import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { parameterNames } from "../../call.ts";
import { replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { classOf, onMissingMember } from "../../member.ts";
import { originsOf } from "../../phrase.ts";
import { change } from "../../rule.ts";
import { isForbidden } from "../../scope.ts";
import { casesOf, fieldOf, isAll, isDictionary, signatureOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { calledBy } from "../../tree.ts";
import { brief, capital, code, nearest, quote } from "../../words.ts";

/** A slip of the fingers in a member's name, or what another library calls it. */
export const misspeltMember = onMissingMember(({ fault, name, receiver, type, access }, scene) => {
  const members = casesOf(type).flatMap((part) =>
    scene.checker
      .getApparentType(part)
      .getProperties()
      .map((member) => member.name),
  );
  const synonyms = synonymsOf(name).filter(
    (other) => members.includes(other) && !isForbidden(scene, receiver.getText(), other),
  );
  const typos = nearest(name, members).filter((other) => !/^(kind2?|phantom)$/.test(other));
  const editsFor = (text: string): Edit[] => [replace(fault.node, access ? text : `${text}: ${name}`)];
  const longer =
    name.length > 3 && isDictionary(scene, type) && !classOf(name)
      ? members.filter((other) => other.startsWith(name))
      : [];
  const sure = [...synonyms, ...typos, ...(longer.length === 1 ? longer : [])]
    .slice(0, 4)
    .find((text) => cures(scene, fault, editsFor(text)));
  const isOwnMethod =
    isDictionary(scene, type) &&
    (classOf(name) !== undefined || originsOf(scene, name, true).includes("lawful"));
  const meant =
    sure ??
    (isOwnMethod
      ? undefined
      : ((isDictionary(scene, type) || !calledBy(fault.node) || isAll(type, ts.TypeFlags.StringLike)
          ? synonyms[0]
          : undefined) ?? (name.length > 4 ? typos[0] : undefined)));
  if (!meant) return undefined;
  const signature = signatureOf(fieldOf(scene, type, meant) ?? type);
  const form = `${brief(receiver)}.${meant}${!sure && signature && isDictionary(scene, type) ? `(${parameterNames(signature).join(", ")})` : ""}`;
  return {
    message: `${capital(quote(receiver))} has no ${code(name)}.`,
    advice: `Here it is called ${code(meant)}: ${code(form)}.`,
    fix: sure === undefined ? undefined : change(editsFor(sure)),
  };
});
