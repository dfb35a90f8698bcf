package imes.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One part through a horizon.
 *
 * @param item its bases are all that run it today or in any month. Their own fleets and rates are those of some month in which they
 *     run. It owns the spares that are still due too
 * @param today what runs before the horizon, with no season
 * @param months one for each month of the horizon
 * @param afterwards the months that follow while a season is still in force, up to a year from the last. Spares that the next peak
 *     needs are then not released just because the horizon ends
 */
public record TimedItem(Item item, Usage today, List<Usage> months, List<Usage> afterwards, Purchasing purchasing) {
    public TimedItem {
        months = List.copyOf(months);
        afterwards = List.copyOf(afterwards);
    }

    /** A part whose fleets never change. */
    public static TimedItem steady(Item item, int months, Purchasing purchasing) {
        Usage usage = Usage.of(item.part());
        return new TimedItem(item, usage, Collections.nCopies(months, usage), List.of(), purchasing);
    }

    public String name() {
        return item.name();
    }

    public Part part() {
        return item.part();
    }

    /** Today's before the horizon, and the last that is known after it. */
    public Usage usage(int month) {
        if (month < 0) {
            return today;
        }
        int known = Math.min(month, months.size() + afterwards.size() - 1);
        return known < months.size() ? months.get(known) : afterwards.get(known - months.size());
    }

    /** The item with each base at its highest removals of any month. A sub-part's removals are left as they are. */
    public Item atPeak() {
        List<StockPoint> points = new ArrayList<>(part().points());
        for (int month = -1; month < months.size() + afterwards.size(); month++) {
            for (int base = 0; base < part().root(); base++) {
                Usage.Running running = usage(month).at(base);
                if (running.demand() > points.get(base).demand()) {
                    points.set(base, points.get(base).withFleet(running.operating(), running.failureRate()));
                }
            }
        }
        return item.with(part().withPoints(points));
    }

    /** The owned spares that have been delivered by a month. Today is month −1. */
    public Stock onHand(int month) {
        Stock stock = item.owned();
        for (Purchasing.Delivery delivery : purchasing.due()) {
            if (delivery.month() > month) {
                stock = stock.withLevel(delivery.point(), stock.level(delivery.point()) - delivery.quantity());
            }
        }
        return stock;
    }

    /** The first month whose scrap is never replaced; empty if the part scraps nothing, or can be ordered to the end. */
    public OptionalInt firstUnreplaced() {
        OptionalInt last = purchasing.lastOrder();
        return part().scraps() && last.isPresent() && last.getAsInt() + 1 < months.size()
                ? OptionalInt.of(Math.max(0, last.getAsInt() + 1))
                : OptionalInt.empty();
    }

    /** Whether its facts in every month are those of {@link #item}. */
    public boolean isSteady() {
        return today.equals(Usage.of(part()))
                && Stream.concat(months.stream(), afterwards.stream()).allMatch(today::equals)
                && firstUnreplaced().isEmpty();
    }
}
