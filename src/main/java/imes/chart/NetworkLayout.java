package imes.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places the depot's card and as many of the bases' as fit, with a link from the depot to each. */
record NetworkLayout(Rectangle2D depot, List<Rectangle2D> bases, Path2D links) {
    private static final double GAP = 14;
    private static final double LEAST_WIDTH = 112;
    private static final double LEAST_HEIGHT = 52;
    private static final double MOST_WIDTH = 180;

    /** The depot stands above its bases, or to their left, whichever shows more of them, then larger, then in fewer and fuller rows. */
    static NetworkLayout of(Rectangle2D area, int count, double mostHeight) {
        Comparator<NetworkLayout> better = Comparator.<NetworkLayout>comparingInt(layout -> layout.bases.size())
                .thenComparingDouble(
                        layout -> layout.depot.getWidth() * layout.depot.getHeight() * layout.depot.getHeight())
                .thenComparingLong(layout -> -layout.rows())
                .thenComparingLong(layout -> -layout.gaps());
        int mostColumns = (int) Math.max(1, Math.min(count, area.getWidth() / (LEAST_WIDTH + GAP)));
        return Stream.of(true, false)
                .flatMap(above -> IntStream.rangeClosed(1, mostColumns)
                        .map(fewer -> mostColumns + 1 - fewer)
                        .mapToObj(columns -> of(area, count, mostHeight, columns, above)))
                .max(better)
                .orElseThrow();
    }

    /** A double arrow across the gap between two cards, if the second is next to the first or under it. */
    static Optional<Shape> exchange(Rectangle2D first, Rectangle2D second) {
        boolean beside = first.getY() == second.getY() && second.getX() - first.getMaxX() < 2 * GAP;
        if (!beside && !(first.getX() == second.getX() && second.getY() - first.getMaxY() < 2 * GAP)) {
            return Optional.empty();
        }
        double tip = GAP / 2 + 3;
        double[][] corners = {
            {-tip, 0},
            {6 - tip, -5},
            {6 - tip, -1.2},
            {tip - 6, -1.2},
            {tip - 6, -5},
            {tip, 0},
            {tip - 6, 5},
            {tip - 6, 1.2},
            {6 - tip, 1.2},
            {6 - tip, 5}
        };
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(-tip, 0);
        Arrays.stream(corners).forEach(corner -> arrow.lineTo(corner[0], corner[1]));
        // Off the middle, where the depot's links arrive.
        AffineTransform place = beside
                ? AffineTransform.getTranslateInstance(first.getMaxX() + GAP / 2, first.getY() + 12)
                : AffineTransform.getTranslateInstance(first.getMaxX() - 16, first.getMaxY() + GAP / 2);
        place.quadrantRotate(beside ? 0 : 1);
        return Optional.of(place.createTransformedShape(arrow));
    }

    private long rows() {
        return bases.stream().map(Rectangle2D::getY).distinct().count();
    }

    private long gaps() {
        return bases.stream().map(Rectangle2D::getX).distinct().count() * rows() - bases.size();
    }

    private static NetworkLayout of(Rectangle2D area, int count, double mostHeight, int columns, boolean above) {
        int across = columns + (above ? 0 : 1);
        int rows = (int) Math.max(
                0,
                Math.min(
                        Math.ceil((double) count / columns),
                        Math.floor(area.getHeight() / (LEAST_HEIGHT + GAP)) - (above ? 1 : 0)));
        int down = Math.max(1, rows + (above ? 1 : 0));
        double width = Math.min(MOST_WIDTH, area.getWidth() / across - GAP);
        double height = Math.min(mostHeight, area.getHeight() / down - GAP);
        double left = area.getCenterX() - across * (width + GAP) / 2 + (above ? GAP * 0.75 : GAP / 2);
        double top = area.getY() + (above ? 1 : GAP * 0.75);
        Rectangle2D depot = above
                ? new Rectangle2D.Double(left + (across - 1) * (width + GAP) / 2, top, width, height)
                : new Rectangle2D.Double(left, top + (down - 1) * (height + GAP) / 2, width, height);
        List<Rectangle2D> bases = IntStream.range(0, width < LEAST_WIDTH ? 0 : Math.min(count, rows * columns))
                .<Rectangle2D>mapToObj(i -> {
                    int column = i % columns + (above ? 0 : 1);
                    int row = i / columns + (above ? 1 : 0);
                    return new Rectangle2D.Double(
                            left + column * (width + GAP), top + row * (height + GAP), width, height);
                })
                .toList();
        Path2D links = new Path2D.Double();
        bases.forEach(base -> link(links, depot, base, above));
        return new NetworkLayout(depot, bases, links);
    }

    /** A link runs through the gaps, so that no base seems to be supplied by another. */
    private static void link(Path2D links, Rectangle2D depot, Rectangle2D base, boolean above) {
        if (above) {
            boolean next = base.getY() - depot.getMaxY() < 2 * GAP;
            double x = next ? base.getCenterX() : base.getX() - GAP / 2;
            links.moveTo(depot.getCenterX(), depot.getMaxY());
            links.lineTo(depot.getCenterX(), depot.getMaxY() + GAP / 2);
            links.lineTo(x, depot.getMaxY() + GAP / 2);
            links.lineTo(x, base.getCenterY());
        } else {
            boolean next = base.getX() - depot.getMaxX() < 2 * GAP;
            double y = next ? base.getCenterY() : base.getY() - GAP / 2;
            links.moveTo(depot.getMaxX(), depot.getCenterY());
            links.lineTo(depot.getMaxX() + GAP / 2, depot.getCenterY());
            links.lineTo(depot.getMaxX() + GAP / 2, y);
            links.lineTo(base.getCenterX(), y);
        }
        // The card is drawn over the end.
        links.lineTo(base.getCenterX(), base.getCenterY());
    }
}
