import ts from "typescript";
import { replace, swap } from "../../edits.ts";
import { clears, subjectOf } from "../../fault.ts";
import { mismatchesOf } from "../../mismatch.ts";
import { libraryValue } from "../../phrase.ts";
import { describeMismatch } from "../../role.ts";
import { change, firstOf, type Rule } from "../../rule.ts";
import { isForbidden, namesAt } from "../../scope.ts";
import {
  accessOf,
  ancestors,
  calleeName,
  descendants,
  isCallOf,
  passedTo,
  returnedFrom,
  routineAround,
} from "../../tree.ts";
import { brief, code, quote } from "../../words.ts";

/** The name that was used, the one that is often meant, and what tells them apart. */
const CONFUSABLE: readonly (readonly [string, string, string])[] = [
  [
    "fmap",
    "bind",
    "The function returns a layer of its own, so `fmap` makes two. `bind` joins them into one, and takes the function last",
  ],
  [
    "bind",
    "fmap",
    "The function returns a plain value, and `bind` needs one that returns a layer. `fmap` takes a plain one, and takes it first",
  ],
  [
    "map",
    "flatMap",
    "The function returns a list, so `map` makes a list of lists. `flatMap` joins them into one",
  ],
  ["flatMap", "map", "`flatMap` takes away a layer that is needed here, and `map` keeps it"],
  ["forEach", "map", "`forEach` returns nothing, and `map` returns the results"],
  ["fmap", "ap", "The function is itself inside a layer, which is what `ap` is for"],
  ["fmap", "mapConst", "`fmap` needs a function, and `mapConst` takes the value itself"],
  ["mapConst", "fmap", "`mapConst` makes the function itself the result, and `fmap` applies it"],
  ["fmap", "extend", "`fmap` gives the function one item, and `extend` gives it the whole view"],
  ["extend", "fmap", "`extend` gives the function the whole view, and `fmap` gives it one item"],
  ["apFirst", "apSecond", "`apFirst` keeps the result of the first, and `apSecond` that of the second"],
  ["apSecond", "apFirst", "`apSecond` keeps the result of the second, and `apFirst` that of the first"],
  ["Left", "Right", "`Left` holds the error, and `Right` the result"],
  ["Right", "Left", "`Right` holds the result, and `Left` the error"],
  ["Failure", "Success", "`Failure` holds the errors, and `Success` the result"],
  ["Success", "Failure", "`Success` holds the result, and `Failure` the errors"],
  ["first", "second", "`first` works on the first part, and `second` on the second"],
  ["second", "first", "`second` works on the second part, and `first` on the first"],
  ["split", "fanout", "`split` takes a pair, and `fanout` sends one input to both"],
  ["fanout", "split", "`fanout` sends one input to both, and `split` takes a pair"],
  ["choose", "fanin", "`choose` keeps the `Left` or `Right` round its output, and `fanin` merges the two"],
  [
    "runState",
    "evalState",
    "`runState` gives the result and the state as a pair, and `evalState` only the result",
  ],
  [
    "runState",
    "execState",
    "`runState` gives the result and the state as a pair, and `execState` only the state",
  ],
  ["evalState", "execState", "`evalState` gives the result, and `execState` the state"],
  ["execState", "evalState", "`execState` gives the state, and `evalState` the result"],
  ["evalState", "runState", "`evalState` gives only the result, and `runState` the state as well"],
  ["put", "modify", "`put` takes the new state, and `modify` a function that makes it"],
  ["modify", "put", "`modify` takes a function, and `put` the new state itself"],
  [
    "optional",
    "option",
    "`optional` takes one parser and gives a `Maybe`, and `option` takes a default first",
  ],
  ["option", "optional", "`option` takes a default first, and `optional` gives a `Maybe` instead"],
  ["equals", "compare", "`equals` gives a boolean, and `compare` an `Ordering`"],
  ["filter", "find", "`filter` gives a list, and `find` one item or `undefined`"],
  ["find", "some", "`find` gives the item, and `some` says whether there is one"],
  ["parse", "parseMaybe", "`parse` gives an `Either`, and `parseMaybe` a `Maybe`"],
];

/** These two take their arguments in opposite orders. */
const swapsArguments = (...names: string[]): boolean => names.includes("bind") && names.includes("fmap");

/** One function used for its close relative. It is believed if the code then compiles. */
export const confusable: Rule = (fault, scene) => {
  const mismatches = mismatchesOf(scene, fault);
  const subject = subjectOf(fault);
  const blamed = mismatches.map(({ node }) => node);
  const callers = [...blamed, subject].flatMap((node) => [
    passedTo(node),
    passedTo(returnedFrom(node) ?? node),
  ]);
  const constructors = blamed.flatMap((node) =>
    descendants(node)
      .filter((part) => isCallOf(part, "Left", "Right"))
      .slice(0, 1),
  );
  const counted = fault.code === 2554 ? [ancestors(fault.node).find(ts.isCallExpression)] : [];
  const calls = new Set(
    [...blamed, ...(mismatches.length > 0 ? callers : counted), ...constructors]
      .filter((node) => node !== undefined)
      .filter(ts.isCallExpression),
  );

  return firstOf(calls, (call) => {
    const name = calleeName(call);
    return firstOf(
      CONFUSABLE.filter(([used]) => used === name?.text),
      ([used, meant, reason]) => {
        const [first, second] = call.arguments;
        if (!name) return undefined;
        // A value that is written out is as likely to be the wrong value as to be on the wrong side.
        if (/^[A-Z]/.test(used) && first && ts.isLiteralExpression(first) && !routineAround(call))
          return undefined;
        const access = accessOf(name);
        if (access && isForbidden(scene, access.expression.getText(), meant)) return undefined;
        const phrase =
          access || namesAt(scene, call).some((named) => named.name === meant)
            ? { text: meant, imports: [] }
            : libraryValue(scene, meant, call);
        const edits = phrase && [
          replace(name, phrase.text),
          ...phrase.imports,
          ...(swapsArguments(used, meant) && first && second ? swap(first, second) : []),
        ];
        // Whoever takes `Left` for `Right` takes `Right` for `Left` too.
        const opposites = /^[A-Z]/.test(used)
          ? descendants(routineAround(call) ?? call)
              .filter((node) => isCallOf(node, used, meant))
              .flatMap((other) => calleeName(other) ?? [])
          : [];
        const attempts = [
          ...(edits ? [edits] : []),
          ...(opposites.length > 1
            ? [opposites.map((other) => replace(other, other.text === used ? meant : used))]
            : []),
        ];
        const cure = attempts.find((attempt) => clears(scene, fault, attempt));
        if (!cure) return undefined;
        const mismatch = mismatches.find(({ node }) => node === call) ?? mismatches[0];
        const form = `${access ? `${brief(access.expression)}.` : ""}${meant}${swapsArguments(used, meant) ? (meant === "bind" ? `(${second ? brief(second) : ""}, …)` : `(…, ${first ? brief(first) : ""})`) : ""}`;
        return {
          at: access ?? name,
          message: mismatch
            ? describeMismatch(scene, mismatch)
            : `${quote(access ?? name)} does not take these arguments.`,
          advice: `${/Left|Right/.test(used) && scene.code.includes("tailRec") ? "In `tailRec`, `Left` goes round again and `Right` finishes" : reason}. ${cure === edits ? `Use ${code(form)}` : "Exchange the two"}.`,
          fix: change(cure),
        };
      },
    );
  });
};
