package imes.optimize.box;

import imes.result.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The plans of one part as points of whole numbers, where a rise at one base can only harm the others.
 *
 * <p>So with the others at a box's lower corner, each base's own cost is a lower bound throughout the box.
 */
public interface SearchSpace {
    int[] lowest();

    int[] highest();

    /** Null where no point of the box meets every target. */
    @Nullable
    Relaxation relax(int[] low, int[] high);

    Plan plan(int[] point);

    /** Narrows a box, in place, so that it keeps one of each set of plans that differ only by swapping equal bases. */
    default void breakSymmetry(int[] low, int[] high) {}

    /** In proportion to the harm that it does the others to raise a coordinate, which gains {@code regret} itself. */
    default double crowding(int coordinate, double regret) {
        return 1;
    }

    /**
     * Each base's best response to a point, if it must pay for the repairs that it sends to the depot. A toll of 1 takes away the
     * whole worth of a running unit, on average. It is the point itself where there is no such guess.
     */
    default int[] underToll(int[] point, double toll) {
        return point;
    }

    /** A box's relaxation: each base is optimised alone, with the others held at the lower corner. */
    interface Relaxation {
        /** No point of the box costs less. It is the cost of the corner itself where that is {@link #minimizer}. */
        double bound();

        /** Each base's best response, which together attain the bound. */
        int[] minimizer();

        /** A higher corner, below which every point misses a target or costs {@code slack} more than the bound. */
        int[] corner(double slack);

        /** How much the bound rises if this coordinate must stay below the minimizer's. */
        double regret(int coordinate);
    }
}
