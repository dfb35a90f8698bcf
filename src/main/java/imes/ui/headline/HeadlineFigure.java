package imes.ui.headline;

import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.presentation.NumberStyle;
import imes.presentation.OverviewText;
import imes.text.Numbers;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One figure of the strip.
 *
 * @param today empty unless today's stock has a value of it to set before the plan's
 * @param detail what it means, or how it is worked out
 */
public record HeadlineFigure(String id, String caption, String today, String plan, String detail) {
    private static final String ARROW = " → ";

    /** Those that are only of use beside a stock of today. */
    private static final Set<String> OF_A_CHANGE = Set.of("payback", "missed");

    /** Where no spare is owned, there is no stock of today to improve on, so the plan's own cost and size lead. */
    static List<HeadlineFigure> of(Overview overview) {
        List<HeadlineFigure> figures = new OverviewText(overview)
                .figures().stream().map(HeadlineFigure::of).toList();
        if (figures.isEmpty()
                || (overview.compares() && overview.today().totals().spares() > 0)) {
            return figures;
        }
        Units units = Units.of(overview.result());
        Totals plan = overview.planned().totals();
        List<HeadlineFigure> own = new ArrayList<>();
        if (units.hasRunningCosts()) {
            own.add(new HeadlineFigure(
                    "cost",
                    "Cost (" + units.costUnit() + ")",
                    "",
                    Numbers.money(plan.cost()),
                    "What the spares cost to hold, and the shortages that remain."));
        }
        own.add(new HeadlineFigure(
                "spares",
                "Spares",
                "",
                NumberStyle.COUNT.show((double) plan.spares()),
                "The spares of the plan, at all sites."));
        figures.stream()
                .filter(figure ->
                        !OF_A_CHANGE.contains(figure.id) || (figure.id.equals("missed") && plan.missedTargets() > 0))
                .filter(figure -> !figure.id.equals("spend")
                        || !Double.isNaN(plan.actions().purchase()))
                .forEach(figure -> own.add(
                        figure.id.equals("spend") ? 0 : own.size(),
                        new HeadlineFigure(
                                figure.id,
                                figure.caption,
                                "",
                                figure.plan,
                                figure.detail.replace(", today and under the plan", ""))));
        return own;
    }

    private static HeadlineFigure of(OverviewText.Figure figure) {
        String[] sides = figure.value().split(ARROW, 2);
        return new HeadlineFigure(
                figure.id(),
                figure.caption(),
                sides.length > 1 ? sides[0] : "",
                sides[sides.length - 1],
                figure.detail());
    }

    /** What stands before the plan's value. */
    String lead() {
        return today.isEmpty() ? "" : today + ARROW;
    }
}
