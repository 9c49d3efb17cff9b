// Which way an argument may change: what is only given out may widen, and what is only read may narrow.
import type * as L from "lawful";
import type { Eff, NonDet, State } from "lawful/effect";
import type { ArrowSubject } from "lawful/laws";

type Fits<Given, Needed> = [Given] extends [Needed] ? true : false;
type Ways<OfNarrow, OfWide> = {
  true: { true: "both"; false: "widens" };
  false: { true: "narrows"; false: "fixed" };
}[`${Fits<OfNarrow, OfWide>}`][`${Fits<OfWide, OfNarrow>}`];
declare function varies<OfNarrow, OfWide>(ways: Ways<OfNarrow, OfWide>): void;

type M = L.IOKind;
type Narrow = "timeout";
type Wide = "timeout" | "http";

varies<L.ExceptT<Narrow, M, 1>, L.ExceptT<Wide, M, 1>>("widens");
varies<L.StateT<1, M, Narrow>, L.StateT<1, M, Wide>>("widens");
varies<L.Free<L.EitherKind<Narrow>, 1>, L.Free<L.EitherKind<Wide>, 1>>("widens");
varies<Eff<NonDet, 1>, Eff<NonDet | State<1>, 1>>("widens");

varies<L.Reader<Narrow, 1>, L.Reader<Wide, 1>>("narrows");
varies<L.ReaderT<Narrow, M, 1>, L.ReaderT<Wide, M, 1>>("narrows");
varies<L.RWST<Narrow, 1, 1, M, 1>, L.RWST<Wide, 1, 1, M, 1>>("narrows");
varies<L.Of<L.PredicateKind, Narrow>, L.Of<L.PredicateKind, Wide>>("narrows");
varies<L.Of2<L.KleisliKind<M>, Narrow, 1>, L.Of2<L.KleisliKind<M>, Wide, 1>>("narrows");

varies<L.State<Narrow, 1>, L.State<Wide, 1>>("fixed");
varies<L.StateT<Narrow, M, 1>, L.StateT<Wide, M, 1>>("fixed");
varies<L.RWST<1, 1, Narrow, M, 1>, L.RWST<1, 1, Wide, M, 1>>("fixed");
varies<L.Cont<Narrow, 1>, L.Cont<Wide, 1>>("fixed");
varies<L.ContT<Narrow, M, 1>, L.ContT<Wide, M, 1>>("fixed");
varies<ArrowSubject<L.KleisliKind<M>, Narrow>, ArrowSubject<L.KleisliKind<M>, Wide>>("fixed");
// A computation carries its log's Monoid and its base's dictionary, which know only their own types.
varies<L.WriterT<Narrow, M, 1>, L.WriterT<Wide, M, 1>>("fixed");
varies<L.MaybeT<L.NonEmptyKind, 1>, L.MaybeT<L.ListKind, 1>>("fixed");
