package imes.testing;

import static java.util.stream.Collectors.joining;

import imes.model.Item;
import imes.result.Plan;
import imes.tables.Draft;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded, invented cases that a {@link SharingChain} can solve. */
public final class SmallSharing {
    private SmallSharing() {}

    /** One item at two or three bases that lend. */
    public static Item pool(long seed, int bases, boolean depotStock) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> names = List.of("A", "B", "C").subList(0, bases);
        String rows = names.stream()
                .map(name -> "{'name': '%s', 'operating': %d, 'failureRate': %s, 'holdingCost': %d}"
                        .formatted(
                                name,
                                random.nextInt(2, 5 - bases / 3),
                                0.6 + 1.8 * random.nextDouble(),
                                random.nextInt(90, 111)))
                .collect(joining(", "));
        return Fixtures.draft(
                        ("{'formatVersion': 2, 'pools': [{'name': 'P', 'bases': %s, 'time': '%d hours', 'loanCost': %d}],"
                                        + " 'items': [{'name': 'I', 'shortageCost': %d, 'minFillRate': %s, 'depot': {'turnaround': '%d days'%s}, 'bases': [%s]}]}")
                                .formatted(
                                        names.stream()
                                                .map(name -> "'" + name + "'")
                                                .toList(),
                                        random.nextInt(6, 37),
                                        random.nextInt(0, 25),
                                        random.nextInt(1, 5) * 600,
                                        List.of(0, 0.8, 0.9, 0.95).get(random.nextInt(4)),
                                        random.nextInt(15, 45),
                                        depotStock ? ", 'holdingCost': " + random.nextInt(60, 100) : "",
                                        rows))
                .toScenario()
                .items()
                .get(0);
    }

    /** Two items at one base each, in one shop at this load. The second's repairs take {@code ratio} times as long. */
    public static Draft shop(int channels, double load, double ratio) {
        double time = load * channels / (4 * 2.0 + 3 * 1.0 * ratio);
        String item =
                "{'name': '%s', 'depot': {'shop': 'S', 'repairTime': %s}, 'bases': [{'name': 'A', 'operating': %d, 'failureRate': %d, 'spares': 2}]}";
        return Fixtures.draft(
                "{'formatVersion': 2, 'defaults': {'holdingCost': 100, 'shortageCost': 500}, 'shops': [{'name': 'S', 'channels': %d}], 'items': [%s, %s]}"
                        .formatted(channels, item.formatted("X", time, 4, 2), item.formatted("Y", time * ratio, 3, 1)));
    }

    /** The true cost; infinite if the stock misses a target by more than {@code tolerance}. */
    public static double trueCost(Item stocked, double tolerance) {
        Plan plan = Items.plan(stocked, SharingChain.measure(List.of(stocked)));
        return plan.lowestFillRate() + tolerance < Items.bases(stocked).get(0).minFillRate()
                ? Double.POSITIVE_INFINITY
                : plan.cost();
    }

    /** The least true cost of the stocks with at most one spare more or fewer than a plan's. */
    public static double leastTrueCost(Item planned) {
        int sites = Items.bases(planned).size();
        int most = planned.owned().total() + 1;
        Stream<List<Integer>> stocks = IntStream.rangeClosed(
                        0, planned.part().depot().holdsStock() ? most : 0)
                .mapToObj(List::of);
        for (int i = 0; i < sites; i++) {
            stocks = stocks.flatMap(stock -> IntStream.rangeClosed(0, most - sum(stock))
                    .mapToObj(level ->
                            Stream.concat(stock.stream(), Stream.of(level)).toList()));
        }
        return stocks.filter(stock -> sum(stock) >= most - 2)
                .map(stock -> Items.withSpares(
                        planned.with(planned.owned().withLevel(sites, stock.get(0))),
                        stock.stream().skip(1).mapToInt(level -> level).toArray()))
                .mapToDouble(stocked -> trueCost(stocked, 0))
                .min()
                .orElseThrow();
    }

    private static int sum(List<Integer> stock) {
        return stock.stream().mapToInt(level -> level).sum();
    }
}
