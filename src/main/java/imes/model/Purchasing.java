package imes.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * When new units of a part can be had. Months are numbered as the {@link Horizon} does.
 *
 * @param leadTime from an order to its delivery, in time units; empty if none is stated
 * @param lastOrder the last month in which the part can be ordered. It may lie before the horizon or after it
 * @param due those of the owned spares that are still on order at the start
 */
public record Purchasing(OptionalDouble leadTime, OptionalInt lastOrder, List<Delivery> due) {
    public static final Purchasing AT_ONCE = new Purchasing(OptionalDouble.empty(), OptionalInt.empty(), List.of());

    public Purchasing {
        due = List.copyOf(due);
    }

    /** Spares that reach one of the part's points at the start of a month after the first. */
    public record Delivery(int point, int quantity, int month) {}
}
