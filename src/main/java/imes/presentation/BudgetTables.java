package imes.presentation;

import imes.analysis.Comparison;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.budget.DepotStockGain;
import imes.analysis.budget.Frontier;
import imes.wording.Units;
import java.util.List;

/** The budget curve as tables and notes. */
public final class BudgetTables {
    /** For an availability beyond the end of the curve. */
    public static final String OUT_OF_REACH =
            "No stock reaches that availability, since a shop cannot keep up; add repair channels to go further.";

    private BudgetTables() {}

    public static Table curve(Frontier frontier, List<Frontier.Point> points) {
        return Table.of("Budget curve", points)
                .money(
                        "spend",
                        frontier.budget().fromOwned() ? "New money" : "Spend",
                        frontier.scenario().info().currency(),
                        Frontier.Point::spend)
                .number("availability", "Fleet availability", NumberStyle.FINE_PERCENT, Frontier.Point::availability)
                .number("expectedBackorders", "Backorders", NumberStyle.BACKORDERS, Frontier.Point::expectedBackorders)
                .build();
    }

    /** SiteResult by site, how a budget's plan differs from the least-cost one. */
    public static Table against(BudgetCurve curve, Allocation allocation) {
        Table differences =
                new ComparisonTables(new Comparison("Least cost", curve.plan(), "Budget", allocation.plan())).results();
        return new Table("Against the least-cost plan", differences.rows(), differences.columns());
    }

    public static String note(DepotStockGain gain, Units units) {
        return (gain.spend().isPresent()
                        ? "With stock at the depot, about "
                                + units.price(gain.spend().getAsDouble()) + " would reach that availability."
                        : "Stock at the depot may reach that availability for less.")
                + " To allow it, set Depot holds stock to yes, or give the depot a holding cost.";
    }
}
