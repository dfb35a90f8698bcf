package imes.ui.headline;

import imes.analysis.overview.Overview;
import imes.presentation.OverviewText;
import java.util.List;

/**
 * One figure of the strip.
 *
 * @param today empty unless today's stock has a value of it to set before the plan's
 * @param detail what it means, or how it is worked out
 */
public record HeadlineFigure(String id, String caption, String today, String plan, String detail) {
    private static final String ARROW = " → ";

    static List<HeadlineFigure> of(Overview overview) {
        return new OverviewText(overview)
                .figures().stream().map(HeadlineFigure::of).toList();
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
