package imes.benchmark;

import imes.analysis.SimulationCheck;
import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.testing.Fixtures;
import imes.testing.SharingCases;
import imes.testing.SharingChain;
import imes.testing.SmallSharing;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far the formulas for shared shops and pools are from the simulator. Each case is simulated at its own plan. */
final class SharingStudy {
    private static final int CASES = Integer.getInteger("cases", 200);
    private static final long EVENTS = Long.getLong("events", 60_000_000);
    private static final double HALF_WIDTH = 0.002;

    private final DoubleSummaryStatistics fill = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics bias = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics loans = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics cost = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics itemCost = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics wait = new DoubleSummaryStatistics();
    private int fillsOverAim;
    private int ownOverAim;

    private SharingStudy() {}

    static void shops() {
        tinyShops();
        run("a depot shop at 50% to 85%", CASES / 2, i -> shop(i).loads(0.5, 0.85));
        run("a depot shop at 85% to 95%", CASES / 2, i -> shop(i).loads(0.85, 0.95));
    }

    private static SharingCases shop(int seed) {
        return seed % 2 == 0
                ? new SharingCases(seed, SharingCases.Feature.DEPOT_SHOP)
                : new SharingCases(seed, SharingCases.Feature.DEPOT_SHOP, SharingCases.Feature.BASE_SHOPS);
    }

    static void pools() {
        run(
                "pools",
                CASES,
                i -> new SharingCases(
                                i,
                                SharingCases.Feature.POOLS,
                                SharingCases.Feature.OWN_CHANNELS,
                                SharingCases.Feature.DEPOT_STOCK,
                                SharingCases.Feature.SCRAP)
                        .parts(1, 1)
                        .bases(2, 12));
    }

    /** Each plan against the best by enumeration on a Markov chain. */
    static void smallPools() {
        for (boolean depotStock : List.of(false, true)) {
            List<double[]> costs = Parallel.ALL_PROCESSORS.map(
                    IntStream.range(0, CASES / 4).boxed().toList(),
                    (seed, part) -> {
                        Item planned = Planner.solve(
                                        SmallSharing.pool(seed, depotStock ? 2 : 2 + seed % 2, depotStock),
                                        SolverOptions.EXACT)
                                .stocked();
                        return new double[] {
                            SmallSharing.trueCost(planned, 1) / SmallSharing.leastTrueCost(planned),
                            SmallSharing.trueCost(planned, 0)
                        };
                    },
                    Progress.NONE);
            DoubleSummaryStatistics excess = costs.stream()
                    .mapToDouble(pair -> 100 * Math.max(0, pair[0] - 1))
                    .summaryStatistics();
            System.out.printf(
                    "%d small pools %s depot stock: above the best plan by %.2f%% on average and %.2f%% at worst; %d miss their target%n",
                    costs.size(),
                    depotStock ? "with" : "without",
                    excess.getAverage(),
                    excess.getMax(),
                    costs.stream().filter(pair -> Double.isInfinite(pair[1])).count());
        }
    }

