package imes.optimize.time;

import imes.model.Bounds;
import imes.model.Stock;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One point whose path a search may change by itself, without its view of single months. */
record Shelf(Holder holder, int point) {
    /** Those that are not fixed. */
    static List<Shelf> of(List<FamilyPaths> families) {
        return families.stream()
                .flatMap(family -> family.holders.stream())
                .filter(holder -> !holder.bounds().isFixed())
                .flatMap(holder -> holder.points().stream().map(point -> new Shelf(holder, point)))
                .toList();
    }

    Bounds bounds() {
        return holder.points().size() == 1 ? holder.bounds() : holder.atPoints().get(point);
    }

    int[] path(Needs needs) {
        return needs.of(holder.item())[point];
    }

    /** With the lowest path that the rules allow and that has the wanted level in each month, as far as the bounds go. */
    Needs with(Needs needs, IntUnaryOperator wanted) {
        PathRule rule = holder.view().supplies()
                ? holder.rule(point)
                : holder.rule(point).risingFreely();
        int[] levels = IntStream.range(0, path(needs).length)
                .map(month -> Math.max(bounds().min(), Math.min(bounds().max(), wanted.applyAsInt(month))))
                .toArray();
        return needs.with(holder.item(), point, rule.covering(levels));
    }

    /** With one spare more than an attempt held here, in the months of some of its misses. */
    Needs mending(Needs needs, Attempt attempt, List<Tally.Miss> misses) {
        return misses.isEmpty() ? needs : raised(needs, attempt, misses.stream().mapToInt(Tally.Miss::month));
    }

    /** The same in any months. */
    Needs raised(Needs needs, Attempt attempt, IntStream months) {
        int[] wanted = path(needs).clone();
        List<Stock> held = attempt.stocks(holder.item());
        months.forEach(
                month -> wanted[month] = Math.max(wanted[month], held.get(month).level(point) + 1));
        return with(needs, month -> wanted[month]);
    }

    /** As {@link #mending}, at each base, for its own misses. */
    static Needs mendingBases(List<Shelf> shelves, Attempt attempt, List<Tally.Miss> misses) {
        Needs needs = attempt.needs();
        for (Shelf shelf : shelves) {
            needs = shelf.mending(
                    needs, attempt, misses.stream().filter(shelf::isAt).toList());
        }
        return needs;
    }

    private boolean isAt(Tally.Miss miss) {
        return miss.base() == point && miss.item().name().equals(holder.item().name());
    }
}
