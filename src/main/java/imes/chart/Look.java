package imes.chart;

import java.util.List;

/**
 * How to draw.
 *
 * @param bases all the scenario's bases, so that each has the same colour and marker in every chart
 * @param mostNamed how many like series a legend names; more would leave no room to draw
 */
public record Look(Theme theme, List<String> bases, int mostNamed) {
    private static final List<Pen.Marker> MARKERS =
            List.of(Pen.Marker.CIRCLE, Pen.Marker.SQUARE, Pen.Marker.TRIANGLE, Pen.Marker.DIAMOND, Pen.Marker.WEDGE);

    public Look {
        bases = List.copyOf(bases);
    }

    public static Look onScreen(Theme theme, List<String> bases) {
        return new Look(theme, bases, 12);
    }

    /** For a file or the clipboard, which has no tooltips but more room. Every pen up to the fortieth is different. */
    public static Look forExport(List<String> bases) {
        return new Look(Theme.LIGHT, bases, 40);
    }

    /** The name of one of {@code count} like series, or none if there are too many. */
    String ifFew(int count, String name) {
        return count <= mostNamed ? name : "";
    }

    Pen pen(String base) {
        return pen(Math.max(0, bases.indexOf(base)));
    }

    /** Colours and markers repeat at different lengths, so neighbours differ in both. */
    Pen pen(int index) {
        return new Pen(theme.series(index), MARKERS.get(index % MARKERS.size()));
    }

    Pen ink() {
        return new Pen(theme.text(), Pen.Marker.CIRCLE);
    }

    Pen faint() {
        return new Pen(theme.muted(), Pen.Marker.CIRCLE);
    }
}
