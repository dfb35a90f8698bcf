package imes.analysis;

import imes.model.Objective;
import imes.model.Scenario;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A stated target that some stock does not reach.
 *
 * @param name of the part, or of the class
 * @param base empty for a class
 */
public record MissedTarget(String name, Optional<String> base, double target, double reached) {

    /** {@code stated} has the result's items in its order, with the targets to judge by. Those missed by most come first. */
    private static List<MissedTarget> in(Result result, Scenario stated) {
        List<MissedTarget> missed = new ArrayList<>();
        Set<String> classes = new HashSet<>();
        for (int i = 0; i < result.items().size(); i++) {
            ItemResult item = result.items().get(i);
            Objective asked = stated.items().get(i).objective();
            SiteResult.bases(item)
                    .filter(site -> site.served() < asked.at(site.index()).minFillRate())
                    .forEach(site -> missed.add(new MissedTarget(
                            site.itemName(),
                            Optional.of(site.name()),
                            asked.at(site.index()).minFillRate(),
                            site.served())));
            asked.classTarget()
                    .ifPresent(target -> item.inClass()
                            .filter(whole -> whole.fillRate() < target.fillRate() && classes.add(whole.name()))
                            .ifPresent(whole -> missed.add(new MissedTarget(
                                    whole.name(), Optional.empty(), target.fillRate(), whole.fillRate()))));
        }
        missed.sort(Comparator.comparingDouble(each -> each.reached - each.target));
        return missed;
    }

    /** Some misses, of which only the worst few are kept. */
    public record Tally(int count, List<MissedTarget> worst) {

        public static final Tally NONE = new Tally(0, List.of());

        private static final int KEPT = 2;

        public static Tally of(Result result, Scenario stated) {
            List<MissedTarget> all = in(result, stated);
            return new Tally(all.size(), List.copyOf(all.subList(0, Math.min(KEPT, all.size()))));
        }
    }
}
