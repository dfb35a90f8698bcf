package imes.queueing.exact;

import imes.queueing.stages.Congestion;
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
    private final int[] reach;
    private final Cuts cuts;
    private final double[] slopes;
    private final List<Band> bands;
    private final long work;
    private final boolean tight;

    /** {@code slopes} are those of φ, from 0 to the cuts' total. */
    Truncation(int[] reach, Cuts cuts, double[] slopes, long work, boolean tight) {
        this.reach = reach;
        this.cuts = cuts;
        this.slopes = slopes;
        this.work = work;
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

    /** What a pass is charged. It follows the {@link TruncationBound}, even after the cuts are tightened. */
    long work() {
        return work;
    }

    /** Cut where the chances at the reach itself become negligible. That takes one pass, and shortens all the later ones. */
    Truncation tightened(IsolatedBase[] bases, double negligible) {
        if (tight || bands.size() > 1) {
            return this;
        }
        Cuts shorter = new DepotSweep(bases, reach, cuts, bands.get(0)).cutsAt(negligible);
        return new Truncation(reach, shorter, Arrays.copyOf(slopes, shorter.total() + 1), work, true);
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
        return new Truncation(reach, cuts, flatter, work, tight);
    }
}
