package imes.simulation;

import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * One replication of an item. Where its rates are uncertain, that is a run in each of many ranges of the factor on
 * them, at a random point of the range. So each replication is unbiased, and they differ little.
 */
final class Strata {
    private static final int COUNT = 40;

    private final List<Run> runs;

    private record Run(double chance, double factor, Item item, Replication replication) {}

    Strata(Item item, RepairTimes repairTimes, SplittableRandom random) {
        if (!item.isUncertain()) {
            runs = List.of(new Run(1, 1, item, new Replication(item, repairTimes, random)));
            return;
        }
        double variance = item.rateSpread() * item.rateSpread();
        GammaDistribution factors = new GammaDistribution(null, 1 / variance, variance);
        runs = IntStream.range(0, COUNT)
                .mapToObj(i -> {
                    double chance = below(i + 1) - below(i);
                    double factor = factors.inverseCumulativeProbability(below(i) + chance * random.nextDouble());
                    Item certain = item.withCertainRates(factor);
                    return new Run(chance, factor, certain, new Replication(certain, repairTimes, random.split()));
                })
                .toList();
    }

    /** The chance below a range. High rates get narrower ones, since most backorders come from them. */
    private static double below(int range) {
        return 1 - Math.pow(1 - (double) range / COUNT, 2);
    }

    int size() {
        return runs.size();
    }

    long events() {
        return runs.stream().mapToLong(run -> run.replication.events()).sum();
    }

    /** Runs each for as long as its own rates need, and forgets what that showed. */
    boolean warmUp(ToDoubleFunction<Item> duration) {
        for (Run run : runs) {
            run.replication.run(duration.applyAsDouble(run.item));
            run.replication.forget();
        }
        return true;
    }

    double chanceOf(Predicate<Item> rates) {
        return runs.stream()
                .filter(run -> rates.test(run.item))
                .mapToDouble(Run::chance)
                .sum();
    }

    Replication.Observed run(double duration) {
        List<Replication.Observed> seen =
                runs.stream().map(run -> run.replication.run(duration)).toList();
        if (seen.size() == 1) {
            return seen.get(0);
        }
        return new Replication.Observed(
                IntStream.range(0, seen.get(0).bases().size())
                        .mapToObj(base -> combined(
                                seen.stream().map(run -> run.bases().get(base)).toList()))
                        .toList(),
                mean(i -> seen.get(i).depotUtilization()));
    }

    /** Removals are pooled before they are divided, as one short run's own share would be biased. */
    private ServiceLevel combined(List<ServiceLevel> seen) {
        IntToDoubleFunction removals = i -> runs.get(i).factor * seen.get(i).throughput();
        double throughput = mean(removals);
        double fill = mean(i -> seen.get(i).fillRate());
        return new ServiceLevel(
                fill,
                throughput == 0
                        ? fill
                        : mean(i -> removals.applyAsDouble(i) * seen.get(i).demandFillRate()) / throughput,
                mean(i -> seen.get(i).expectedBackorders()),
                mean(i -> seen.get(i).availability()),
                throughput);
    }

    private double mean(IntToDoubleFunction figure) {
        return IntStream.range(0, COUNT)
                .mapToDouble(i -> runs.get(i).chance * figure.applyAsDouble(i))
                .sum();
    }
}
