package imes.analysis.savings;

import imes.work.Progress;
import java.util.List;
import java.util.stream.Stream;

/** Gives every shop that keeps an item from having a plan the channels that it needs. */
final class EnoughChannels implements Way {
    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.CAPACITY;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        List<ShopSize> cures = ShopSize.largest(baseline.plan().items().stream()
                .flatMap(item -> ShopSize.cures(item).stream())
                .toList());
        if (cures.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(
                new Proposal(kind(), ShopSize.applied(cures, baseline.draft()), List.of(), 0, cures, Double.NaN));
    }
}