    /** The hard case for a shop: two parts, seven units running, and two spares each whatever the load. */
    private static void tinyShops() {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int channels = 1; channels <= 3; channels++) {
            for (double load : new double[] {0.6, 0.8, 0.95}) {
                for (double ratio : new double[] {0.1, 0.3, 1, 3, 10}) {
                    Scenario scenario = SmallSharing.shop(channels, load, ratio).toScenario();
                    Iterator<ServiceLevel> exact =
                            SharingChain.measure(scenario.items()).iterator();
                    Fixtures.evaluate(scenario)
                            .plans()
                            .forEach(plan -> errors.accept(Math.abs(
                                    plan.lowestFillRate() - exact.next().fillRate())));
                }
            }
        }
        System.out.printf(
                "%d tiny shops, against Markov chains: fill rate off by %.4f on average and %.4f at worst%n",
                errors.getCount() / 2, errors.getAverage(), errors.getMax());
    }

    static void combined() {
        run("all features but uncertain rates", CASES / 4, i -> allBut(i, SharingCases.Feature.UNCERTAIN_RATES));
        run(
                "all features, with a depot shop at 50% to 80%",
                CASES / 4, i -> allBut(i, SharingCases.Feature.OWN_CHANNELS).loads(0.5, 0.8));
    }

    private static SharingCases allBut(int seed, SharingCases.Feature absent) {
        return new SharingCases(
                        seed,
                        Stream.of(SharingCases.Feature.values())
                                .filter(feature -> feature != absent
                                        && (feature != SharingCases.Feature.CLASS_TARGET || seed % 2 == 0))
                                .toArray(SharingCases.Feature[]::new))
                .parts(3, 12)
                .bases(2, 6);
    }

    private static void run(String title, int count, IntFunction<SharingCases> cases) {
        SharingStudy study = new SharingStudy();
        int unplanned = 0;
        for (int i = 0; i < count; i++) {
            Result plan = Fixtures.solve(cases.apply(i).next());
            if (plan.plans().size() < plan.items().size()) {
                unplanned++;
            } else {
                study.add(SimulationCheck.of(
                        plan, new SimulationOptions(i, RepairTimes.EXPONENTIAL, HALF_WIDTH, EVENTS), Progress.NONE));
            }
        }
        System.out.printf("%s: %d cases, %d with no plan%n", title, count, unplanned);
        study.print();
    }

    private void add(SimulationCheck check) {
        for (SimulationCheck.Row row : check.rows()) {
            double error = row.computed().fillRate() - row.seen().fillRate().mean();
            bias.accept(error);
            fill.accept(Math.abs(error));
            noise.accept(row.seen().fillRate().halfWidth());
            fillsOverAim += Math.abs(error) > 0.015 ? 1 : 0;
            if (row.computed().pool().isPresent()) {
                double ownError = Math.abs(row.computed().service(ServiceLevel::ownFillRate)
                        - row.seen().ownFillRate().mean());
                own.accept(ownError);
                ownOverAim += ownError > 0.03 ? 1 : 0;
            }
        }
        double borrowed = check.rows().stream()
                .mapToDouble(row -> row.seen().loans().mean())
                .sum();
        if (borrowed > 0) {
            loans.accept(100 * Math.abs(Totals.of(check.computed()).borrowed() / borrowed - 1));
        }
        double costError =
                100 * (check.computed().totalCost() / check.totalCost().mean() - 1);
        cost.accept(Math.abs(costError));
        if (Math.abs(costError) > 3) {
            System.out.printf(
                    "  case %d: cost off by %+.1f%%, with a half-width of %.1f%%%n",
                    cost.getCount() - 1,
                    costError,
                    100 * check.totalCost().halfWidth() / check.totalCost().mean());
        }
        IntStream.range(0, check.simulated().size())
                .forEach(i -> itemCost.accept(100
                        * Math.abs(check.computed().plans().get(i).cost()
                                        / check.simulated().get(i).cost().mean()
                                - 1)));
        check.computed()
                .shops()
                .forEach(shop -> wait.accept(100
                        * Math.abs(shop.turnaround() / (check.wait(shop.id()).mean() + shop.repairTime()) - 1)));
    }

    private void print() {
        System.out.printf(
                "  fill rate at %d bases: off by %.4f on average and %.4f at worst, %d by over 0.015 (bias %+.4f; half-width %.4f on average, %.4f at most)%n",
                fill.getCount(),
                fill.getAverage(),
                fill.getMax(),
                fillsOverAim,
                bias.getAverage(),
                noise.getAverage(),
                noise.getMax());
        if (own.getCount() > 0) {
            System.out.printf(
                    "  own fill rate: %.4f and %.4f, %d of %d by over 0.03%n",
                    own.getAverage(), own.getMax(), ownOverAim, own.getCount());
            System.out.printf("  loans of a case: %.1f%% and %.1f%%%n", loans.getAverage(), loans.getMax());
        }
        System.out.printf(
                "  cost of a case: %.2f%% and %.2f%%; of a part: %.2f%% and %.2f%%%n",
                cost.getAverage(), cost.getMax(), itemCost.getAverage(), itemCost.getMax());
        if (wait.getCount() > 0) {
            System.out.printf("  a shop's turnaround: %.1f%% and %.1f%%%n", wait.getAverage(), wait.getMax());
        }
    }
}
