package imes.queueing.exact;

import imes.queueing.stages.Weights;
import java.util.Arrays;
import java.util.List;

/** Finds the congestion ψ that each base meets at the depot. */
final class DepotPass {
    private DepotPass() {}

    /** For each base, owed(d + 1)·ψ(d + 1) / (owed(d)·ψ(d)). It does not depend on that base's own stock. */
    static double[][] growth(IsolatedBase[] bases, int[] spares, Truncation truncation) {
        List<Band> bands = truncation.bands();
        DepotSweep[] sweeps = new DepotSweep[bands.size()];
        for (int i = 0; i < sweeps.length; i++) {
            sweeps[i] = new DepotSweep(bases, spares, truncation.cuts(), bands.get(i), truncation.tail());
        }
        double[][] growth = new double[bases.length][];
        for (int i = 0; i < bases.length; i++) {
            int most = truncation.cuts().most(i);
            growth[i] = sweeps.length == 1
                    ? growth(sweeps[0].psi(i), sweeps[0].tilt() * bases[i].depotWork(), most)
                    : joinedGrowth(sweeps, i, bases[i].depotWork(), most);
        }
        return growth;
    }

    private static double[] growth(Weights psi, double work, int most) {
        double[] growth = new double[most];
        double count = 1;
        for (int owed = 0; owed < Math.min(most, psi.last()); owed++, count++) {
            growth[owed] = work * psi.at(owed + 1) / (psi.at(owed) * count);
        }
        return growth;
    }

    /** ψ is linear in φ, so the bands' parts add up. Their scales differ too much to add them without logarithms. */
    private static double[] joinedGrowth(DepotSweep[] sweeps, int base, double work, int most) {
        double[] logPsi = new double[most + 1];
        Arrays.fill(logPsi, Double.NEGATIVE_INFINITY);
        for (DepotSweep sweep : sweeps) {
            Weights psi = sweep.psi(base);
            double logTilt = Math.log(sweep.tilt());
            double logScale = sweep.logScale(base);
            for (int owed = psi.first(); owed <= Math.min(most, psi.last()); owed++) {
                double part = Math.log(psi.at(owed)) + owed * logTilt + logScale;
                double larger = Math.max(part, logPsi[owed]);
                logPsi[owed] = larger + Math.log1p(Math.exp(Math.min(part, logPsi[owed]) - larger));
            }
        }
        double[] growth = new double[most];
        for (int owed = 0; owed < most && logPsi[owed + 1] > Double.NEGATIVE_INFINITY; owed++) {
            growth[owed] = Math.exp(logPsi[owed + 1] - logPsi[owed]) * work / (owed + 1);
        }
        return growth;
    }
}
