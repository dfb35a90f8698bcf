package imes.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * Gives each site of the network a row, across four columns: its name, its bars, its spares, and a gutter for the arrows of moves.
 * The rows keep their order at every size, and share the height.
 */
record NetworkLayout(Rectangle2D area, int rows, double nameWidth, double noteWidth, double gutter) {
    static final double LEAST_ROW = 17;

    /** For the legend above the rows, and the scale below them. */
    static final double MARGIN = 18;

    private static final double MOST_ROW = 220;

    /** The names and notes give way where they would leave the bars less than this share of the width. */
    private static final double LEAST_BARS = 0.22;

    static NetworkLayout of(Rectangle2D area, int rows, double nameWidth, double noteWidth, double gutter) {
        double squeeze = Math.max(0, Math.min(1, roomForWords(area, gutter) / (nameWidth + noteWidth)));
        return new NetworkLayout(area, rows, nameWidth * squeeze, noteWidth * squeeze, gutter);
    }

    /** The width that the names and notes may take together. */
    static double roomForWords(Rectangle2D area, double gutter) {
        return area.getWidth() * (1 - LEAST_BARS) - gutter;
    }

    static int mostRows(Rectangle2D area) {
        return (int) Math.max(1, (area.getHeight() - 2 * MARGIN) / LEAST_ROW);
    }

    double rowHeight() {
        return Math.max(0, Math.min(MOST_ROW, (area.getHeight() - 2 * MARGIN) / rows));
    }

    /** All but the gutter. */
    Rectangle2D row(int index) {
        return new Rectangle2D.Double(
                area.getX(), area.getY() + MARGIN + index * rowHeight(), area.getWidth() - gutter, rowHeight());
    }

    /** Where a share stands on the bars' scale. */
    double x(double share) {
        return area.getX() + nameWidth + share * (area.getWidth() - nameWidth - noteWidth - gutter);
    }

    /** A curve through the gutter from one row to another, with its head. The further it goes, the wider it swings. */
    Shape arrow(int from, int to, double offset) {
        double x = row(0).getMaxX() + 2;
        double start = row(from).getCenterY() + offset;
        double end = row(to).getCenterY() - offset;
        double reach = swing(from, to) * 4 / 3;
        Path2D path = new Path2D.Double();
        path.moveTo(x, start);
        path.curveTo(x + reach, start, x + reach, end, x, end);
        path.moveTo(x + 5, end - 3.5);
        path.lineTo(x, end);
        path.lineTo(x + 5, end + 3.5);
        return path;
    }

    /** A point of that curve, from 0 at its start to 1 at its head. */
    Point2D along(int from, int to, double offset, double part) {
        double start = row(from).getCenterY() + offset;
        double end = row(to).getCenterY() - offset;
        return new Point2D.Double(
                row(0).getMaxX() + 2 + 4 * swing(from, to) * part * (1 - part),
                start + (end - start) * part * part * (3 - 2 * part));
    }

    /** An arrow before the bars, between two bases that lend to one another. */
    Shape loans(int upper, int lower) {
        return bothWays(x(0) - 9, row(upper).getCenterY() + 2, row(lower).getCenterY() - 2);
    }

    /** An upright arrow with a head at each end. */
    static Shape bothWays(double x, double top, double bottom) {
        Path2D path = new Path2D.Double();
        path.moveTo(x, top);
        path.lineTo(x, bottom);
        path.moveTo(x - 3.5, top + 4);
        path.lineTo(x, top);
        path.lineTo(x + 3.5, top + 4);
        path.moveTo(x - 3.5, bottom - 4);
        path.lineTo(x, bottom);
        path.lineTo(x + 3.5, bottom - 4);
        return path;
    }

    private double swing(int from, int to) {
        return (gutter - 14) * (0.3 + 0.7 * (Math.abs(to - from) - 1) / Math.max(1, rows - 2));
    }
}
