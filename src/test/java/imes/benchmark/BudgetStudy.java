package imes.benchmark;

import imes.model.Scenario;
import imes.optimize.budget.Budget;
import imes.optimize.budget.CurveTrial;
import imes.testing.Cases;
import imes.testing.Items;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;

/** A budget's plans with depot stock, against those from curves that measure every step at every depot level. */
final class BudgetStudy {
    private static final int FIRST_SEED = 101;
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final int BUDGETS = 30;

    private BudgetStudy() {}

    static void run() {
        Budget byCost = new Budget(Budget.Start.NOTHING, Budget.Ranking.SHORTAGE_COST);
        Budget movable = new Budget(Budget.Start.OWNED_MOVABLE, Budget.Ranking.AVAILABILITY);
        row("10 parts at 20 bases", Budget.AFRESH, cases -> cases.catalogue(10, 20));
        row("10 parts at 20 bases, 5 spares at a step", Budget.AFRESH, 5, cases -> cases.catalogue(10, 20));
        row("20 parts at 8 bases", Budget.AFRESH, cases -> cases.catalogue(20, 8));
        row(
                "10 parts at 15 bases, fleets of 1 to 3",
                Budget.AFRESH,
                cases -> cases.fleets(1, 3).catalogue(10, 15));
        row("10 parts at 10 bases, by shortage cost", byCost, cases -> cases.catalogue(10, 10));
        row(
                "10 parts at 10 bases, from spares owned",
                movable,
                cases -> cases.sparesUpTo(3).catalogue(10, 10));
        row(
                "3 parts at 8 bases, depots at 85% to 110%",
                Budget.AFRESH, cases -> cases.depotLoads(0.85, 1.1).catalogue(3, 8));
    }

    private static void row(String name, Budget budget, Function<Cases, Scenario> catalogue) {
        row(name, budget, 1, catalogue);
    }

    private static void row(String name, Budget budget, int stride, Function<Cases, Scenario> catalogue) {
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        double work = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            CurveTrial trial = new CurveTrial(
                    catalogue.apply(new Cases(seed)).map(item -> Items.withDepotHolding(item, 25)), budget, stride);
            trial.excessLosses(BUDGETS).forEach(excess);
            work += trial.workShare() / SEEDS;
        }
        System.out.printf(
                "%s: %d plans, with more loss by %.4f%% on average, %.4f%% at worst and %.4f%% at best; %.0f%% of the work%n",
                name,
                excess.getCount(),
                100 * excess.getAverage(),
                100 * excess.getMax(),
                100 * excess.getMin(),
                100 * work);
    }
}
