package imes.queueing.network;

import imes.model.StockPoint;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One state of something that delays a family in several places at once. A {@link Pass} takes a node's waits to be independent, which
 * they nearly are within one such state. So the states are passed down one by one, and averaged.
 */
interface Condition {
    /** Of a pass that is for all time. */
    Condition NONE = () -> 1;

    double chance();

    /** The nodes that it bears on directly. */
    default List<Integer> nodes() {
        return List.of();
    }

    /** The weights of the orders that wait at a node, from those over all time. */
    default double[] waiting(Law.Shelf shelf, double[] overall) {
        return overall;
    }

    /** The time that a unit stays in a point's shop, where the state settles that. */
    default OptionalDouble stay(StockPoint point) {
        return OptionalDouble.empty();
    }
}
