import { parameterNames } from "../../call.ts";
import { annotate, insert } from "../../edits.ts";
import { typePhrase } from "../../phrase.ts";
import { needs } from "../../role.ts";
import { change, onMismatch } from "../../rule.ts";
import { namesAt } from "../../scope.ts";
import {
  arityOf,
  fits,
  isPair,
  isVague,
  layerOf,
  parameterTypes,
  signatureOf,
  typeOf,
} from "../../shapes.ts";
import { isCallOf, isRoutine, passedTo } from "../../tree.ts";
import { a, brief, capital, code, counted, listed, ordinal, quote } from "../../words.ts";

/** A function of the wrong shape: curried or not, or with parameters of the wrong types. */
export const wrongParameters = onMismatch(({ node, needed, got, clearedBy }, scene) => {
  const [wanted, own] = [signatureOf(needed), signatureOf(got)];
  if (!wanted || !own) return undefined;
  const names = parameterNames(own);
  const [offered, taken] = [parameterTypes(scene, wanted), parameterTypes(scene, own)];
  const callee = isRoutine(node) ? "…" : brief(node);
  if (arityOf(own) > offered.length) {
    const message = `${needs(node, `a function of ${counted(offered.length, "parameter")}`)}, but ${quote(node)} has ${counted(arityOf(own), "parameter")}.`;
    // Written parameter types steer inference, so what is really passed is read from the other arguments.
    const items = (passedTo(node)?.arguments ?? []).flatMap(
      (other) => layerOf(scene, typeOf(scene, other))?.inner ?? [],
    );
    if (offered.length === 1 && [...offered, ...items].some((type) => isPair(scene, type))) {
      const edits =
        isRoutine(node) && node.parameters.every(({ type }) => !type)
          ? [insert(node.parameters.pos, "["), insert(node.parameters.end, "]")]
          : undefined;
      return {
        message,
        advice: `It is given one pair. Take that apart with square brackets: ${code(`([${names.join(", ")}]) => …`)}.`,
        fix: edits && clearedBy(edits) ? change(edits) : undefined,
      };
    }
    const isCurried =
      offered.length === 1 &&
      (signatureOf(wanted.getReturnType()) ??
        (isVague(wanted.getReturnType()) && isCallOf(passedTo(passedTo(node) ?? node), "ap")));
    if (isCurried)
      return {
        message,
        advice: `Take them one at a time: ${code(`${names.map((name) => `(${name}) => `).join("")}${isRoutine(node) ? "…" : `${callee}(${names.join(", ")})`}`)}.`,
      };
    const known = names
      .slice(0, -1)
      .every((name) => namesAt(scene, node).some((named) => named.name === name));
    if (!isRoutine(node) && offered.length === 1 && known) {
      return {
        message,
        advice: `It is given only the item. Pass the rest yourself: ${code(`(${names.at(-1)}) => ${callee}(${names.join(", ")})`)}.`,
      };
    }
    const form = `(${parameterNames(wanted).join(", ")}) => ${isRoutine(node) ? "…" : `${callee}(…)`}`;
    return {
      message,
      advice:
        offered.length === 0
          ? `It is called with nothing, so write ${code(form)}.`
          : `It is given only ${listed(
              (offered.length === 1 && items.length === 1 ? items : offered).map((type) => a(scene, type)),
              "and",
            )}, so write ${code(form)}, and get anything else from the names in scope.`,
    };
  }
  const next = signatureOf(own.getReturnType());
  if (taken.length < arityOf(wanted) && next && !signatureOf(wanted.getReturnType())) {
    const all = [...names, ...parameterNames(next)];
    const body = isRoutine(node) ? "…" : `${callee}(${names.join(", ")})(${parameterNames(next).join(", ")})`;
    return {
      advice: `It is given its arguments together, not one at a time: ${code(`(${all.join(", ")}) => ${body}`)}.`,
    };
  }

  const index = taken.findIndex((type, place) => offered[place] && !fits(scene, offered[place], type));
  const [given, declared, parameter] = [
    offered[index],
    taken[index],
    isRoutine(node) ? node.parameters[index] : undefined,
  ];
  if (!given || !declared || own.typeParameters || wanted.typeParameters) return undefined;
  const message = `${capital(quote(node))} will be given ${a(scene, given)}${taken.length > 1 ? ` as its ${ordinal(index)} argument` : ""}, but it takes ${a(scene, declared)}.`;
  if (parameter?.type) {
    const { text, imports } = typePhrase(scene, given, parameter);
    const edits = [...annotate(parameter, text), ...imports];
    const isSure = !isVague(given) && clearedBy(edits);
    return {
      at: parameter,
      message,
      advice: `Change the type of ${quote(parameter.name)} to ${code(text)}${isSure ? "" : ", and work from that value in the body"}.`,
      fix: isSure ? change(edits) : undefined,
    };
  }
  if (index > 0 && isCallOf(passedTo(node), "map", "flatMap", "filter", "forEach"))
    return {
      message,
      advice: `A list's methods also pass the index. Pass on only the item: ${code(`(item) => ${callee}(item)`)}.`,
    };
  return {
    message,
    advice: `Write a function that takes ${a(scene, given)}, and gets from it what ${quote(node)} needs: ${code(`(x) => ${callee}(…)`)}.`,
  };
});
