package imes.optimize.time;

import imes.model.Part;
import imes.model.TimedItem;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A base with no spare meets no removal at all. So while a part is short, such a base gets one from a supplier that needs it too. */
final class FirstSpares {
    private final TimedItem item;
    private final Part part;
    private final int[] levels;
    private final int month;

    private FirstSpares(TimedItem item, int[] levels, int month) {
        this.item = item;
        part = item.part();
        this.levels = levels;
        this.month = month;
    }

    /** Changes {@code levels}, for the busiest bases first. After a last order, a level may not all be there to give. */
    static void bringForward(TimedItem item, int[] levels, IntUnaryOperator need, int month) {
        if (item.part().isSubPart() || month > item.firstUnreplaced().orElse(Integer.MAX_VALUE)) {
            return;
        }
        FirstSpares spares = new FirstSpares(item, levels, month);
        List<Integer> lacking = IntStream.range(0, item.part().root())
                .filter(base -> levels[base] == 0 && need.applyAsInt(base) > 0 && spares.removals(base) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(base -> -spares.removals(base)))
                .toList();
        for (int base : lacking) {
            if (!spares.canBorrow(base)) {
                spares.supply(base);
            }
        }
    }

    private double removals(int point) {
        return point >= part.root() ? 0 : item.usage(month).at(point).demand();
    }

    private boolean canBorrow(int base) {
        return part.point(base).pool().isPresent()
                && IntStream.range(0, part.root())
                        .anyMatch(other -> levels[other] > 0
                                && part.point(other)
                                        .pool()
                                        .equals(part.point(base).pool()));
    }

    /** From the nearest supplier that can give one. */
    private void supply(int base) {
        for (int point = base; point != part.root(); ) {
            point = part.supplier(point);
            if (canGive(point)) {
                levels[point]--;
                levels[base]++;
                return;
            }
        }
    }

    /** A hub keeps one for its own fleet, and a depot with no stock could not pool a last order. */
    private boolean canGive(int point) {
        boolean keepsOne = removals(point) > 0
                || (point == part.root() && item.firstUnreplaced().isPresent());
        return levels[point]
                > Math.max(
                        keepsOne ? 1 : 0,
                        item.item().objective().at(point).levels().min());
    }
}
