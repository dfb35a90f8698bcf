package imes.simulation;

import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.model.Stock;
import imes.text.InputException;
import imes.text.Numbers;
import imes.work.Cancellation;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays recorded removals against several stocks, which all meet the very same ones. Parts that share a shop are played
 * together, and those of them that have no recording fail at random.
 *
 * @param recordings by the name of the part
 */
public record Replay(Map<String, Recording> recordings, CalendarUnit unit, long seed) {
    /** A replay holds all the units of a group at once. */
    public static final long MOST_UNITS = 10_000_000;

    /** Few removals are played several times, since their moments and repair times are drawn. */
    private static final int MOST_RUNS = 20;

    private static final long UNITS_WANTED = 100_000;

    /**
     * What one base of a part saw, as a mean over the runs.
     *
     * @param met for each stock, the removed units that were replaced at once
     */
    public record Seen(double removals, List<Double> met) {}

    /**
     * By the name of each recorded part, what its bases saw.
     *
     * @param stocks each gives a stock for every item
     */
    public Map<String, List<Seen>> run(List<Item> items, List<Function<Item, Stock>> stocks, Progress progress) {
        long units = recordings.values().stream()
                .mapToLong(each -> each.history().all().total())
                .sum();
        int runs = (int) Math.max(1, Math.min(MOST_RUNS, UNITS_WANTED / (units + 1)));
        List<Problem> groups = Problem.interacting(items).stream()
                .filter(group -> group.items().stream().anyMatch(item -> recordings.containsKey(item.name())))
                .toList();
        Map<String, List<Seen>> seen = new HashMap<>();
        Parallel.ALL_PROCESSORS
                .map(groups, (group, part) -> new Group(group.items(), stocks).run(runs), progress)
                .forEach(seen::putAll);
        return seen;
    }

    private final class Group {
        private final List<Part> parts;
        private final List<List<Stock>> stocks;
        private final List<Recording> recorded;
        private final double[] removals;
        private final double[][] met;

        Group(List<Item> items, List<Function<Item, Stock>> stocks) {
            parts = items.stream().map(Item::part).toList();
            this.stocks = stocks.stream()
                    .map(stock -> items.stream().map(stock).toList())
                    .toList();
            recorded = parts.stream()
                    .flatMap(part -> Stream.ofNullable(recordings.get(part.name())))
                    .toList();
            removals = new double[parts.stream().mapToInt(Part::root).sum()];
            met = new double[stocks.size()][removals.length];
            if (recorded.stream()
                            .mapToLong(each -> each.history().all().total())
                            .sum()
                    > MOST_UNITS) {
                throw new InputException(
                        parts.get(0).name(),
                        "its history, with those of any parts that share its shops, has more than "
                                + Numbers.amount(MOST_UNITS)
                                + " removals, which is too many to replay. Count it in packs, or leave it out of the test.");
            }
        }

        Map<String, List<Seen>> run(int runs) {
            SplittableRandom seeds =
                    new SplittableRandom(seed * 1_000_003 + parts.get(0).name().hashCode());
            for (int run = 0; run < runs; run++) {
                long runSeed = seeds.nextLong();
                for (int stock = 0; stock < stocks.size(); stock++) {
                    Cancellation.check();
                    play(stock, new SplittableRandom(runSeed));
                }
            }
            Map<String, List<Seen>> seen = new HashMap<>();
            int first = 0;
            for (Part part : parts) {
                if (recordings.containsKey(part.name())) {
                    seen.put(
                            part.name(),
                            IntStream.range(first, first + part.root())
                                    .mapToObj(base -> new Seen(
                                            removals[base] / runs,
                                            Stream.of(met)
                                                    .map(each -> each[base] / runs)
                                                    .toList()))
                                    .toList());
                }
                first += part.root();
            }
            return seen;
        }

        private void play(int stock, SplittableRandom random) {
            long start = recorded.stream()
                    .mapToLong(each -> each.history().periods().from().toEpochDay())
                    .min()
                    .orElseThrow();
            long end = recorded.stream()
                    .mapToLong(each -> each.history().periods().end().toEpochDay())
                    .max()
                    .orElseThrow();
            double day = CalendarUnit.DAY.in(unit);
            Replication replication = new Replication(
                    parts,
                    stocks.get(stock),
                    RepairTimes.EXPONENTIAL,
                    random.split(),
                    part -> recordings.containsKey(part.name()));
            int before = 0;
            for (Part part : parts) {
                int first = before;
                Recording recording = recordings.get(part.name());
                if (recording != null) {
                    recording.play(part, unit, random, (base, time, tested) -> {
                        replication.record(first + base, (time - start) * day, tested);
                        removals[first + base] += tested && stock == 0 ? 1 : 0;
                    });
                }
                before += part.root();
            }
            replication.run((end - start) * day);
            long[] found = replication.testedAndMet();
            Arrays.setAll(met[stock], base -> met[stock][base] + found[base]);
        }
    }
}
