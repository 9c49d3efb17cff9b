import ts from "typescript";
import type { Fault } from "./fault.ts";
import type { Explanation, Rule } from "./rule.ts";
import type { Scene } from "./scene.ts";
import { typeOf } from "./shapes.ts";
import { accessOf, calledBy } from "./tree.ts";

/** A `receiver.name`, or a `{ name }` in a pattern, where the receiver has no such member. */
export interface MissingMember {
  readonly fault: Fault;
  readonly name: string;
  readonly receiver: ts.Node;
  readonly type: ts.Type;
  readonly access: ts.PropertyAccessExpression | undefined;
  readonly call: ts.CallExpression | undefined;
}

function missingMember(fault: Fault, scene: Scene): MissingMember | undefined {
  const { node } = fault;
  if (![2339, 2551, 2550].includes(fault.code) || !ts.isIdentifier(node)) return undefined;
  const access = accessOf(node);
  const pattern = ts.isBindingElement(node.parent) ? node.parent.parent : undefined;
  const receiver = access?.expression ?? (pattern && (pattern.parent.initializer ?? pattern));
  return (
    receiver && {
      fault,
      name: node.text,
      receiver,
      type: typeOf(scene, receiver),
      access,
      call: access && calledBy(access),
    }
  );
}

export const onMissingMember =
  (rule: (member: MissingMember, scene: Scene) => Explanation | undefined): Rule =>
  (fault, scene) => {
    const member = missingMember(fault, scene);
    return member && rule(member, scene);
  };

/** The class that each method belongs to. */
const METHODS: Readonly<Record<string, string>> = {
  Eq: "equals notEquals",
  Ord: "compare lessThan greaterThan lessOrEqual greaterOrEqual min max",
  Semigroup: "append",
  Monoid: "mempty mconcat",
  Functor: "fmap",
  Applicative: "pure ap liftA2 apFirst apSecond",
  Monad: "bind tailRec",
  Alternative: "empty alt some many",
  Foldable: "foldMap foldr foldl toList",
  Traversable: "traverse sequenceA",
  Comonad: "extract extend duplicate",
  Arrow: "arr split fanout",
  ArrowChoice: "fanin choose",
  ArrowApply: "app",
  MonadState: "get gets put modify",
  MonadReader: "ask asks local",
  MonadWriter: "tell listen",
  MonadError: "throwError catchError",
  MonadTrans: "lift",
  MonadFix: "mfix",
};

export const classOf = (method: string): string | undefined =>
  Object.keys(METHODS).find((name) => METHODS[name]?.split(" ").includes(method));
