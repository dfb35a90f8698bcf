package imes.analysis.backtest;

import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Inputs;
import imes.work.Progress;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Would the plan have worked? It is made from the periods before {@code from} alone, and then meets the removals that really
 * followed.
 *
 * @param to the last day of the test
 * @param plan what was planned at the time
 * @param untested the parts that have no plan, or too few periods on either side of {@code from}
 * @param otherFleet whether some part's hours or rates at that time were not today's
 */
public record Backtest(
        LocalDate from, LocalDate to, Result plan, List<TestedPart> parts, List<String> untested, boolean otherFleet) {

    public static final long USUAL_SEED = 1;

    /** Some parts or bases that have one thing in common. */
    public record Group<K>(K key, Scores scores) {}

    /** Empty where no part has a history by period that is long enough to test. */
    public static Optional<Backtest> ifPossible(Inputs inputs, SolverOptions options, Progress progress) {
        return TestStart.usual(inputs).map(from -> Backtesting.run(inputs, from, options, USUAL_SEED, progress));
    }

    /** With no day given, it learns from the first two thirds. Throws {@link InputException} where there is nothing to test. */
    public static Backtest of(
            Inputs inputs, Optional<LocalDate> from, SolverOptions options, long seed, Progress progress) {
        return Backtesting.run(inputs, TestStart.of(inputs, from), options, seed, progress);
    }

    public Scores total() {
        return parts.stream().map(TestedPart::scores).reduce(Scores.NONE, Scores::plus);
    }

    /** Of the bases, lowest target first. The depot's spares serve them all, and are in none of these. */
    public List<Group<Double>> byTarget() {
        SortedMap<Double, Scores> groups = new TreeMap<>();
        for (TestedPart part : parts) {
            for (int base = 0; base < part.item().part().root(); base++) {
                groups.merge(
                        part.item().objective().highestTarget(base),
                        part.sites().get(base),
                        Scores::plus);
            }
        }
        return listed(groups);
    }

    /** None if no part has a class. */
    public List<Group<String>> byClass() {
        return parts.stream().allMatch(part -> part.className().isEmpty()) ? List.of() : by(TestedPart::className);
    }

    /** By the power of ten at which a price's band starts. It is 0 for prices below 1, and NaN for parts with no price. */
    public List<Group<Double>> byPrice() {
        if (parts.stream().allMatch(part -> part.item().part().unitPrice().isEmpty())) {
            return List.of();
        }
        return by(part -> {
            double price = part.item().part().unitPrice().orElse(Double.NaN);
            return price < 1 ? 0 : Math.pow(10, Math.floor(Math.log10(price)));
        });
    }

    /** Those with the most units unmet come first, and sub-parts last. */
    public List<TestedPart> worstFirst() {
        return parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.shown().plan().unmet()))
                .toList();
    }

    /**
     * Whether the removals are so few that luck alone could explain the plan's shortfall. Units go unmet a batch at a time, so
     * each counts with its part's variance ratio.
     */
    public boolean mayBeLuck() {
        Score total = total().plan();
        double weighted = parts.stream()
                .mapToDouble(part -> part.scores().plan().removals()
                        * part.item().part().point(0).varianceRatio())
                .sum();
        double error = Math.sqrt(total.promised() * (1 - total.promised()) * weighted) / total.removals();
        return total.promised() - total.delivered() < 2 * error;
    }

    private <K extends Comparable<K>> List<Group<K>> by(Function<TestedPart, K> key) {
        SortedMap<K, Scores> groups = new TreeMap<>();
        parts.forEach(part -> groups.merge(key.apply(part), part.scores(), Scores::plus));
        return listed(groups);
    }

    private static <K> List<Group<K>> listed(SortedMap<K, Scores> groups) {
        return groups.entrySet().stream()
                .map(group -> new Group<>(group.getKey(), group.getValue()))
                .toList();
    }
}
