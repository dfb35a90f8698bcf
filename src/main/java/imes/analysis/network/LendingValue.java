package imes.analysis.network;

import imes.analysis.Comparison;
import imes.analysis.Replanning;
import imes.analysis.SiteResult;
import imes.model.StockPoint;
import imes.result.ClassResult;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The plan against the best one in which no base lends.
 *
 * @param missedAlone the classes that meet their targets only with lending, as they are without it
 */
public record LendingValue(List<Saving> parts, List<Member> members, List<FixedLevels.ClassMiss> missedAlone) {
    public LendingValue {
        parts = List.copyOf(parts);
        members = List.copyOf(members);
    }

    /** One item with a plan that runs in a pool, or whose plan changes because another item of its class or shop does. */
    public record Saving(Comparison.ItemPair plans, boolean compares) {
        public ItemResult lending() {
            return plans.before().orElseThrow();
        }

        /** NaN where it, or an item that is planned with it, has a plan on one side only. */
        public double saving() {
            return compares ? 0 - plans.fall(Plan::cost) : Double.NaN;
        }

        public double sparesFreed() {
            return 0 - plans.fall(plan -> plan.stock().total());
        }

        public double cost() {
            return lending().plan().orElseThrow().cost();
        }
    }

    /** One base of a pool, with each of its items there. */
    public record Member(String pool, String base, List<SiteResult> sites) {
        /** Over its items, by their removals. */
        public double mean(ToDoubleFunction<ServiceLevel> measure) {
            return sum(site -> demand(site) * site.service(measure)) / sum(Member::demand);
        }

        public double sum(ToDoubleFunction<SiteResult> figure) {
            return sites.stream().mapToDouble(figure).sum();
        }

        private static double demand(SiteResult site) {
            return site.point().demand();
        }
    }

    /** The greatest saving comes first. */
    public static LendingValue of(Result result, Progress progress) {
        Comparison alone = Replanning.of(result, progress)
                .with(item -> item.with(item.part().map(StockPoint::withoutPool)), progress);
        Set<String> incomparable = alone.incomparable();
        List<Saving> parts = alone.items().stream()
                .map(item -> new Saving(item, !incomparable.contains(item.item().name())))
                .filter(part -> part.lending().plan().isPresent()
                        && (part.lending().part().lends() || part.saving() != 0))
                .sorted(Comparator.comparingDouble(part -> -part.saving()))
                .toList();
        List<Member> members = alone.before().planned().items().stream()
                .flatMap(SiteResult::bases)
                .filter(site -> site.pool().isPresent())
                .collect(Collectors.groupingBy(SiteResult::name, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(base ->
                        new Member(base.getValue().get(0).pool().orElseThrow().name(), base.getKey(), base.getValue()))
                .sorted(Comparator.comparing(Member::pool))
                .toList();
        List<ClassResult> missed = alone.classShift().missed();
        return new LendingValue(
                parts,
                members,
                FixedLevels.between(alone.after().all(), alone.after().all()).classes().stream()
                        .filter(miss -> missed.contains(miss.whole()))
                        .toList());
    }
}
