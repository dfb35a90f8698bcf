package imes.benchmark;

import imes.analysis.SimulationCheck;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.simulation.Estimate;
import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.tables.Draft;
import imes.testing.BatchCases;
import imes.testing.Fixtures;
import imes.testing.LearntCases;
import imes.work.Progress;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;

/** The error of the model of batches, against the simulator, with each case at its own plan. */
final class BatchStudy {
    private static final int FIRST_SEED = Integer.getInteger("first", 1);
    private static final int CASES = Integer.getInteger("cases", 40);
    private static final long EVENTS = Long.getLong("events", 20_000_000);
    private static final double HALF_WIDTH = 0.003;
    private static final double AIM = 0.025;

    private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics single = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics bias = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics fill = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics loans = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics turnaround = new DoubleSummaryStatistics();
    private int overAim;

    private BatchStudy() {}

    static void run() {
        study("ample", seed -> BatchCases.of(seed, false));
        study("limited", seed -> BatchCases.of(seed, true));
        study("pools", BatchCases::inPool);
        study("shops", seed -> BatchCases.inShops(seed, false));
        study("shops-pools", seed -> BatchCases.inShops(seed, true));
        study("learnt-store", seed -> LearntCases.of(seed, 1, 1, false));
        study("learnt-bases", seed -> LearntCases.of(seed, 1, 5, false));
        study("learnt-pool", seed -> LearntCases.inOnePool(LearntCases.of(seed, 1, 5, false)));
    }

    private static void study(String name, IntFunction<Draft> cases) {
        if (!name.matches(System.getProperty("only", ".*"))) {
            return;
        }
        BatchStudy study = new BatchStudy();
        int unplanned = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
            Result plan = Fixtures.solve(cases.apply(seed));
            if (plan.plans().size() < plan.items().size()) {
                unplanned++;
            } else {
                study.add(
                        seed,
                        SimulationCheck.of(
                                plan,
                                new SimulationOptions(seed, RepairTimes.EXPONENTIAL, HALF_WIDTH, EVENTS),
                                Progress.NONE));
            }
        }
        System.out.printf("%s: %d cases, %d with no plan%n", name, CASES, unplanned);
        study.print();
    }

    private void add(int seed, SimulationCheck check) {
        double worst = 0;
        double borrowed = 0;
        double seenBorrowed = 0;
        for (SimulationCheck.Row row : check.rows()) {
            Estimate met = row.seen().demandFillRate();
            double error = row.computed().service(ServiceLevel::demandFillRate) - met.mean();
            errors.accept(Math.abs(error));
            bias.accept(error);
            fill.accept(Math.abs(row.computed().service(ServiceLevel::fillRate)
                    - row.seen().fillRate().mean()));
            noise.accept(met.halfWidth());
            overAim += Math.abs(error) > AIM ? 1 : 0;
            worst = Math.abs(error) > Math.abs(worst) ? error : worst;
            if (!row.computed().result().item().part().isLumpy()) {
                single.accept(Math.abs(error));
            }
            if (row.computed().pool().isPresent()) {
                own.accept(Math.abs(row.computed().service(ServiceLevel::ownFillRate)
                        - row.seen().ownFillRate().mean()));
                borrowed += row.computed().service(ServiceLevel::loans);
                seenBorrowed += row.seen().loans().mean();
            }
        }
        if (seenBorrowed > 0) {
            loans.accept(100 * Math.abs(borrowed / seenBorrowed - 1));
        }
        check.computed()
                .shops()
                .forEach(shop -> turnaround.accept(100
                        * Math.abs(shop.turnaround() / (check.wait(shop.id()).mean() + shop.repairTime()) - 1)));
        if (Math.abs(worst) > 0.015) {
            System.out.printf("  seed %d: %+.4f%n", seed, worst);
        }
    }

    private void print() {
        System.out.printf(
                "  removals met at %d bases: off by %.4f on average and %.4f at worst, %d by over the aim (bias %+.4f; half-width %.4f on average, %.4f at most)%n",
                errors.getCount(),
                errors.getAverage(),
                errors.getMax(),
                overAim,
                bias.getAverage(),
                noise.getAverage(),
                noise.getMax());
        print("  parts with single removals: %.4f and %.4f%n", single);
        print("  fill rate: %.4f and %.4f%n", fill);
        print("  own fill rate: %.4f and %.4f%n", own);
        print("  loans of a case: %.1f%% and %.1f%%%n", loans);
        print("  a shop's turnaround: %.1f%% and %.1f%%%n", turnaround);
    }

    private static void print(String format, DoubleSummaryStatistics errors) {
        if (errors.getCount() > 0) {
            System.out.printf(format, errors.getAverage(), errors.getMax());
        }
    }
}
