package imes.benchmark;

import imes.analysis.budget.Allocation;
import imes.analysis.budget.Frontier;
import imes.model.Scenario;
import imes.optimize.budget.Budget;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.FamilyEnumeration;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How far the plans of small networks are from the best stock, which is found by measuring them all. */
final class NetworkPlanStudy {
    private static final int CASES = Integer.getInteger("cases", 100);

    private NetworkPlanStudy() {}

    static void run() {
        report("hubs", seed -> excess(tiny(seed, Feature.HUBS)));
        report("sub-parts", seed -> excess(tiny(seed, Feature.SUB_PARTS)));
        report("both", seed -> excess(tiny(seed, Feature.HUBS, Feature.SUB_PARTS)));
        report(
                "both, under a class target",
                seed -> excess(NetworkCases.inClass(tiny(seed, Feature.HUBS, Feature.SUB_PARTS), 0.93)));
        report("both, the backorders of a budget", NetworkPlanStudy::budgetExcess);
    }

    private static Draft tiny(int seed, Feature... features) {
        return new NetworkCases(seed, features).tiny();
    }

    private static double excess(Draft draft) {
        Result plan = Fixtures.solve(draft);
        return plan.totalCost() / FamilyEnumeration.leastCost(plan) - 1;
    }

    private static double budgetExcess(int seed) {
        Scenario scenario = tiny(seed, Feature.HUBS, Feature.SUB_PARTS).toScenario();
        double money = (1.37 + 0.83 * (seed % 6))
                * scenario.items().get(0).part().unitPrice().orElseThrow();
        Allocation bought = Frontier.of(scenario, Method.EXACT, Budget.AFRESH, Progress.NONE)
                .forBudget(money);
        return bought.point().expectedBackorders() / FamilyEnumeration.fewestBackorders(bought.plan(), money) - 1;
    }

    /** The seeds follow those of the tests, which the search was made to pass. */
    private static void report(String kind, IntToDoubleFunction excess) {
        double[] all = IntStream.rangeClosed(41, 40 + CASES).mapToDouble(excess).toArray();
        DoubleSummaryStatistics summary = Arrays.stream(all).summaryStatistics();
        System.out.printf(
                "%s: the best in %d of %d; %.3f%% above it on average and %.2f%% at worst%n",
                kind,
                Arrays.stream(all).filter(each -> each < 1e-9).count(),
                CASES,
                100 * summary.getAverage(),
                100 * summary.getMax());
    }
}
