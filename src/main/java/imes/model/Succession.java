package imes.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A base that closes for good after a last order, while the depot holds no stock. Its level still counts the units that it has scrapped
 * since, so it may have fewer spares to give up than its level falls by. Another base goes without those.
 *
 * @param month the first in which it has no fleet
 * @param successor the base with the most removals from then on
 */
public record Succession(int base, int month, int successor) {

    /** The earliest first. They are only between bases that cover just their own scrap, of a part that has no sub-parts. */
    public static List<Succession> of(TimedItem item) {
        Part part = item.part();
        if (item.firstUnreplaced().isEmpty()
                || part.depot().holdsStock()
                || !part.breakdown().subParts().isEmpty()) {
            return List.of();
        }
        List<Integer> bases = IntStream.range(0, part.root())
                .filter(base -> coversItsOwn(item, base))
                .boxed()
                .toList();
        List<Succession> all = new ArrayList<>();
        for (int base : bases) {
            int month = closesIn(item, base);
            if (month > item.firstUnreplaced().getAsInt()) {
                bases.stream()
                        .filter(other -> removalsFrom(item, other, month) > 0)
                        .max(Comparator.comparingDouble(other -> removalsFrom(item, other, month)))
                        .ifPresent(successor -> all.add(new Succession(base, month, successor)));
            }
        }
        all.sort(Comparator.comparingInt(Succession::month));
        return List.copyOf(all);
    }

    private static boolean coversItsOwn(TimedItem item, int base) {
        StockPoint point = item.part().point(base);
        return point.site().depth() == 1
                && point.scrap().share() > 0
                && point.pool().isEmpty()
                && !item.part().isHub(base)
                && !item.item().objective().at(base).levels().isFixed();
    }

    private static int closesIn(TimedItem item, int base) {
        int month = item.months().size() + item.afterwards().size();
        while (month > 0 && item.usage(month - 1).at(base).operating() == 0) {
            month--;
        }
        return month;
    }

    private static double removalsFrom(TimedItem item, int base, int from) {
        return IntStream.range(from, item.months().size())
                .mapToDouble(month -> item.usage(month).at(base).demand())
                .sum();
    }

    /** The spares that the base cannot give up as its level falls, because it has scrapped so many. */
    public int missing(int scrapped, Stock before, Stock after) {
        return Math.max(0, Math.min(scrapped, before.level(base)) - after.level(base));
    }
}
