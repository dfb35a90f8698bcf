package imes.optimize.box;

import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;

/**
 * When one box search ends.
 *
 * @param meter that of the search's model, whose work is charged to {@code work}
 * @param cutoff plans that cost this much are of no use, so it is enough to show that all do
 */
public record SearchLimit(WorkLimit work, Meter meter, int passes, double cutoff) {
    /** The passes that a proof may take. */
    public static final int TO_PROVE = 50_000;

    /** The passes for an approximate model, on which nothing can be proven. */
    public static final int TO_APPROXIMATE = 400;

    /** A pass takes this much even if its model is tiny. */
    private static final long LEAST_PASS = 5_000;

    void chargePass() {
        work.spend(Math.max(LEAST_PASS, meter.take()));
    }

    /** To be asked within a pass, by a step that may be left out. */
    boolean mustHurry() {
        work.spend(meter.take());
        return work.mustStop();
    }

    /** For one of several searches in a row. */
    public SearchLimit renewed() {
        return new SearchLimit(work.share(1), meter, passes, cutoff);
    }
}
