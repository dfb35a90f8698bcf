package imes.optimize.bound;

import imes.optimize.solver.WorkLimit;

/** A limit that is asked before each step, and so is never passed. */
record StepLimit(WorkLimit limit) {
    /** No step may take more than one in so many of the work that is left, since the later ones gain most. */
    private static final int STEPS_AHEAD = 2;

    boolean covers(double work) {
        return work * STEPS_AHEAD <= left();
    }

    /** Spends the work if it is covered. */
    boolean take(double work) {
        boolean covered = covers(work);
        if (covered) {
            limit.spend((long) work);
        }
        return covered;
    }

    /** One in so many of what is left. */
    StepLimit share(int parts) {
        return new StepLimit(limit.share(parts));
    }

    private long left() {
        return limit.allowed() - limit.spent();
    }
}
