package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.Purchasing;
import imes.model.Stock;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A search's levels with lead times applied, and followed as the spares really come.
 *
 * <p>The search counts on every purchase and delivery. One that is late leaves a backlog, which may miss a target after all have come.
 * A search's view of a month may also see no miss where the stock that is followed has one. Such bases get a further spare, and
 * so do some of such a class.
 *
 * @param provisions one for each part
 */
record Delivered(List<Provision> provisions, Attempt attempt) {
    private static final int MOST_ROUNDS = 24;

    /** Further spares are not worth having once they make up less than this share of what they are for. */
    private static final double LEAST_MENDED = 0.01;

    static Delivered of(Attempt found, Attempts attempts) {
        List<Shelf> shelves = Shelf.of(attempts.families);
        Delivered best = of(found.needs(), found, attempts);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Tally.Miss> misses = best.unexplained(attempts);
            Needs needs = Shelf.mendingBases(shelves, best.attempt, misses);
            if (needs.equals(best.attempt.needs())) {
                break;
            }
            Delivered tried = of(needs, best.attempt, attempts);
            double missed = misses.stream().mapToDouble(Tally.Miss::by).sum();
            if (best.attempt.shortfall() - tried.attempt.shortfall() < LEAST_MENDED * missed) {
                break;
            }
            best = tried;
        }
        return best;
    }

    /** The months are followed anew unless {@code known} had the very same stocks. */
    private static Delivered of(Needs needs, Attempt known, Attempts attempts) {
        List<TimedItem> items = attempts.courses.items();
        List<Provision> provisions =
                Provisions.of(items, items.stream().map(needs::of).toList(), attempts.monthLength());
        Map<String, List<Stock>> stocks = new HashMap<>();
        boolean same = true;
        for (int i = 0; i < items.size(); i++) {
            stocks.put(items.get(i).name(), provisions.get(i).stocks());
            same &= provisions.get(i).stocks().equals(known.stocks(items.get(i)).subList(0, attempts.horizon()));
        }
        return new Delivered(provisions, same ? known : attempts.of(needs, stocks));
    }

    /** The misses that begin or grow once the part's family has all its spares. One that shrinks is a late order's, and mends itself. */
    private List<Tally.Miss> unexplained(Attempts attempts) {
        List<TimedItem> items = attempts.courses.items();
        record Place(String item, int base, int month) {}
        Map<Place, Double> missedBy = new HashMap<>();
        attempt.misses()
                .forEach(miss -> missedBy.put(new Place(miss.item().name(), miss.base(), miss.month()), miss.by()));
        Map<String, Integer> waitsUntil = new HashMap<>();
        for (List<Integer> family :
                Ties.families(items.stream().map(TimedItem::part).toList())) {
            int until = family.stream()
                    .mapToInt(i -> waitsUntil(items.get(i), provisions.get(i)))
                    .max()
                    .orElseThrow();
            family.forEach(i -> waitsUntil.put(items.get(i).name(), until));
        }
        ToIntFunction<TimedItem> complete = item -> requireNonNull(waitsUntil.get(item.name()));
        Stream<Tally.Miss> atBases = attempt.misses().stream()
                .filter(miss -> miss.month() >= complete.applyAsInt(miss.item()))
                .filter(miss -> miss.by()
                        >= missedBy.getOrDefault(new Place(miss.item().name(), miss.base(), miss.month() - 1), 0.0));
        return Stream.concat(atBases, ClassMisses.unexplained(attempt, attempts, complete).stream())
                .toList();
    }

    /** In the month in which sub-parts come, the repairs that waited for them have still to be made. */
    private static int waitsUntil(TimedItem item, Provision provision) {
        IntStream late =
                provision.orders().stream().filter(PurchaseOrder::isLate).mapToInt(PurchaseOrder::arrivesIn);
        IntStream due = item.purchasing().due().stream()
                .mapToInt(Purchasing.Delivery::month)
                .filter(month -> month <= provision.shortUntil());
        return Math.max(
                provision.shortUntil(), IntStream.concat(late, due).max().orElse(-1) + 1);
    }
}
