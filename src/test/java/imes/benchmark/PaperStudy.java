package imes.benchmark;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.PlanTables;
import imes.result.Method;
import imes.result.Plan;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Printed;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;

/** Our results beside those printed in Kim's paper, with the round trip that we infer and without it. */
final class PaperStudy {
    private PaperStudy() {}

    static void run() {
        for (double target : new double[] {0.95, 0.9, 0.8, 0.6}) {
            Item item = Fixtures.with(Fixtures.table1(), Field.MIN_FILL_RATE, target);
            System.out.printf(
                    "Table 2 at %.2f: kim %s, kim with no travel %s, exact %s%n",
                    target,
                    show(plan(item, Method.KIM)),
                    show(plan(still(item), Method.KIM)),
                    show(plan(item, Method.EXACT)));
        }
        List<Item> items = Sample.KIM_TABLE_3.read().toScenario().items();
        table4("kim", i -> plan(items.get(i), Method.KIM));
        table4("kim with no travel", i -> plan(still(items.get(i)), Method.KIM));
        table4("exact", i -> plan(items.get(i), Method.EXACT));
    }

    private static void table4(String name, IntFunction<Plan> plans) {
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        int close = 0;
        for (int item = 0; item < 3; item++) {
            Plan plan = plans.apply(item);
            for (int base = 0; base < 5; base++) {
                costs.accept(100 * (plan.cost(base) / Printed.COSTS[item][base] - 1));
                close += Math.abs(plan.service().get(base).fillRate() - Printed.FILL_RATES[item][base]) <= 0.01 ? 1 : 0;
            }
        }
        System.out.printf(
                "Table 4 by %s: costs %+.1f%% to %+.1f%% from print; %d of 15 fill rates within 0.01%n",
                name, costs.getMin(), costs.getMax(), close);
    }

    private static Item still(Item item) {
        return ItemEdit.of(item)
                .with(Field.TIME_TO_DEPOT, 0)
                .with(Field.TIME_FROM_DEPOT, 0)
                .toItem();
    }

    private static Plan plan(Item item, Method method) {
        return Planner.solve(item, SolverOptions.of(method)).plan().orElseThrow();
    }

    private static String show(Plan plan) {
        return "(%s) %.2f, %.2f".formatted(PlanTables.levels(plan), plan.cost(0), plan.cost(1));
    }
}
