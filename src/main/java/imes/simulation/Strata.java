package imes.simulation;

import imes.model.Families;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * One replication of some parts. Where rates are uncertain, that is a run in each of many ranges of the factor on
 * them, at a random point of the range. So each replication is unbiased, and they differ little.
 *
 * <p>Several uncertain parts take their ranges in orders of their own, as a Latin hypercube.
 */
final class Strata {
    private static final int COUNT = 40;

    private final List<Part> stated;
    private final List<Run> runs;

    private record Run(double chance, List<Part> parts, List<Double> demands, Replication replication) {}

    Strata(List<Part> parts, List<Stock> stocks, RepairTimes repairTimes, SplittableRandom random) {
        stated = parts;
        long uncertain = parts.stream().filter(Part::isUncertain).count();
        if (uncertain == 0) {
            runs = List.of(new Run(1, parts, demands(parts), new Replication(parts, stocks, repairTimes, random)));
            return;
        }
        // High rates get narrower ranges, since most backorders come from them. A hypercube needs equal ones.
        IntToDoubleFunction below = range -> 1 - Math.pow(1 - (double) range / COUNT, uncertain == 1 ? 2 : 1);
        List<List<Integer>> orders =
                parts.stream().map(part -> order(uncertain > 1, random)).toList();
        runs = IntStream.range(0, COUNT)
                .mapToObj(run -> {
                    double chance = below.applyAsDouble(run + 1) - below.applyAsDouble(run);
                    List<Part> certain = IntStream.range(0, parts.size())
                            .mapToObj(i -> !parts.get(i).isUncertain()
                                    ? parts.get(i)
                                    : atQuantile(
                                            parts.get(i),
                                            below.applyAsDouble(orders.get(i).get(run)) + chance * random.nextDouble()))
                            .toList();
                    return new Run(
                            chance,
                            Families.linkedParts(certain),
                            demands(certain),
                            new Replication(certain, stocks, repairTimes, random.split()));
                })
                .toList();
    }

    private static List<Integer> order(boolean shuffled, SplittableRandom random) {
        List<Integer> order = IntStream.range(0, COUNT).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (shuffled) {
            Collections.shuffle(order, new Random(random.nextLong()));
        }
        return order;
    }

    private static Part atQuantile(Part part, double share) {
        double variance = part.rateSpread() * part.rateSpread();
        return part.withCertainRates(
                new GammaDistribution(null, 1 / variance, variance).inverseCumulativeProbability(share));
    }

    private static List<Double> demands(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> part.bases().stream())
                .map(StockPoint::demand)
                .toList();
    }

    int size() {
        return runs.size();
    }

    long events() {
        return runs.stream().mapToLong(run -> run.replication.events()).sum();
    }

    /** Runs each for as long as its own rates need, and forgets what that showed. */
    boolean warmUp(ToDoubleFunction<List<Part>> duration) {
        for (Run run : runs) {
            run.replication.run(duration.applyAsDouble(run.parts));
            run.replication.forget();
        }
        return true;
    }

    double chanceOf(Predicate<List<Part>> rates) {
        return runs.stream()
                .filter(run -> rates.test(run.parts))
                .mapToDouble(Run::chance)
                .sum();
    }

    Replication.Observed run(double duration) {
        List<Replication.Observed> seen =
                runs.stream().map(run -> run.replication.run(duration)).toList();
        if (seen.size() == 1) {
            return seen.get(0);
        }
        List<Double> demands = demands(stated);
        return new Replication.Observed(
                IntStream.range(0, demands.size())
                        .mapToObj(base -> combined(
                                seen.stream().map(run -> run.bases().get(base)).toList(),
                                run -> demands.get(base) == 0
                                        ? 0
                                        : runs.get(run).demands.get(base) / demands.get(base)))
                        .toList(),
                IntStream.range(0, seen.get(0).shops().size())
                        .mapToObj(shop -> combined(
                                seen.stream().map(run -> run.shops().get(shop)).toList()))
                        .toList(),
                IntStream.range(0, seen.get(0).shelves().size())
                        .mapToObj(point -> new PointState.Shelf(
                                mean(i -> seen.get(i).shelves().get(point).fillRate()),
                                mean(i -> seen.get(i).shelves().get(point).backorders())))
                        .toList());
    }

    /** Removals are pooled before they are divided, as one short run's own share would be biased. */
    private ServiceLevel combined(List<ServiceLevel> seen, IntToDoubleFunction factor) {
        IntToDoubleFunction removals =
                i -> factor.applyAsDouble(i) * seen.get(i).throughput();
        double throughput = mean(removals);
        double fill = mean(i -> seen.get(i).fillRate());
        return new ServiceLevel(
                fill,
                throughput == 0
                        ? fill
                        : mean(i -> removals.applyAsDouble(i) * seen.get(i).demandFillRate()) / throughput,
                mean(i -> seen.get(i).protection()),
                mean(i -> seen.get(i).expectedBackorders()),
                mean(i -> seen.get(i).availability()),
                throughput,
                mean(i -> seen.get(i).ownFillRate()),
                mean(i -> seen.get(i).loans()));
    }

    private ShopState.Seen combined(List<ShopState.Seen> seen) {
        double repairs = mean(i -> seen.get(i).repairs());
        return new ShopState.Seen(
                mean(i -> seen.get(i).utilization()),
                repairs == 0 ? 0 : mean(i -> seen.get(i).repairs() * seen.get(i).meanWait()) / repairs,
                repairs);
    }

    private double mean(IntToDoubleFunction figure) {
        return IntStream.range(0, COUNT)
                .mapToDouble(i -> runs.get(i).chance * figure.applyAsDouble(i))
                .sum();
    }
}
