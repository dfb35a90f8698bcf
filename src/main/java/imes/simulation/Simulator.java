package imes.simulation;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.model.Traffic;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates what stocks deliver from 20 independent replications. Items that meet in a shop, or as parents and sub-parts, are played together.
 *
 * <p>After a warm-up, the runs are extended together until the fill rates are precise enough. The result depends on
 * the seed and those items alone.
 */
public final class Simulator {
    private static final double EVENTS_PER_FAILURE = 4;
    private static final double FIRST_FAILURES_PER_BASE = 100;
    private static final double SETTLING_TIMES = 5;
    private static final double LEAST_GROWTH = 0.5;
    private static final double MOST_GROWTH = 5;

    private Simulator() {}

    /** One result for each item, in their order. */
    public static List<Simulated> run(List<Item> items, SimulationOptions options, Progress progress) {
        IdentityHashMap<Item, Simulated> seen = new IdentityHashMap<>();
        Parallel.ALL_PROCESSORS
                .map(
                        Problem.interacting(items),
                        (group, part) -> together(group.items(), options, part, Parallel.ALL_PROCESSORS),
                        progress)
                .forEach(group -> group.forEach(each -> seen.put(each.item(), each)));
        return items.stream().map(item -> requireNonNull(seen.get(item))).toList();
    }

    public static Simulated run(Item item, SimulationOptions options, Progress progress, Parallel parallel) {
        return together(List.of(item), options, progress, parallel).get(0);
    }

