package imes.benchmark;

import imes.analysis.SimulationCheck;
import imes.result.Result;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far the formulas for hubs and sub-parts are from the simulator. Each case is simulated at its own plan, and left in
 * target/benchmark. {@code -Donly} is a pattern for whole names of kinds, such as {@code both} or {@code hubs.*}, and
 * {@code -Dfirst} the first seed.
 */
final class NetworkStudy {
    private static final int CASES = Integer.getInteger("cases", 30);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final String ONLY = System.getProperty("only", ".*");
    private static final long EVENTS = Long.getLong("events", 15_000_000);
    private static final int LONGER = 10;
    private static final double HALF_WIDTH = 0.002;
    private static final int WORST_NAMED = 3;

    private final DoubleSummaryStatistics fill = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics bias = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private final List<Errors> cases = new ArrayList<>();
    private final List<Integer> unplanned = new ArrayList<>();
    private int fillsOverAim;

    /** A case's worst error of fill rate and its error of cost, in percent, each with its half-width. */
    private record Errors(int seed, double fill, double fillNoise, double cost, double costNoise, double seconds) {}

    private NetworkStudy() {}

    static void accuracy() throws IOException {
        for (String shape : List.of("hubs", "sub-parts", "both")) {
            List<Feature> features = switch (shape) {
                case "hubs" -> List.of(Feature.HUBS);
                case "sub-parts" -> List.of(Feature.SUB_PARTS);
                default -> List.of(Feature.HUBS, Feature.SUB_PARTS);
            };
            run(shape, features);
            for (Feature more :
                    List.of(Feature.SHARED_SHOPS, Feature.UNCERTAIN_RATES, Feature.POOLS, Feature.BATCHES)) {
                run(
                        shape + "+" + more.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        Stream.concat(features.stream(), Stream.of(more)).toList());
            }
        }
    }

    /** The plain parts have the same sites, all supplied by the depot. */
    static void speed() throws IOException, InterruptedException {
        new Runs()
                .solve("plain", new NetworkCases(1).catalogue(2_000, 20, false))
                .solve("families", new NetworkCases(1, Feature.HUBS, Feature.SUB_PARTS).catalogue(500, 20, false))
                .solve("plain-busy", new NetworkCases(1).catalogue(2_000, 20, true))
                .solve("families-busy", new NetworkCases(1, Feature.HUBS, Feature.SUB_PARTS).catalogue(500, 20, true))
                .measure(
                        Integer.getInteger("rounds", 3),
                        "families / plain",
                        "families-busy / plain-busy",
                        "families-busy / plain");
    }

    private static void run(String kind, List<Feature> features) throws IOException {
        if (!kind.equals(ONLY) && !kind.matches(ONLY)) {
            return;
        }
        NetworkStudy study = new NetworkStudy();
        for (int seed = FIRST; seed < FIRST + CASES; seed++) {
            NetworkCases made = new NetworkCases(seed, features.toArray(Feature[]::new));
            Draft draft = made.next();
            Files.writeString(Benchmarks.scratch(kind + "-" + seed + ".imes"), made.json());
            study.add(seed, draft);
        }
        System.out.printf("%s: %d cases; with no plan, %s%n", kind, CASES, study.unplanned);
        study.print();
    }

    private void add(int seed, Draft draft) {
        long start = System.nanoTime();
        Result plan = Fixtures.solve(draft);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (plan.plans().size() < plan.items().size()) {
            unplanned.add(seed);
            return;
        }
        SimulationCheck check = simulated(plan, seed, EVENTS);
        if (check.rows().stream().anyMatch(NetworkStudy::isInDoubt)) {
            check = simulated(plan, seed, LONGER * EVENTS);
        }
        double worst = 0;
        double worstNoise = 0;
        for (SimulationCheck.Row row : check.rows()) {
            double error = row.computed().served() - row.served().mean();
            bias.accept(error);
            fill.accept(Math.abs(error));
            noise.accept(row.served().halfWidth());
            fillsOverAim += Math.abs(error) > 0.015 ? 1 : 0;
            if (Math.abs(error) > Math.abs(worst)) {
                worst = error;
                worstNoise = row.served().halfWidth();
            }
        }
        double cost = check.totalCost().mean();
        cases.add(new Errors(
                seed,
                worst,
                worstNoise,
                100 * (plan.totalCost() / cost - 1),
                100 * check.totalCost().halfWidth() / cost,
                seconds));
    }

    private static SimulationCheck simulated(Result plan, int seed, long events) {
        return SimulationCheck.of(
                plan, new SimulationOptions(seed, RepairTimes.EXPONENTIAL, HALF_WIDTH, events), Progress.NONE);
    }

    /** A large error that may be noise. A busy shop settles slowly, so its case is then simulated for longer. */
    private static boolean isInDoubt(SimulationCheck.Row row) {
        return Math.abs(row.computed().served() - row.served().mean()) > 0.01
                && row.served().halfWidth() > 2 * HALF_WIDTH;
    }

    private void print() {
        DoubleSummaryStatistics cost =
                cases.stream().mapToDouble(each -> Math.abs(each.cost)).summaryStatistics();
        DoubleSummaryStatistics seconds =
                cases.stream().mapToDouble(Errors::seconds).summaryStatistics();
        System.out.printf(
                "  fill rate at %d bases: off by %.4f on average and %.4f at worst, %d by over 0.015 (bias %+.4f; half-width %.4f on average)%n",
                fill.getCount(), fill.getAverage(), fill.getMax(), fillsOverAim, bias.getAverage(), noise.getAverage());
        System.out.printf("    worst seeds: %s%n", worst("%d (%+.4f +- %.4f)", Errors::fill, Errors::fillNoise));
        System.out.printf("  cost of a case: %.2f%% and %.2f%%%n", cost.getAverage(), cost.getMax());
        System.out.printf("    worst seeds: %s%n", worst("%d (%+.1f%% +- %.1f%%)", Errors::cost, Errors::costNoise));
        System.out.printf("  planning: %.2f s on average and %.2f s at most%n", seconds.getAverage(), seconds.getMax());
    }

    private String worst(String format, ToDoubleFunction<Errors> error, ToDoubleFunction<Errors> halfWidth) {
        return cases.stream()
                .sorted(Comparator.comparingDouble(each -> -Math.abs(error.applyAsDouble(each))))
                .limit(WORST_NAMED)
                .map(each -> format.formatted(each.seed, error.applyAsDouble(each), halfWidth.applyAsDouble(each)))
                .collect(Collectors.joining(", "));
    }
}
