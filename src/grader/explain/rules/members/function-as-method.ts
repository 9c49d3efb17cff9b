import ts from "typescript";
import type { Edit } from "../../../types/type-problem.ts";
import { insert, replace } from "../../edits.ts";
import { cures } from "../../fault.ts";
import { classOf, onMissingMember } from "../../member.ts";
import { libraryValue } from "../../phrase.ts";
import { change } from "../../rule.ts";
import { fieldOf, isDictionary, parameterTypes, signatureOf, typeOf } from "../../shapes.ts";
import { synonymsOf } from "../../synonyms.ts";
import { capital, code, quote } from "../../words.ts";

/** `V.liftA3(…)` or `Maybe.fromMaybe(…)`, which are exports and not methods. */
export const functionAsMethod = onMissingMember(({ fault, name, receiver, type, access, call }, scene) => {
  if (!access || !isDictionary(scene, type)) return undefined;
  const isModule = (type.symbol?.flags ?? 0) & ts.SymbolFlags.Module;
  const dictionary =
    isModule && type.getProperty("Parser") ? `${receiver.getText()}.Parser` : receiver.getText();
  const message = `${capital(quote(receiver))} has no ${isModule ? "export" : "method"} ${code(name)}.`;
  const inner = isModule ? fieldOf(scene, type, "Parser") : undefined;
  if (inner?.getProperty(name)) {
    const edits = [replace(receiver, dictionary)];
    return {
      message,
      advice: `It is a method of the dictionary: ${code(`${dictionary}.${name}`)}.`,
      fix: cures(scene, fault, edits) ? change(edits) : undefined,
    };
  }
  const found = [name, ...(classOf(name) ? [] : synonymsOf(name))].flatMap((text) =>
    type.getProperty(text) ? [] : (libraryValue(scene, text, access) ?? []),
  )[0];
  if (!found) return undefined;
  const forms = [`${found.text}(${dictionary})`, found.text];
  const editsFor = (text: string): Edit[] => [replace(access, text), ...found.imports];
  const sure = forms.find((text) => (call ?? !classOf(name)) && cures(scene, fault, editsFor(text)));
  if (!sure && (!found.text.endsWith(name) || classOf(name))) return undefined;
  const variant = scene.variant([...found.imports, insert(scene.code.length, `\n;${found.text}`)]);
  const last = variant?.source.statements.at(-1);
  const signature =
    variant && last && ts.isExpressionStatement(last)
      ? signatureOf(typeOf(variant, last.expression))
      : undefined;
  const [first] = variant && signature ? parameterTypes(variant, signature) : [];
  const form = sure ?? (variant && first && isDictionary(variant, first) ? forms[0] : forms[1]) ?? name;
  return {
    message,
    advice: `It ${found.imports.length > 0 ? "is something to import" : "stands by itself"}${form === found.text ? "" : ", and takes the dictionary in a call of its own"}: ${code(call ? `${form}(…)` : form)}.`,
    fix: sure === undefined ? undefined : change(editsFor(sure)),
  };
});
