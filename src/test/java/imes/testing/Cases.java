package imes.testing;

import imes.model.Item;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Terms;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded, invented items for property tests and benchmarks. */
public final class Cases {
    private final SplittableRandom random;
    private int smallestFleet = 4;
    private int largestFleet = 24;
    private double lowestLoad = 0.3;
    private double highestLoad = 0.85;
    private double highestShopLoad = 0.8;
    private double[] targets = {0, 0.6, 0.8, 0.9, 0.95};
    private int mostSpares = 8;

    public Cases(long seed) {
        random = new SplittableRandom(seed);
    }

    public Cases fleets(int smallest, int largest) {
        smallestFleet = smallest;
        largestFleet = largest;
        return this;
    }

    public Cases depotLoads(double lowest, double highest) {
        lowestLoad = lowest;
        highestLoad = highest;
        return this;
    }

    public Cases shopLoadsUpTo(double highest) {
        highestShopLoad = highest;
        return this;
    }

    public Cases targets(double... choices) {
        targets = choices.clone();
        return this;
    }

    public Cases sparesUpTo(int most) {
        mostSpares = most;
        return this;
    }

    public Scenario catalogue(int items, int bases) {
        return new Scenario(
                ScenarioInfo.BLANK,
                IntStream.rangeClosed(1, items)
                        .mapToObj(i -> item("Item " + i, bases))
                        .toList());
    }

    public Item item(int bases) {
        return item("Item", bases);
    }

    private Item item(String name, int count) {
        List<PointView> bases =
                IntStream.rangeClosed(1, count).mapToObj(i -> base("Base " + i)).toList();
        int channels = random.nextInt(1, 9);
        double rate =
                bases.stream().mapToDouble(base -> base.point().upstreamFlow()).sum()
                        / channels
                        / between(lowestLoad, highestLoad);
        PointView depot = PointView.depot(rounded(rate), channels, Optional.empty());
        return Items.of(name, "", OptionalDouble.of(10 * random.nextInt(10, 100)), 1, bases, depot);
    }

    private PointView base(String name) {
        int fleet = random.nextInt(smallestFleet, largestFleet + 1);
        double failureRate = between(0.5, 3);
        double share = between(0.2, 0.7);
        int channels = random.nextInt(1, 6);
        double rate = rounded(fleet * failureRate * share / channels / between(0.1, highestShopLoad));
        return new PointView(
                PointView.base(
                        name, fleet, failureRate, share, OptionalDouble.of(rate), between(0, 0.06), between(0, 0.06)),
                Terms.NONE
                        .withCosts(random.nextInt(20, 41), random.nextInt(100, 401), 0)
                        .withTarget(targets[random.nextInt(targets.length)]),
                random.nextInt(mostSpares + 1),
                OptionalInt.of(channels));
    }

    private double between(double low, double high) {
        return rounded(low + (high - low) * random.nextDouble());
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
