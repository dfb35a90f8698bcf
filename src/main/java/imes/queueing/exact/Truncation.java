package imes.queueing.exact;

import imes.queueing.stages.Congestion;
import imes.queueing.stages.Weights;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states of the depot that a pass follows, for every stock up to a reach, and φ on them.
 *
 * <p>More spares at any base, or a steeper φ, make every count at the depot likelier to be high. So cuts that hold for one stock and
 * one φ hold for all that lie below them.
 */
final class Truncation {
    /** A measured cut has none of a bound's slack, and a deep curve shows tiny backorders. So it loses this much less than is negligible. */
    private static final double FINER = 10_000;

    private final int[] reach;
    private final Cuts cuts;
    private final double[] slopes;
    private final List<Band> bands;
    private final double negligible;
    private final boolean tight;

    /** {@code slopes} are those of φ, from 0 to the cuts' total. */
    Truncation(int[] reach, Cuts cuts, double[] slopes, double negligible, boolean tight) {
        this.negligible = negligible;
        this.reach = reach;
        this.cuts = cuts;
        this.slopes = slopes;
        this.tight = tight;
        bands = Band.covering(slopes);
    }

    int reach(int base) {
        return reach[base];
    }

    boolean reaches(int[] levels) {
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > reach[i]) {
                return false;
            }
        }
        return true;
    }

    Cuts cuts() {
        return cuts;
    }

    List<Band> bands() {
        return bands;
    }

    /** The share of a demand that a sweep may drop. That takes a lone band with the steepest tilt, and tight cuts leave no tail. */
    double tail() {
        return bands.get(0).tilt() == slopes[slopes.length - 1] && bands.size() == 1 && !tight ? finer(negligible) : 0;
    }

    /** The chance at which to cut where there is no room to spare. */
    static double finer(double negligible) {
        return Math.max(Weights.NEGLIGIBLE, negligible / FINER);
    }

    /** What a pass is charged. */
    long work() {
        long owed = 0;
        for (int base = 0; base < reach.length; base++) {
            owed += cuts.most(base);
        }
        return 3 * owed * cuts.total();
    }

    /** Cut where the chances at the reach itself become negligible. That takes one pass, and shortens all the later ones. */
    Truncation tightened(IsolatedBase[] bases) {
        if (tight || bands.size() > 1) {
            return this;
        }
        Cuts shorter = new DepotSweep(bases, reach, cuts, bands.get(0), tail()).cutsAt(finer(negligible));
        return new Truncation(reach, shorter, Arrays.copyOf(slopes, shorter.total() + 1), negligible, true);
    }

    /** The same cuts with another φ. Null if that is steeper anywhere, since they might then not hold. */
    @Nullable
    Truncation under(Congestion congestion) {
        double[] flatter = new double[slopes.length];
        for (int owed = 0; owed < slopes.length; owed++) {
            flatter[owed] = congestion.slope(owed);
            if (flatter[owed] > slopes[owed]) {
                return null;
            }
        }
        return new Truncation(reach, cuts, flatter, negligible, tight);
    }
}
