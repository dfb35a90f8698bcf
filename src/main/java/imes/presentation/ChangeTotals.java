package imes.presentation;

import imes.analysis.Comparison;
import imes.analysis.Totals;
import imes.model.CostBasis;
import imes.result.Status;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The two sides of a comparison in total: where the cost changes, what there is to buy, and the service. */
public record ChangeTotals(Comparison comparison) {
    private record Line(String label, NumberStyle style, ToDoubleFunction<Totals> figure) {}

    /** Of the parts that have a plan on both sides. It has no rows if there are none. */
    public Table table() {
        Totals old = comparison.totals(comparison.before());
        Totals now = comparison.totals(comparison.after());
        List<Line> lines =
                Double.isNaN(old.lowestFillRate()) || Double.isNaN(now.lowestFillRate()) ? List.of() : lines(old, now);
        ToDoubleFunction<Line> before = line -> line.figure.applyAsDouble(old);
        ToDoubleFunction<Line> after = line -> line.figure.applyAsDouble(now);
        return Table.of(
                        comparison.itemsWithoutPlan().isEmpty() ? "In total" : "In total, where both have a plan",
                        lines)
                .text("figure", "Figure", Line::label)
                .value("before", comparison.beforeName(), "", line -> Value.of(before.applyAsDouble(line), line.style))
                .value("after", comparison.afterName(), "", line -> Value.of(after.applyAsDouble(line), line.style))
                .value(
                        "difference",
                        "Change",
                        "",
                        line -> line.style.countsAsSame(before.applyAsDouble(line), after.applyAsDouble(line))
                                ? Value.BLANK
                                : Value.of(after.applyAsDouble(line) - before.applyAsDouble(line), line.style.change()))
                .build();
    }

    private List<Line> lines(Totals old, Totals now) {
        Units units = Units.of(comparison.after());
        List<Line> lines = new ArrayList<>();
        if (units.hasRunningCosts()) {
            lines.add(cost("Holding cost", units, Totals::holding));
            lines.add(cost("Shortage cost", units, Totals::shortage));
            lines.add(cost("Loan cost", units, Totals::loans));
            lines.add(cost("Bench cost", units, Totals::channels));
            lines.removeIf(line -> line.figure.applyAsDouble(old) + line.figure.applyAsDouble(now) == 0);
            lines.add(cost("Total cost", units, Totals::cost));
        } else if (units.costBasis() == CostBasis.PRICE) {
            lines.add(new Line(labelled("Stock value", units.currency()), NumberStyle.MONEY, Totals::cost));
        }
        lines.add(new Line("Spares", NumberStyle.COUNT, totals -> (double) totals.spares()));
        // A stock that is held or fixed for a try has no purchases to set against the plan's.
        if (comparison.before().count(Status.EVALUATED) + comparison.after().count(Status.EVALUATED) == 0
                && old.actions().purchase() + now.actions().purchase() > 0) {
            lines.add(new Line(
                    labelled("Purchase", units.currency()),
                    NumberStyle.MONEY,
                    totals -> totals.actions().purchase()));
        }
        lines.add(new Line("Removals met", NumberStyle.PERCENT, Totals::removalsMet));
        lines.add(new Line("Lowest fill rate", NumberStyle.PERCENT, Totals::lowestFillRate));
        lines.add(new Line("Missed targets", NumberStyle.COUNT, totals -> (double) totals.missedTargets()));
        return lines;
    }

    private static Line cost(String label, Units units, ToDoubleFunction<Totals> figure) {
        return new Line(labelled(label, units.costUnit()), NumberStyle.ESTIMATE, figure);
    }

    private static String labelled(String label, String unit) {
        return unit.isBlank() ? label : label + " (" + unit + ")";
    }
}
