package imes.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds each arrow of the network a place for its number that no other number has.
 *
 * @param offset how far the arrows' ends stand from the middles of their rows
 * @param height of one number
 */
record MoveLabels(NetworkLayout layout, double offset, double height) {
    private static final int STEPS = 8;

    /** From one row to another, with the width of its number. */
    record Arrow(int from, int to, double width) {}

    /** A box for each arrow, in their order. */
    List<Rectangle2D> place(List<Arrow> arrows) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Arrow arrow : arrows) {
            List<Arrow> others =
                    arrows.stream().filter(other -> !other.equals(arrow)).toList();
            taken.add(onItsCurve(arrow)
                    .filter(box -> isFree(box, taken))
                    .min(Comparator.comparingLong(box -> crossings(box, others)))
                    .orElseGet(() -> besideItsCurve(arrow, taken)));
        }
        return taken;
    }

    /** From the middle outwards, so that the middle wins a tie. */
    private Stream<Rectangle2D> onItsCurve(Arrow arrow) {
        return outwards(STEPS).mapToObj(step -> box(arrow, 0.5 + 0.3 * step / STEPS, 0));
    }

    /** Where short arrows leave no room, the nearest free place above or below. */
    private Rectangle2D besideItsCurve(Arrow arrow, List<Rectangle2D> taken) {
        return outwards((int) layout.area().getHeight())
                .mapToObj(shift -> box(arrow, 0.5, shift))
                .filter(box -> isFree(box, taken) && layout.area().contains(box))
                .findFirst()
                .orElseGet(() -> box(arrow, 0.5, 0));
    }

    /** 0, 1, -1, 2, -2 and so on. */
    private static IntStream outwards(int most) {
        return IntStream.rangeClosed(0, 2 * most).map(i -> i % 2 == 0 ? -i / 2 : (i + 1) / 2);
    }

    private Rectangle2D box(Arrow arrow, double part, double shift) {
        Point2D middle = layout.along(arrow.from(), arrow.to(), offset, part);
        double left = Math.min(middle.getX() - arrow.width() / 2, layout.area().getMaxX() - arrow.width());
        return new Rectangle2D.Double(left, middle.getY() + shift - height / 2, arrow.width(), height);
    }

    private static boolean isFree(Rectangle2D box, List<Rectangle2D> taken) {
        return taken.stream().noneMatch(box::intersects);
    }

    /** A number that lies on another arrow too could be taken for that one's. */
    private long crossings(Rectangle2D box, List<Arrow> others) {
        int points = 100;
        return others.stream()
                .filter(other -> IntStream.rangeClosed(0, points)
                        .anyMatch(
                                i -> box.contains(layout.along(other.from(), other.to(), offset, (double) i / points))))
                .count();
    }
}
