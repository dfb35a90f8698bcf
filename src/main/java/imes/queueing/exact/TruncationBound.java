package imes.queueing.exact;

import imes.model.Limits;
import imes.queueing.stages.Congestion;
import imes.result.Caution;
import imes.result.RefusedException;
import java.util.Arrays;

/**
 * How many units at the depot must be followed, in all and from each base, for every stock up to a reach.
 *
 * <p>For any tilt t, the weight of D units is at most φ(D)·t^−D·Π Σ A(d)·t^d. Where t is φ's own slope, the same
 * product is also a lower bound on the total weight. The bound is where their quotient becomes negligible.
 */
final class TruncationBound {
    /** Trial bounds grow by half, and by at least this many units, so that short queues need only a trial or two. */
    private static final int LEAST_STEP = 24;

    private final IsolatedBase[] bases;
    private final int[] reach;
    private final Congestion congestion;
    private final double negligible;
    private final int[] perBase;
    private final int total;
    private double[] logPhi = {0};

    /** {@code guess} is at the total, such as that of a like system; 0 for none. */
    TruncationBound(IsolatedBase[] bases, int[] reach, Congestion congestion, int guess, double negligible) {
        this.bases = bases;
        this.reach = reach;
        this.congestion = congestion;
        this.negligible = negligible;
        total = findTotal(guess);
        if (total > Limits.DEPOT_QUEUE) {
            throw new RefusedException(Caution.General.DEPOT_QUEUE_TOO_LONG);
        }
        double steepest = congestion.slope(total);
        perBase = new int[bases.length];
        Arrays.setAll(
                perBase,
                i -> bases[i].extent(reach[i], steepest, total, negligible).last());
    }

    int total() {
        return total;
    }

    int owedTo(int base) {
        return perBase[base];
    }

    Truncation truncation() {
        double[] slopes = new double[total + 1];
        Arrays.setAll(slopes, congestion::slope);
        return new Truncation(reach, Cuts.of(perBase, total), slopes, negligible, false);
    }

    private int findTotal(int guess) {
        long units = 0;
        double work = 0;
        for (int i = 0; i < bases.length; i++) {
            units += bases[i].depotWork() > 0 ? bases[i].fleet() + reach[i] : 0;
            work += bases[i].depotWork();
        }
        double logNegligible = Math.log(negligible);
        double leastLogTotal = Double.NEGATIVE_INFINITY;
        for (int owed = 0;
                ;
                owed = (int) Math.min(
                        units, owed == 0 && guess > 0 ? guess + guess / 8 + 2 : owed + owed / 2 + LEAST_STEP)) {
            extendLogPhi(owed + 1);
            if (owed == units || owed > 2 * Limits.DEPOT_QUEUE) {
                return owed;
            }
            double slope = congestion.slope(owed);
            double tilt = Math.max(slope, Math.min(owed / work, slope * 1e30));
            double logTilt = Math.log(tilt);
            double logMass = 0;
            for (int i = 0; i < bases.length; i++) {
                logMass += bases[i].extent(reach[i], tilt, Integer.MAX_VALUE, negligible)
                        .logMass();
            }
            if (tilt == slope) {
                leastLogTotal = Math.max(leastLogTotal, logMass + logPhi[owed] - owed * logTilt);
            }
            int cut = owed + 1;
            while (cut > 0 && logMass + logPhi[cut - 1] - (cut - 1) * logTilt < leastLogTotal + logNegligible) {
                cut--;
            }
            if (cut <= owed) {
                return cut;
            }
        }
    }

    private void extendLogPhi(int most) {
        int known = logPhi.length;
        logPhi = Arrays.copyOf(logPhi, Math.max(known, most + 1));
        for (int owed = known; owed <= most; owed++) {
            logPhi[owed] = logPhi[owed - 1] + Math.log(congestion.slope(owed - 1));
        }
    }
}
