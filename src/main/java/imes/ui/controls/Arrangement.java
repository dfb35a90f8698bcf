package imes.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Where an exhibit's tables stand: in a column beside the chart, or in a band above it. Further tables go by their places in
 * {@link Contents#further}.
 *
 * @param size the column's width, or the band's height
 * @param under the further tables that stand under the first
 * @param beside those that stand to its right, in a band
 * @param companion whether the second chart fills the rest of a column
 * @param blank the area that the tables leave empty
 */
record Arrangement(
        boolean band,
        double size,
        List<Integer> under,
        List<Integer> beside,
        boolean noteBeside,
        boolean companion,
        double blank) {
    /** The least height in which a further table is worth showing, if it cannot be shown whole. */
    private static final double LEAST_TABLE = 170;

    private static final double LEAST_COMPANION = 260;

    static final double GAP = 16;

    /** A note beside a table starts level with its headers. */
    static final double OVER_NOTE = 32;

    static final double LEAST_NOTE_WIDTH = 380;

    private static final double LEAST_CHART_WIDTH = 360;
    private static final double LEAST_CHART_HEIGHT = 380;

    /** The least height in which a table that is too wide for a column goes above the chart. */
    private static final double STACKED = 480;

    /** From this height, a column of short tables leaves enough empty to be worth another arrangement. */
    private static final double TALL = 620;

    /** A column has this share of the width, or this width, even if its tables need less. */
    private static final double COLUMN_SHARE = 0.46;

    private static final double AMPLE_COLUMN = 620;

    static final double WIDEST_COLUMN = 0.6;
    private static final double TALLEST_BAND = 0.55;

    /** A chart of many rows reads better in the whole height, so a band may leave only this share of what a column would. */
    private static final double WORTH_A_BAND = 0.65;

    /** The share of the page that another arrangement must gain, so that a small edit does not move the chart. */
    private static final double WORTH_MOVING = 0.04;

    /** A table with its title. It scrolls sideways in less than its least width. */
    record Size(double leastWidth, double width, double height) {}

    /** {@code note} gives the note's height at a width, which is 0 if there is no note. */
    record Contents(Size first, DoubleUnaryOperator note, List<Size> further, boolean hasCompanion) {}

    /** Whichever leaves less of the page empty. {@code wasBand} is empty for a page that is not arranged yet. */
    static Arrangement of(Contents contents, double width, double height, Optional<Boolean> wasBand) {
        Arrangement column = beside(contents, width, height);
        if (column.band || column.companion) {
            return column;
        }
        Arrangement band = band(contents, width, height);
        boolean hidesRows = heightOf(contents, band.beside) > band.size
                && column.under.containsAll(band.beside)
                && firstHeight(contents, column.size) + heightOf(contents, column.under) <= height;
        boolean possible = !hidesRows
                && height >= TALL
                && firstHeight(contents, width) <= tallestBand(height)
                && band.size <= height - LEAST_CHART_HEIGHT;
        double bias = wasBand.map(was -> was ? -1 : 1).orElse(0) * WORTH_MOVING * width * height;
        return possible && band.blank + bias < WORTH_A_BAND * column.blank ? band : column;
    }

    /** In a column as wide as the tables need, unless the first is too wide for one. */
    static Arrangement beside(Contents contents, double width, double height) {
        if (contents.first.leastWidth > width - LEAST_CHART_WIDTH && height >= STACKED) {
            return band(contents, width, height);
        }
        double widest = Math.max(contents.first.width, WIDEST_COLUMN * width);
        double needed = fitting(contents, height - firstHeight(contents, width / 2), widest).stream()
                .mapToDouble(index -> Math.min(widest, contents.further.get(index).width))
                .reduce(contents.first.width, Math::max);
        double least = Math.min(COLUMN_SHARE * width, AMPLE_COLUMN);
        return column(
                contents, Math.max(least, Math.min(Math.max(width / 2, width - LEAST_CHART_WIDTH), needed)), height);
    }

    /** In a column of a given width. */
    static Arrangement column(Contents contents, double width, double height) {
        double room = height - firstHeight(contents, width);
        List<Integer> under = fitting(contents, room, width);
        double left = Math.max(0, room - heightOf(contents, under));
        boolean companion = contents.hasCompanion && left >= LEAST_COMPANION;
        return new Arrangement(false, width, under, List.of(), false, companion, companion ? 0 : width * left);
    }

    private static Arrangement band(Contents contents, double width, double height) {
        double most = tallestBand(height);
        double right = width - GAP - contents.first.width;
        List<Integer> under = new ArrayList<>();
        List<Integer> beside = new ArrayList<>();
        for (int index = 0; index < contents.further.size(); index++) {
            Size next = contents.further.get(index);
            double left = firstHeight(contents, contents.first.width) + heightOf(contents, under);
            double used = heightOf(contents, beside);
            if (next.width <= right && used <= left && (used + next.height <= most || index == 0)) {
                beside.add(index);
            } else if (left + next.height <= most && next.width <= leftWidth(contents, beside, width)) {
                under.add(index);
                right = Math.min(right, width - GAP - next.width);
            }
        }
        return measured(contents, width, most, under, beside, right);
    }

    private static Arrangement measured(
            Contents contents, double width, double most, List<Integer> under, List<Integer> beside, double right) {
        boolean noteBeside = beside.isEmpty() && right >= LEAST_NOTE_WIDTH && contents.note.applyAsDouble(right) > 0;
        double own = width - GAP - right;
        // Two sides share the width that neither needs.
        double leftWidth = beside.isEmpty() && !noteBeside
                ? width
                : (own + (noteBeside ? width - GAP - LEAST_NOTE_WIDTH : leftWidth(contents, beside, width))) / 2;
        double left = (noteBeside ? contents.first.height : firstHeight(contents, leftWidth - GAP))
                + heightOf(contents, under);
        double other = noteBeside
                ? OVER_NOTE + contents.note.applyAsDouble(width - GAP - leftWidth)
                : heightOf(contents, beside);
        double size = Math.min(most, Math.max(left, other));
        double used = beside.isEmpty() && !noteBeside ? width - Math.max(0, right) : leftWidth;
        return new Arrangement(
                true,
                size,
                List.copyOf(under),
                List.copyOf(beside),
                noteBeside,
                false,
                used * Math.max(0, size - left) + (width - used) * Math.max(0, size - other));
    }

    private static double tallestBand(double height) {
        return Math.min(TALLEST_BAND * height, height >= TALL ? height - LEAST_CHART_HEIGHT : height);
    }

    private static double leftWidth(Contents contents, List<Integer> beside, double width) {
        return width
                - beside.stream()
                        .mapToDouble(index -> GAP + contents.further.get(index).width)
                        .max()
                        .orElse(0);
    }

    /** In their order. Only the last may be left to scroll. */
    private static List<Integer> fitting(Contents contents, double height, double width) {
        List<Integer> chosen = new ArrayList<>();
        double room = height;
        for (int index = 0; index < contents.further.size(); index++) {
            Size next = contents.further.get(index);
            if (next.leastWidth <= width && room >= Math.min(next.height, LEAST_TABLE)) {
                chosen.add(index);
                room -= next.height;
            }
        }
        return List.copyOf(chosen);
    }

    private static double firstHeight(Contents contents, double width) {
        return contents.first.height + contents.note.applyAsDouble(width);
    }

    private static double heightOf(Contents contents, List<Integer> chosen) {
        return chosen.stream()
                .mapToDouble(index -> contents.further.get(index).height)
                .sum();
    }
}
