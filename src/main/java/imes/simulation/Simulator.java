package imes.simulation;

import imes.model.Base;
import imes.model.Item;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates what an item's stock delivers from 20 independent replications.
 *
 * <p>After a warm-up, the runs are extended together until the fill rates are precise enough. The result depends on
 * the seed and the item alone.
 */
public final class Simulator {
    private static final double EVENTS_PER_FAILURE = 4;
    private static final double FIRST_FAILURES_PER_BASE = 100;
    private static final double SETTLING_TIMES = 5;
    private static final double LEAST_GROWTH = 0.5;
    private static final double MOST_GROWTH = 5;

    private Simulator() {}

    public static List<Simulated> run(List<Item> items, SimulationOptions options, Progress progress) {
        return Parallel.ALL_PROCESSORS.map(
                items, (item, part) -> run(item, options, part, Parallel.ALL_PROCESSORS), progress);
    }

    public static Simulated run(Item item, SimulationOptions options, Progress progress, Parallel parallel) {
        SplittableRandom seeds =
                new SplittableRandom(options.seed() * 1_000_003 + item.name().hashCode());
        List<Strata> runs = Stream.generate(() -> new Strata(item, options.repairTimes(), seeds.split()))
                .limit(Estimate.REPLICATIONS)
                .toList();
        double flow = Math.max(
                1e-100,
                item.bases().stream()
                        .mapToDouble(base -> base.operating() * base.failureRate())
                        .sum());
        int strata = runs.get(0).size();
        double affordable = options.mostEvents() / (3 * EVENTS_PER_FAILURE * Estimate.REPLICATIONS * strata * flow);
        ToDoubleFunction<Item> start = each -> Math.min(
                affordable,
                Math.max(
                        SETTLING_TIMES * settlingTime(each),
                        FIRST_FAILURES_PER_BASE * item.bases().size() / (strata * flow)));
        double first = start.applyAsDouble(item);
        // A rare rate that lands on a shop's very capacity weighs too little to matter.
        boolean settled = runs.stream()
                                .mapToDouble(
                                        run -> run.chanceOf(each -> SETTLING_TIMES * settlingTime(each) > affordable))
                                .sum()
                        / Estimate.REPLICATIONS
                <= options.halfWidth() / 2;
        parallel.map(runs, (run, part) -> run.warmUp(start), Progress.NONE);
        double measured = 0;
        for (double more = 2 * first; ; ) {
            List<Replication.Observed> seen = advance(runs, more, parallel);
            measured += more;
            long events = runs.stream().mapToLong(Strata::events).sum();
            double widest = IntStream.range(0, item.bases().size())
                    .mapToDouble(
                            i -> Estimate.of(seen, run -> run.bases().get(i).fillRate())
                                    .halfWidth())
                    .max()
                    .orElseThrow();
            double left = (first + measured) * (options.mostEvents() - events) / (events + 1.0);
            if (widest <= options.halfWidth() || left < LEAST_GROWTH * measured) {
                return summarize(item, seen, events, settled && widest <= options.halfWidth());
            }
            // An interval narrows with the square root of the run. Rounds are few, since each test of the width can end
            // the run by chance.
            double needed = Math.pow(widest / options.halfWidth(), 2);
            more = Math.min(left, measured * Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, needed - 1)));
            progress.at(Math.min(0.95, Math.max((double) events / options.mostEvents(), 1 / needed)));
        }
    }

    private static List<Replication.Observed> advance(List<Strata> runs, double duration, Parallel parallel) {
        return parallel.map(runs, (run, part) -> run.run(duration), Progress.NONE);
    }

    /** Roughly how long the slowest part of the system takes to forget that it started with full shelves. */
    private static double settlingTime(Item item) {
        double longest = item.depotFlow() == 0
                ? 0
                : settlingTime(
                        item.depot().repairRate().orElseThrow(),
                        item.depot().channels(),
                        item.depotLoad(),
                        item.totalSpares()
                                + item.bases().stream()
                                        .mapToInt(Base::operating)
                                        .sum());
        for (Base base : item.bases()) {
            longest = Math.max(longest, base.depotFlow() == 0 ? 0 : base.roundTrip());
            longest = Math.max(longest, base.scrapFlow() == 0 ? 0 : base.scrap().leadTime() + base.timeFromDepot());
            if (base.shopWork() > 0) {
                longest = Math.max(
                        longest,
                        settlingTime(
                                base.repairRate().orElseThrow(),
                                base.channels(),
                                base.shopLoad(),
                                base.operating() + base.spares()));
            }
        }
        return longest;
    }

    /** A queue relaxes slowly near full load, but no slower than a random walk crosses its finite population. */
    private static double settlingTime(double rate, OptionalInt channels, OptionalDouble load, double units) {
        if (channels.isEmpty()) {
            return 1 / rate;
        }
        double slack = Math.abs(1 - Math.sqrt(load.orElseThrow()));
        double repairs = Math.max(1 / (slack * slack), load.orElseThrow() > 1 ? units / slack : 0);
        return 1 / rate + Math.min(repairs, units * units) / (rate * channels.getAsInt());
    }

    private static Simulated summarize(Item item, List<Replication.Observed> seen, long events, boolean precise) {
        List<Simulated.AtBase> bases = new ArrayList<>();
        for (int i = 0; i < item.bases().size(); i++) {
            int index = i;
            List<ServiceLevel> runs =
                    seen.stream().map(run -> run.bases().get(index)).toList();
            Base base = item.bases().get(i);
            bases.add(new Simulated.AtBase(
                    Estimate.of(runs, ServiceLevel::fillRate),
                    Estimate.of(runs, ServiceLevel::demandFillRate),
                    Estimate.of(runs, ServiceLevel::expectedBackorders),
                    Estimate.of(runs, ServiceLevel::availability),
                    Estimate.of(runs, run -> base.cost(base.spares(), run.expectedBackorders()))));
        }
        return new Simulated(
                item,
                bases,
                Estimate.of(seen, run -> new Plan(item, run.bases()).cost()),
                Estimate.of(seen, Replication.Observed::depotUtilization),
                events,
                precise);
    }
}
