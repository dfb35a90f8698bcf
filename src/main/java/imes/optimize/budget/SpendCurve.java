package imes.optimize.budget;

import imes.model.Stock;
import imes.optimize.solver.Task;
import java.util.Arrays;
import java.util.List;

/**
 * For one family, the stock with the least loss for each sum of money. The loss is its backorders, weighted as its {@link Budget}
 * says. From one point to the next, the spend rises and the loss falls. A part with no breakdown is a family by itself.
 */
public interface SpendCurve {
    /** The members, with the budget's objective. */
    List<Task> tasks();

    int size();

    /** One for each member. */
    List<Stock> stocks(int index);

    /** A point's stocks after a last search for better ones that take the same money. */
    default List<Stock> polished(int index) {
        return stocks(index);
    }

    /** Whether good stocks may lie between its points. */
    default boolean hasGaps() {
        return false;
    }

    /** A point's stocks, with what {@code more} money adds to them where the curve {@link #hasGaps}. */
    default List<Stock> stocks(int index, double more) {
        return stocks(index);
    }

    double spend(int index);

    double loss(int index);

    double backorders(int index);

    /** The backorders that count, as the curve's depth measures them. */
    double weighedBackorders(int index);

    double logAvailability(int index, int member, int base);

    /** The loss removed for each unit of money between two points. */
    default double payoff(int from, int to) {
        return (loss(from) - loss(to)) / (spend(to) - spend(from));
    }

    /** The points on the lower convex hull, along which the payoff only falls. */
    default int[] hull() {
        int[] hull = new int[size()];
        int count = 0;
        for (int index = 0; index < size(); index++) {
            while (count > 1 && payoff(hull[count - 2], hull[count - 1]) < payoff(hull[count - 1], index)) {
                count--;
            }
            hull[count++] = index;
        }
        return Arrays.copyOf(hull, count);
    }
}
