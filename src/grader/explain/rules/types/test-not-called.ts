import { usage } from "../../call.ts";
import type { Rule } from "../../rule.ts";
import { signatureOf, typeOf } from "../../shapes.ts";
import { capital, quote } from "../../words.ts";

/** `if (isEmpty)`, where `isEmpty` is a function. */
export const testNotCalled: Rule = ({ code: number, node }, scene) => {
  const signature = number === 2774 ? signatureOf(typeOf(scene, node)) : undefined;
  return (
    signature && {
      message: `${capital(quote(node))} is a function, and it is not called, so this test is always true.`,
      advice: `Call it: ${usage(node, signature)}.`,
    }
  );
};
