package imes.optimize.time;

import imes.model.TargetMeasure;
import imes.result.ServiceLevel;

/**
 * What turns a search's quick view of one base in one month into the figures that were followed for the same stock. It scales the odds of a
 * shortage, so the view is right at that stock, and nearly so around it.
 */
record Correction(double onTarget, double onRemovals, double onBackorders) {
    static final Correction NONE = new Correction(1, 1, 1);

    /** Keeps the odds finite where a base is always or never short. */
    private static final double EDGE = 1e-5;

    static Correction between(ServiceLevel viewed, ServiceLevel followed, TargetMeasure measure) {
        return new Correction(
                odds(followed.of(measure)) / odds(viewed.of(measure)),
                odds(followed.demandFillRate()) / odds(viewed.demandFillRate()),
                (followed.expectedBackorders() + EDGE) / (viewed.expectedBackorders() + EDGE));
    }

    double served(ServiceLevel viewed, TargetMeasure measure) {
        return scaled(viewed.of(measure), onTarget);
    }

    double removalsMet(ServiceLevel viewed) {
        return scaled(viewed.demandFillRate(), onRemovals);
    }

    double backorders(ServiceLevel viewed) {
        return viewed.expectedBackorders() * onBackorders;
    }

    private static double odds(double share) {
        return (1 - share + EDGE) / (share + EDGE);
    }

    private static double scaled(double share, double factor) {
        if (factor == 1) {
            return share;
        }
        double odds = factor * odds(share);
        return Math.max(0, Math.min(1, (1 + EDGE - odds * EDGE) / (1 + odds)));
    }
}
