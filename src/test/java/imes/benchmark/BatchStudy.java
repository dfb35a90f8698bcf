package imes.benchmark;

import imes.result.Plan;
import imes.simulation.Estimate;
import imes.simulation.RepairTimes;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.testing.BatchCases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.work.Progress;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The error of the model of batches, against the simulator, with each part at its own plan. */
final class BatchStudy {
    private static final int CASES = 100;

    private BatchStudy() {}

    static void run() {
        study(false);
        study(true);
    }

    private static void study(boolean limited) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
        int unplanned = 0;
        for (int seed = 1; seed <= CASES; seed++) {
            List<Plan> plans = Fixtures.solve(BatchCases.of(seed, limited)).plans();
            unplanned += 1 - plans.size();
            for (Plan plan : plans) {
                Simulated seen = Simulator.run(
                                List.of(Items.stocked(plan)),
                                new SimulationOptions(seed, RepairTimes.EXPONENTIAL, 0.002, 40_000_000),
                                Progress.NONE)
                        .get(0);
                for (int base = 0; base < plan.size(); base++) {
                    Estimate met = seen.bases().get(base).demandFillRate();
                    double error = plan.service().get(base).demandFillRate() - met.mean();
                    errors.accept(Math.abs(error));
                    noise.accept(met.halfWidth());
                    if (Math.abs(error) > 0.015) {
                        System.out.printf("seed %d, base %d of %d: %+.4f%n", seed, base + 1, plan.size(), error);
                    }
                }
            }
        }
        System.out.printf(
                "%s shops, %d bases: removals met are off by %.4f on average and %.4f at worst; half-width %.4f; %d parts with no plan%n",
                limited ? "Limited" : "Ample",
                errors.getCount(),
                errors.getAverage(),
                errors.getMax(),
                noise.getAverage(),
                unplanned);
    }
}
