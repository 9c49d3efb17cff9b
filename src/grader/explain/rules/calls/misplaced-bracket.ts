import ts from "typescript";
import { onRefusedCall } from "../../call.ts";
import { insert } from "../../edits.ts";
import { clears } from "../../fault.ts";
import { change, firstOf } from "../../rule.ts";
import { passedTo } from "../../tree.ts";
import { code, quote } from "../../words.ts";

/** `alt(f(a, b, c))` for `alt(f(a, b), c)`, or the reverse: one call has the argument that another lacks. */
export const misplacedBracket = onRefusedCall(({ fault, call, count }, scene) => {
  if (count === "right") return undefined;
  const calls = [call, ...call.arguments.filter(ts.isCallExpression)];
  return firstOf(calls, (inner) => {
    const outer = passedTo(inner);
    const [last, before] = inner.arguments.toReversed();
    const next = outer?.arguments[outer.arguments.indexOf(inner) + 1];
    const close = { start: inner.end - 1, end: inner.end };
    const moves = [
      ...(last && before && outer && !next
        ? [
            {
              argument: last,
              to: outer,
              edits: [insert(before.end, ")"), { start: last.end, end: inner.end, text: "" }],
            },
          ]
        : []),
      ...(next
        ? [
            {
              argument: next,
              to: inner,
              edits: [{ start: last?.end ?? close.start, end: close.end, text: "" }, insert(next.end, ")")],
            },
          ]
        : []),
    ];
    const move = moves.find(({ edits }) => clears(scene, fault, edits));
    return (
      move && {
        at: close,
        message: `This ${code(")")} is in the wrong place, so ${quote(move.argument)} is given to ${quote((move.to === inner ? (outer ?? inner) : inner).expression)} and not to ${quote(move.to.expression)}.`,
        advice: `Move it to just ${move.to === inner ? "after" : "before"} ${quote(move.argument)}.`,
        fix: change(move.edits, "Move it"),
      }
    );
  });
});
