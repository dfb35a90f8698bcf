package imes.chart;

import java.util.List;

/**
 * How to draw.
 *
 * @param bases all the scenario's bases, so that each has the same colour and marker in every chart
 */
public record Look(Theme theme, List<String> bases) {
    private static final List<Pen.Marker> MARKERS =
            List.of(Pen.Marker.CIRCLE, Pen.Marker.SQUARE, Pen.Marker.TRIANGLE, Pen.Marker.DIAMOND, Pen.Marker.WEDGE);

    public Look {
        bases = List.copyOf(bases);
    }

    /** For a file or the clipboard. */
    public Look forExport() {
        return new Look(Theme.LIGHT, bases);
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
