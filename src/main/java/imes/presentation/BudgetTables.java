package imes.presentation;

import imes.analysis.Comparison;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.budget.DepotStockGain;
import imes.analysis.budget.Frontier;
import imes.model.Item;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;

/** The budget curve as tables and notes. */
public final class BudgetTables {

    private BudgetTables() {}

    public static Table curve(Frontier frontier, List<Frontier.Point> points) {
        Table table = Table.of("Budget curve", points)
                .money(
                        "spend",
                        frontier.budget().fromOwned() ? "New money" : "Spend",
                        frontier.scenario().info().currency(),
                        Frontier.Point::spend)
                .number("availability", "Fleet availability", NumberStyle.FINE_PERCENT, Frontier.Point::availability)
                .number("expectedBackorders", "Backorders", NumberStyle.BACKORDERS, Frontier.Point::expectedBackorders)
                .estimate(
                        "shortageCost",
                        "Shortage cost",
                        Units.of(frontier.scenario()).runningUnit(),
                        Frontier.Point::loss)
                .build();
        return frontier.budget().ranksByCost() ? table : table.without("shortageCost");
    }

    /** For an availability beyond the end of the curve. */
    public static String outOfReach(Frontier frontier) {
        if (fixedLevels(frontier) > 0) {
            return "No stock reaches that availability with the levels that are fixed. Release some of them or, if a shop cannot keep up, add repair benches.";
        }
        if (frontier.budget().ranksByCost()) {
            return "No stock on this curve reaches that availability. Rank by availability or, if a shop cannot keep up, add repair benches.";
        }
        return "No stock reaches that availability, since a shop cannot keep up; add repair benches to go further.";
    }

    /** What shaped the curve, beyond the money. */
    public static List<String> notes(Frontier frontier) {
        List<String> notes = new ArrayList<>();
        if (fixedLevels(frontier) > 0) {
            notes.add("The budget keeps the " + Words.count(fixedLevels(frontier), "fixed level") + ".");
        }
        List<String> harmless = frontier.scenario().items().stream()
                .filter(item -> !item.part().groundsSystem())
                .map(Item::name)
                .toList();
        if (!harmless.isEmpty() && !frontier.budget().ranksByCost()) {
            notes.add("Nothing is spent on " + Words.list(harmless, 3)
                    + ", without which a system can still run. Rank by shortage cost to count such parts.");
        }
        List<String> overloaded = frontier.overloaded();
        if (!overloaded.isEmpty()) {
            notes.add("A shop cannot keep up with the repairs of " + Words.list(overloaded, 3)
                    + ", so spares alone do little. Let it repair more units at once first.");
        }
        if (frontier.wasCutShort()) {
            notes.add(
                    "The curve was traced roughly once the limit of work was reached, so a somewhat better use of the money may exist.");
        }
        return notes;
    }

    private static int fixedLevels(Frontier frontier) {
        return frontier.scenario().items().stream()
                .mapToInt(item -> item.objective().fixedLevels())
                .sum();
    }

    /** Why the curve may pass above the least-cost plan; empty if that plan is not on the chart. */
    public static String againstPlan(BudgetCurve curve) {
        return curve.leastCost()
                .map(plan -> {
                    Allocation same = curve.frontier().forBudget(plan.spend());
                    return "Placed for availability alone, the money in the plan's stock would reach "
                            + Numbers.percent(same.point().availability(), 2) + ", against the plan's "
                            + Numbers.percent(plan.availability(), 2) + "." + new AllocationTables(same).givenUp();
                })
                .orElse("");
    }

    /** Site by site, how a budget's plan differs from the least-cost one. */
    public static Table against(BudgetCurve curve, Allocation allocation) {
        Table differences =
                new ComparisonTables(new Comparison("Least cost", curve.plan(), "Budget", allocation.plan())).results();
        return new Table("Against the least-cost plan", differences.rows(), differences.columns());
    }

    public static String note(DepotStockGain gain, Units units) {
        String how = "Stock at the depot may reach that availability for less.";
        if (gain.spend().isPresent()) {
            double spend = gain.spend().getAsDouble();
            how = "With stock at the depot, "
                    + (spend == 0 ? "the spares that are owned" : "about " + units.price(spend))
                    + " would reach that availability.";
        }
        return how + " To allow it, set Depot holds stock to yes, or give the depot a holding cost.";
    }
}
