package imes.chart;

import java.util.List;

/**
 * How to draw.
 *
 * @param bases all the scenario's bases, so that each has the same colour and marker in every chart
 * @param mostNamed how many like series a legend names; more would leave no room to draw
 */
public record ChartStyle(Theme theme, List<String> bases, int mostNamed) {
    private static final List<SeriesStyle.Marker> MARKERS = List.of(
            SeriesStyle.Marker.CIRCLE,
            SeriesStyle.Marker.SQUARE,
            SeriesStyle.Marker.TRIANGLE,
            SeriesStyle.Marker.DIAMOND,
            SeriesStyle.Marker.WEDGE);

    public ChartStyle {
        bases = List.copyOf(bases);
    }

    public static ChartStyle onScreen(Theme theme, List<String> bases) {
        return new ChartStyle(theme, bases, 12);
    }

    /** For a file or the clipboard, which has no tooltips but more room. Every style up to the fortieth is different. */
    public static ChartStyle forExport(List<String> bases) {
        return new ChartStyle(Theme.LIGHT, bases, 40);
    }

    /** The name of one of {@code count} like series, or none if there are too many. */
    String ifFew(int count, String name) {
        return count <= mostNamed ? name : "";
    }

    SeriesStyle series(String base) {
        return series(Math.max(0, bases.indexOf(base)));
    }

    /** Colours and markers repeat at different lengths, so neighbours differ in both. */
    SeriesStyle series(int index) {
        return new SeriesStyle(theme.series(index), MARKERS.get(index % MARKERS.size()));
    }

    SeriesStyle ink() {
        return new SeriesStyle(theme.text(), SeriesStyle.Marker.CIRCLE);
    }

    SeriesStyle faint() {
        return new SeriesStyle(theme.muted(), SeriesStyle.Marker.CIRCLE);
    }
}
