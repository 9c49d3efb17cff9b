type Chat<A> =
  | { tag: "Say"; text: string; next: A }
  | { tag: "Ask"; question: string; reply: (answer: string) => A }
  | { tag: "HangUp" };

export function fmap<A, B>(f: (a: A) => B, op: Chat<A>): Chat<B> {
  if (op.tag === "HangUp") return op;
  if (op.tag === "Say") return Object.assign(op, { next: f(op.next) });
  const { reply } = op;
  return Object.assign(op, { reply: (answer: string) => f(reply(answer)) });
}