    private static List<Simulated> together(
            List<Item> items, SimulationOptions options, Progress progress, Parallel parallel) {
        List<Part> parts = items.stream().map(Item::part).toList();
        List<Stock> stocks = items.stream().map(Item::owned).toList();
        int bases = parts.stream().mapToInt(Part::root).sum();
        List<TargetMeasure> measures = items.stream()
                .flatMap(item ->
                        item.objective().terms().stream().limit(item.part().root()))
                .map(Terms::measure)
                .toList();
        SplittableRandom seeds = new SplittableRandom(
                options.seed() * 1_000_003 + items.get(0).name().hashCode());
        List<Strata> runs = Stream.generate(() -> new Strata(parts, stocks, options.repairTimes(), seeds.split()))
                .limit(Estimate.REPLICATIONS)
                .toList();
        double flow = Math.max(1e-100, parts.stream().mapToDouble(Part::demand).sum());
        double batches = parts.stream()
                .flatMap(part -> part.bases().stream())
                .mapToDouble(StockPoint::varianceRatio)
                .sum();
        int strata = runs.get(0).size();
        double legs = Math.max(flow, parts.stream().mapToDouble(Simulator::legs).sum());
        double affordable = options.mostEvents() / (3 * EVENTS_PER_FAILURE * Estimate.REPLICATIONS * strata * legs);
        ToDoubleFunction<List<Part>> start = each -> Math.min(
                affordable,
                Math.max(
                        SETTLING_TIMES * Settling.time(each, stocks),
                        FIRST_FAILURES_PER_BASE * batches / (strata * flow)));
        double first = start.applyAsDouble(parts);
        // A rare rate that lands on a shop's very capacity weighs too little to matter.
        boolean settled = runs.stream()
                                .mapToDouble(run ->
                                        run.chanceOf(each -> SETTLING_TIMES * Settling.time(each, stocks) > affordable))
                                .sum()
                        / Estimate.REPLICATIONS
                <= options.halfWidth() / 2;
        parallel.map(runs, (run, part) -> run.warmUp(start), Progress.NONE);
        double measured = 0;
        for (double more = 2 * first; ; ) {
            List<Replication.Observed> seen = advance(runs, more, parallel);
            measured += more;
            long events = runs.stream().mapToLong(Strata::events).sum();
            List<RareShortages> rare = rareShortages(items, strata * measured);
            double widest = IntStream.range(0, bases)
                    .mapToDouble(i -> rare.get(i)
                            .allowedFor(
                                    Estimate.of(seen, run -> run.bases().get(i).of(measures.get(i))))
                            .halfWidth())
                    .max()
                    .orElse(0);
            double left = (first + measured) * (options.mostEvents() - events) / (events + 1.0);
            if (widest <= options.halfWidth() || left < LEAST_GROWTH * measured) {
                return summarize(items, seen, rare, events, settled && widest <= options.halfWidth());
            }
            // An interval narrows with the square root of the run. Rounds are few, since each test of the width can end
            // the run by chance.
            double needed = Math.pow(widest / options.halfWidth(), 2);
            more = Math.min(left, measured * Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, needed - 1)));
            progress.at(Math.min(0.95, Math.max((double) events / options.mostEvents(), 1 / needed)));
        }
    }

    /** For the bases of all the items, where each replication has run for so long. */
    private static List<RareShortages> rareShortages(List<Item> items, double time) {
        return items.stream()
                .flatMap(item -> IntStream.range(0, item.part().root())
                        .mapToObj(
                                base -> RareShortages.at(item.part(), item.owned(), base, Estimate.REPLICATIONS, time)))
                .toList();
    }

    /** Its removals in one time unit, each counted once for every leg between its site and the depot. */
    private static double legs(Part part) {
        return part.sum(point -> point.removals() * Math.max(1, point.site().depth()));
    }

    private static List<Replication.Observed> advance(List<Strata> runs, double duration, Parallel parallel) {
        return parallel.map(runs, (run, part) -> run.run(duration), Progress.NONE);
    }

    private static List<Simulated> summarize(
            List<Item> items, List<Replication.Observed> seen, List<RareShortages> rare, long events, boolean precise) {
        List<Simulated> results = new ArrayList<>();
        int basesBefore = 0;
        int pointsBefore = 0;
        for (Item item : items) {
            int first = basesBefore;
            int offset = pointsBefore;
            int depot = offset + item.part().root();
            List<List<ServiceLevel>> runs = seen.stream()
                    .map(run -> run.bases().subList(first, first + item.part().root()))
                    .toList();
            results.add(new Simulated(
                    item,
                    IntStream.range(0, item.part().root())
                            .mapToObj(i -> rare.get(first + i)
                                    .allowedFor(atBase(
                                            item.objective().at(i),
                                            item.owned().level(i),
                                            runs.stream().map(run -> run.get(i)).toList())))
                            .toList(),
                    IntStream.range(0, item.part().isNetworked() ? item.part().size() : 0)
                            .mapToObj(i -> atShelf(seen, offset + i))
                            .toList(),
                    Estimate.of(runs, run -> new Plan(item, item.owned(), Traffic.NONE, run, Set.of(), false).cost()),
                    Estimate.of(seen, run -> run.shops().get(depot).utilization()),
                    item.part().shopUses().stream().collect(Collectors.toMap(ShopUse::id, use -> {
                        int shop = offset + use.point();
                        return Estimate.of(seen, run -> run.shops().get(shop).meanWait());
                    })),
                    events,
                    precise));
            basesBefore += item.part().root();
            pointsBefore += item.part().size();
        }
        return results;
    }

    private static Simulated.AtShelf atShelf(List<Replication.Observed> seen, int point) {
        return new Simulated.AtShelf(
                Estimate.of(seen, run -> run.shelves().get(point).fillRate()),
                Estimate.of(seen, run -> run.shelves().get(point).backorders()));
    }

    private static Simulated.AtBase atBase(Terms terms, int spares, List<ServiceLevel> runs) {
        return new Simulated.AtBase(
                Estimate.of(runs, ServiceLevel::fillRate),
                Estimate.of(runs, ServiceLevel::demandFillRate),
                Estimate.of(runs, ServiceLevel::protection),
                Estimate.of(runs, ServiceLevel::expectedBackorders),
                Estimate.of(runs, ServiceLevel::availability),
                Estimate.of(runs, ServiceLevel::ownFillRate),
                Estimate.of(runs, ServiceLevel::loans),
                Estimate.of(runs, run -> run.cost(terms, spares)));
    }
}
