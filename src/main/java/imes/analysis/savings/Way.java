package imes.analysis.savings;

import imes.work.Progress;
import java.util.stream.Stream;

/** One kind of change that may make a plan cheaper. It only proposes; {@link Savings} finds what a proposal is worth. */
interface Way {

    Proposal.Kind kind();

    /** Alternatives, the most promising first, of which the best is kept. There are none where the way does not apply. */
    Stream<Proposal> propose(Baseline baseline, Progress progress);
}
