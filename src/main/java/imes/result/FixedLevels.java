package imes.result;

import imes.model.Objective;
import imes.model.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the levels that the planner has fixed do to some items that are planned together.
 *
 * @param items the names of all those items, with or without a fixed level
 * @param atDepot whether one of the levels is at a depot, which may hold stock for that reason alone
 * @param extraCost of their plan, against the plan without the fixed levels; NaN if either is missing
 * @param ownShare of that cost, for the one item that carries this. The shares add up to it
 * @param missing the bases whose fixed level misses their target
 * @param classes those whose target the fixed levels put out of reach
 */
public record FixedLevels(
        List<String> items,
        int count,
        boolean atDepot,
        double extraCost,
        double ownShare,
        List<Miss> missing,
        List<ClassMiss> classes)
        implements Caution {
    /** A fixed level, with the fill rate that it gives and the target that applies there. */
    public record Miss(String item, Site site, int spares, double fillRate, double target) {}

    /** {@code causes} are its fixed levels that fall short of the class's target, the most harmful first. */
    public record ClassMiss(ClassResult whole, List<Miss> causes) {}

    public FixedLevels {
        items = List.copyOf(items);
        missing = List.copyOf(missing);
        classes = List.copyOf(classes);
    }

    /** From a problem's results with its fixed levels and without, in one order. */
    public static FixedLevels between(List<ItemResult> fixed, List<ItemResult> free) {
        double extraCost = IntStream.range(0, fixed.size())
                .mapToDouble(i -> extraCost(fixed.get(i), free.get(i)))
                .sum();
        List<Miss> missing = new ArrayList<>();
        Map<ClassResult, List<Map.Entry<Miss, Double>>> classes = new LinkedHashMap<>();
        int count = 0;
        for (ItemResult result : fixed) {
            Plan plan = result.plan().orElse(null);
            if (plan == null) {
                continue;
            }
            Objective objective = result.item().objective();
            count += objective.fixedLevels();
            Optional<ClassResult> missed = result.inClass().filter(ClassResult::missesTarget);
            for (int base = 0; base < plan.size(); base++) {
                Site site = plan.part().point(base).site();
                ServiceLevel service = plan.service().get(base);
                if (!plan.meetsTarget(base)) {
                    missing.add(new Miss(
                            plan.item().name(),
                            site,
                            plan.spares(base),
                            service.of(objective.at(base).measure()),
                            objective.at(base).minFillRate()));
                }
                if (missed.isPresent()
                        && objective.at(base).levels().isFixed()
                        && service.demandFillRate() < missed.get().target()) {
                    Miss cause = new Miss(
                            plan.item().name(),
                            site,
                            plan.spares(base),
                            service.demandFillRate(),
                            missed.get().target());
                    classes.computeIfAbsent(missed.get(), any -> new ArrayList<>())
                            .add(Map.entry(cause, plan.unmetDemand(base)));
                }
            }
        }
        List<ClassMiss> misses = new ArrayList<>();
        classes.forEach((whole, causes) -> misses.add(new ClassMiss(
                whole,
                causes.stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .map(Map.Entry::getKey)
                        .toList())));
        return new FixedLevels(
                fixed.stream().map(result -> result.item().name()).toList(),
                count,
                fixed.stream()
                        .anyMatch(result -> result.item()
                                        .objective()
                                        .at(result.part().root())
                                        .levels()
                                        .min()
                                > 0),
                extraCost,
                extraCost,
                missing,
                misses);
    }

    /** 0 for an item that has a plan on neither side, and NaN for one that has it on one side only. */
    public static double extraCost(ItemResult fixed, ItemResult free) {
        if (fixed.plan().isEmpty() && free.plan().isEmpty()) {
            return 0;
        }
        return fixed.plan().map(Plan::cost).orElse(Double.NaN)
                - free.plan().map(Plan::cost).orElse(Double.NaN);
    }

    public FixedLevels withOwnShare(double share) {
        return new FixedLevels(items, count, atDepot, extraCost, share, missing, classes);
    }

    /** Of a result's items and those that are planned with them, counting each group that is planned together once; empty if no level is fixed. */
    public static Optional<FixedLevels> in(Result result) {
        Map<String, FixedLevels> groups = new LinkedHashMap<>();
        result.all()
                .forEach(item -> item.fixedLevels().ifPresent(fixed -> groups.putIfAbsent(fixed.items.get(0), fixed)));
        Collection<FixedLevels> all = groups.values();
        double extraCost = all.stream().mapToDouble(FixedLevels::extraCost).sum();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(new FixedLevels(
                        result.all().stream().map(item -> item.item().name()).toList(),
                        all.stream().mapToInt(FixedLevels::count).sum(),
                        all.stream().anyMatch(FixedLevels::atDepot),
                        extraCost,
                        extraCost,
                        all.stream().flatMap(each -> each.missing.stream()).toList(),
                        all.stream().flatMap(each -> each.classes.stream()).toList()));
    }
}
