package imes.optimize;

import org.jspecify.annotations.Nullable;

/**
 * The plans of one item as points of whole numbers, where a rise at one base can only harm the others.
 *
 * <p>So with the others at a box's lower corner, each base's own cost is a lower bound throughout the box.
 */
interface Landscape {
    int[] lowest();

    int[] highest();

    /** Null where no point of the box meets every target. */
    @Nullable
    Survey survey(int[] low, int[] high);

    /** The multiplications spent so far, roughly. */
    long work();

    /** Narrows a box, in place, to points that stand for all the others. */
    default void dropMirrorImages(int[] low, int[] high) {}

    /** A box as seen from its lower corner. */
    interface Survey {
        /** No point of the box costs less. It is the cost of the corner itself where that is {@link #favourite}. */
        double bound();

        /** Where each base would go, if it chose for itself. */
        int[] favourite();

        /** A higher corner, below which every point misses a target or costs {@code slack} more than the bound. */
        int[] corner(double slack);

        /** How much the bound rises if this coordinate must stay below the favourite's. */
        double regret(int coordinate);
    }
}
