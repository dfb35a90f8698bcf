package imes.optimize.budget;

import imes.model.Stock;
import java.util.Arrays;

/** The spares that were added to a stock, step by step. A curve keeps these and not its model, which can be large. */
final class Additions {
    private final Stock start;
    private final int bases;

    /** Each step's base, followed by the spares that it got. */
    private int[] order = new int[32];

    private int steps;

    Additions(Stock start, int bases) {
        this.start = start;
        this.bases = bases;
    }

    void add(int base, int spares) {
        if (2 * steps == order.length) {
            order = Arrays.copyOf(order, 2 * order.length);
        }
        order[2 * steps] = base;
        order[2 * steps + 1] = spares;
        steps++;
    }

    /** The first steps of these, added to another stock. */
    Additions firstOn(Stock other, int count) {
        Additions first = new Additions(other, bases);
        first.order = order.clone();
        first.steps = count;
        return first;
    }

    int steps() {
        return steps;
    }

    Stock after(int count) {
        int[] spares = start.levels(bases);
        for (int step = 0; step < count; step++) {
            spares[order[2 * step]] += order[2 * step + 1];
        }
        return start.withLevels(spares);
    }
}
