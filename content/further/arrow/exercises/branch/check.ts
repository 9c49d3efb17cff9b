import {
  type ArrowChoice,
  arrowChoice,
  type Kind2,
  Left,
  type Of2,
} from "lawful";
import { gen, type Law, law } from "lawful/laws";
import { core, type LoggedKind, step } from "../../shared.ts";

export interface Answer {
  readonly branch: <P extends Kind2>(
    P: ArrowChoice<P>,
  ) => <A, B>(
    test: Of2<P, A, boolean>,
    yes: Of2<P, A, B>,
    no: Of2<P, A, B>,
  ) => Of2<P, A, B>;
}

const P = arrowChoice<LoggedKind>({
  ...core,
  left: (f) => ({
    run: (e) => {
      if (e.tag === "Right") return { result: e, ran: [] };
      const { result, ran } = f.run(e.value);
      return { result: Left(result), ran };
    },
  }),
});
const f = gen.fn(gen.value);

export default ({ branch }: Answer): readonly Law[] => [
  law({
    name: "The test, and then one branch",
    statement:
      "on the input a, test should run, and then only the branch that it picks",
    inputs: { a: gen.value, test: gen.fn(gen.boolean), yes: f, no: f },
    got: ({ a, test, yes, no }) =>
      branch(P)(step("test", test), step("yes", yes), step("no", no)).run(a),
    expected: ({ a, test, yes, no }) =>
      test(a)
        ? { result: yes(a), ran: ["test", "yes"] }
        : { result: no(a), ran: ["test", "no"] },
  }),
];
