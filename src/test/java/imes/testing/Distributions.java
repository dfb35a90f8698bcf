package imes.testing;

import imes.result.ServiceLevel;

/** The measures, straight from their definitions. */
final class Distributions {
    private Distributions() {}

    static ServiceLevel service(PointView base, double[] away) {
        double fill = 0;
        double backorders = 0;
        double failures = 0;
        double met = 0;
        for (int z = 0; z < away.length; z++) {
            int missing = Math.max(0, z - base.spares());
            double running = away[z] * (base.operating() - missing);
            fill += z < base.spares() ? away[z] : 0;
            met += z < base.spares() ? running : 0;
            failures += running;
            backorders += missing * away[z];
        }
        return new ServiceLevel(
                fill,
                met / failures,
                fill + (base.spares() < away.length ? away[base.spares()] : 0),
                backorders,
                1 - backorders / base.operating());
    }
}
