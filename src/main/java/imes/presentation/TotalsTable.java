package imes.presentation;

import imes.analysis.Comparison;
import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.model.CostBasis;
import imes.result.Status;
import imes.wording.Units;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Two stocks in total, with a line for each figure: where the cost changes, what there is to buy, and the service.
 *
 * @param blanksNoChange whether a change too small to show is left blank
 */
public record TotalsTable(Side before, Side after, Units units, boolean blanksNoChange) {
    /** One column. It has no totals where there is nothing to compare with, and its availability is NaN where that is not worked out. */
    record Side(String key, String name, Optional<Totals> totals, double availability) {
        Side(String key, String name, Overview.Side side, boolean known) {
            this(key, name, Optional.of(side.totals()).filter(any -> known), known ? side.availability() : Double.NaN);
        }

        double of(Figure figure) {
            return totals.map(all -> switch (figure) {
                        case HOLDING -> all.holding();
                        case SHORTAGE -> all.shortage();
                        case LOANS -> all.loans();
                        case BENCHES -> all.channels();
                        case COST, STOCK_VALUE -> all.cost();
                        case SPARES -> (double) all.spares();
                        case PURCHASE -> all.actions().purchase();
                        case REMOVALS_MET -> all.removalsMet();
                        case AVAILABILITY -> availability;
                        case LOWEST_FILL_RATE -> all.lowestFillRate();
                        case MISSED_TARGETS -> (double) all.missedTargets();
                    })
                    .orElse(Double.NaN);
        }
    }

    /** In the order of the lines. */
    enum Figure {
        HOLDING("Holding cost", NumberStyle.ESTIMATE),
        SHORTAGE("Shortage cost", NumberStyle.ESTIMATE),
        LOANS("Loan cost", NumberStyle.ESTIMATE),
        BENCHES("Bench cost", NumberStyle.ESTIMATE),
        COST("Total cost", NumberStyle.ESTIMATE),
        STOCK_VALUE("Stock value", NumberStyle.MONEY),
        SPARES("Spares", NumberStyle.COUNT),
        PURCHASE("Purchase", NumberStyle.MONEY),
        REMOVALS_MET("Removals met", NumberStyle.PERCENT),
        AVAILABILITY("Fleet availability", NumberStyle.FINE_PERCENT),
        LOWEST_FILL_RATE("Lowest fill rate", NumberStyle.PERCENT),
        MISSED_TARGETS("Missed targets", NumberStyle.COUNT);

        private final String label;
        private final NumberStyle style;

        Figure(String label, NumberStyle style) {
            this.label = label;
            this.style = style;
        }
    }

    /** Of the parts that have a plan on both sides. It has no rows if there are none. */
    public static Table of(Comparison comparison) {
        Side old = new Side(
                "before", comparison.beforeName(), Optional.of(comparison.totals(comparison.before())), Double.NaN);
        Side now = new Side(
                "after", comparison.afterName(), Optional.of(comparison.totals(comparison.after())), Double.NaN);
        // A stock that is held or fixed for a try has no purchases to set against the plan's.
        boolean bothPlanned =
                comparison.before().count(Status.EVALUATED) + comparison.after().count(Status.EVALUATED) == 0;
        boolean served = !Double.isNaN(old.of(Figure.LOWEST_FILL_RATE) + now.of(Figure.LOWEST_FILL_RATE));
        return new TotalsTable(old, now, Units.of(comparison.after()), true)
                .table(
                        comparison.itemsWithoutPlan().isEmpty() ? "In total" : "In total, where both have a plan",
                        figure -> served
                                && switch (figure) {
                                    case HOLDING, SHORTAGE, LOANS, BENCHES -> old.of(figure) + now.of(figure) != 0;
                                    case PURCHASE -> bothPlanned && old.of(figure) + now.of(figure) > 0;
                                    case AVAILABILITY -> false;
                                    default -> true;
                                });
    }

    /** A line for each wanted figure that the costs' basis allows. */
    Table table(String title, Predicate<Figure> wanted) {
        return Table.of(
                        title,
                        Stream.of(Figure.values())
                                .filter(this::applies)
                                .filter(wanted)
                                .toList())
                .text("figure", "Figure", this::label)
                .value(before.key, before.name, "", figure -> Value.of(before.of(figure), figure.style))
                .value(after.key, after.name, "", figure -> Value.of(after.of(figure), figure.style))
                .value(
                        "difference",
                        "Change",
                        "",
                        figure -> blanksNoChange && figure.style.countsAsSame(before.of(figure), after.of(figure))
                                ? Value.BLANK
                                : Value.of(after.of(figure) - before.of(figure), figure.style.change()))
                .build();
    }

    private boolean applies(Figure figure) {
        return switch (figure) {
            case HOLDING, SHORTAGE, LOANS, BENCHES, COST -> units.hasRunningCosts();
            case STOCK_VALUE -> !units.hasRunningCosts() && units.costBasis() == CostBasis.PRICE;
            default -> true;
        };
    }

    private String label(Figure figure) {
        String unit = switch (figure) {
            case HOLDING, SHORTAGE, LOANS, BENCHES, COST -> units.costUnit();
            case STOCK_VALUE, PURCHASE -> units.currency();
            default -> "";
        };
        return unit.isBlank() ? figure.label : figure.label + " (" + unit + ")";
    }
}
