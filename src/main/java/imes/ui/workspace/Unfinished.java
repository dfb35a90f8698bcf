package imes.ui.workspace;

import imes.chart.Exhibit;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;

/**
 * What a page's work has found so far.
 *
 * @param offer is the same object for as long as nothing more is found
 * @param share how much of the work is done, from 0 to 1
 */
public record Unfinished(Supplier<?> offer, Supplier<Exhibit> drawing, double share) {
    public static final String TITLE = "Unfinished: the figures so far";

    /** A chart's title and an exhibit's note state findings, which the rest of the work may overturn. So both are left out. */
    public Exhibit exhibit() {
        Exhibit soFar = drawing.get();
        return new Exhibit(
                soFar.chart().andThen(Unfinished::retitled),
                soFar.tables(),
                "",
                soFar.companion().map(second -> second.andThen(Unfinished::retitled)));
    }

    private static JFreeChart retitled(JFreeChart chart) {
        chart.getTitle().setText(TITLE);
        return chart;
    }
}
