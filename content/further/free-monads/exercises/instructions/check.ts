import { example, gen, law, type Law } from "lawful/laws";

type Chat<A> =
  | { tag: "Say"; text: string; next: A }
  | { tag: "Ask"; question: string; reply: (answer: string) => A }
  | { tag: "HangUp" };

export interface Answer {
  readonly fmap: <A, B>(f: (a: A) => B, op: Chat<A>) => Chat<B>;
}

const f = gen.fn(gen.value);

export default ({ fmap }: Answer): readonly Law[] => [
  law({
    name: "Say",
    statement: "fmap(f, …) should keep the text, and apply f to next",
    inputs: { text: gen.string, next: gen.value, f },
    got: ({ text, next, f }) => fmap(f, { tag: "Say", text, next }),
    expected: ({ text, next, f }) =>
      ({ tag: "Say", text, next: f(next) }) as const,
  }),
  law({
    name: "Ask",
    statement:
      "fmap(f, …) should keep the question, and follow an answer with f(reply(answer))",
    inputs: { question: gen.string, answer: gen.string, reply: f, f },
    got: ({ question, answer, reply, f }): unknown => {
      const op = fmap(f, { tag: "Ask", question, reply });
      return op.tag === "Ask"
        ? { question: op.question, follows: op.reply(answer) }
        : op;
    },
    expected: ({ question, answer, reply, f }) => ({
      question,
      follows: f(reply(answer)),
    }),
  }),
  example("fmap(String, HangUp)", () => fmap(String, { tag: "HangUp" }), {
    tag: "HangUp",
  }),
  law({
    name: "The original",
    statement: "fmap(f, op) should leave op as it was",
    inputs: { next: gen.value, reply: f, f },
    got: ({ next, reply, f }) => {
      const say: Chat<unknown> = { tag: "Say", text: "", next };
      const ask: Chat<unknown> = { tag: "Ask", question: "", reply };
      fmap(f, say);
      fmap(f, ask);
      return { next: say.next, sameReply: ask.reply === reply };
    },
    expected: ({ next }) => ({ next, sameReply: true }),
  }),
];
