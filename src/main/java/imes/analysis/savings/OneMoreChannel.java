package imes.analysis.savings;

import imes.analysis.SiteResult;
import imes.model.Limits;
import imes.tables.Draft;
import imes.tables.Place;
import imes.work.Progress;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds a channel to the shop where that saves most, of those whose channels the plan does not choose itself. */
final class OneMoreChannel implements Way {

    /** So many of the shops with the most money waiting are tried. */
    private static final int MOST_TRIED = 4;

    private static final double HIGHEST_LOAD = 0.98;

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.CHANNEL;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        Map<Place, List<SiteResult>> shops = baseline.plan().planned().items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0 && site.channels() < Limits.CHANNELS)
                .filter(site -> !baseline.options().sizeChannels()
                        || site.terms().channelCost().isEmpty())
                .collect(Collectors.groupingBy(
                        site -> ShopSize.oneMore(site).place(), LinkedHashMap::new, Collectors.toList()));
        return shops.values().stream()
                .sorted(Comparator.comparingDouble(users -> -waiting(users)))
                .limit(MOST_TRIED)
                .map(users -> proposal(baseline.draft(), users.get(0)));
    }

    private Proposal proposal(Draft draft, SiteResult site) {
        ShopSize size = ShopSize.oneMore(site);
        return new Proposal(
                kind(),
                ShopSize.applied(List.of(size), draft),
                size.shared().isPresent() ? List.of() : List.of(site.itemName()),
                size.channels(),
                List.of(size),
                site.terms().channelCost().orElse(Double.NaN));
    }

    /** The cost of holding a shop's queue, by Sakasegawa's approximation of its length. It only orders the trials. */
    private static double waiting(List<SiteResult> users) {
        SiteResult shop = users.get(0);
        double load = Math.min(HIGHEST_LOAD, shop.load());
        double queue = Math.pow(load, Math.sqrt(2 * (shop.channels() + 1))) / (1 - load);
        double work = 0;
        double holding = 0;
        for (SiteResult user : users) {
            double own = user.result().part().work(user.index());
            work += own;
            holding += own * user.result().item().objective().at(0).holdingCost();
        }
        return work == 0 ? 0 : queue * holding / work;
    }
}
