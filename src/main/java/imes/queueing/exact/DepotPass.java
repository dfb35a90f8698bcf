package imes.queueing.exact;

import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One forward and one backward sweep over the bases, which give the congestion ψ that each of them meets. */
final class DepotPass {
    private DepotPass() {}

    /** For each base, owed(d + 1)·ψ(d + 1) / (owed(d)·ψ(d)). It does not depend on that base's own stock. */
    static double[][] growth(IsolatedBase[] bases, int[] spares, TruncationBound truncation) {
        List<Sweep> sweeps = new ArrayList<>();
        for (Band band : truncation.bands()) {
            sweeps.add(new Sweep(bases, spares, truncation, band));
        }
        double[][] growth = new double[bases.length][];
        for (int i = 0; i < bases.length; i++) {
            growth[i] = sweeps.size() == 1
                    ? sweeps.get(0).slopes(i, truncation.owedTo(i))
                    : joinedSlopes(sweeps, i, truncation.owedTo(i));
            for (int owed = 0; owed < growth[i].length; owed++) {
                growth[i][owed] *= bases[i].depotWork() / (owed + 1);
            }
        }
        return growth;
    }

    /** ψ is linear in φ, so the bands' parts add up. Their scales differ too much to add them without logarithms. */
    private static double[] joinedSlopes(List<Sweep> sweeps, int base, int most) {
        double[] logPsi = new double[most + 1];
        Arrays.fill(logPsi, Double.NEGATIVE_INFINITY);
        for (Sweep sweep : sweeps) {
            Weights psi = sweep.psi[base];
            double logTilt = Math.log(sweep.band.tilt());
            double logScale = sweep.band.logScale() + sweep.logMass - sweep.demand[base].logMass();
            for (int owed = psi.first(); owed <= psi.last(); owed++) {
                double part = Math.log(psi.at(owed)) + owed * logTilt + logScale;
                double larger = Math.max(part, logPsi[owed]);
                logPsi[owed] = larger + Math.log1p(Math.exp(Math.min(part, logPsi[owed]) - larger));
            }
        }
        double[] slopes = new double[most];
        for (int owed = 0; owed < most && logPsi[owed + 1] > Double.NEGATIVE_INFINITY; owed++) {
            slopes[owed] = Math.exp(logPsi[owed + 1] - logPsi[owed]);
        }
        return slopes;
    }

    /** The part of every ψ that comes from one band of φ. */
    private static final class Sweep {
        private final Band band;
        private final Weights[] demand;
        private final Weights[] psi;
        private double logMass;

        Sweep(IsolatedBase[] bases, int[] spares, TruncationBound truncation, Band band) {
            this.band = band;
            int count = bases.length;
            demand = new Weights[count];
            psi = new Weights[count];
            Weights[] earlier = new Weights[count];
            int mostFromEarlier = 0;
            for (int i = 0; i < count; i++) {
                Cancellation.check();
                earlier[i] = i == 0
                        ? Weights.of(0, 1)
                        : earlier[i - 1].convolve(demand[i - 1], band.weights().last(), band.floor());
                demand[i] = bases[i].demand(spares[i], band.tilt(), truncation.owedTo(i), band.floor());
                logMass += demand[i].logMass();
                mostFromEarlier += truncation.owedTo(i);
            }
            Weights later = band.weights();
            for (int i = count - 1; i >= 0; i--) {
                Cancellation.check();
                psi[i] = later.correlate(earlier[i], truncation.owedTo(i), Weights.NEGLIGIBLE);
                mostFromEarlier -= truncation.owedTo(i);
                later = later.correlate(demand[i], mostFromEarlier, Weights.NEGLIGIBLE);
            }
        }

        double[] slopes(int base, int most) {
            double[] slopes = new double[most];
            for (int owed = 0; owed < psi[base].last(); owed++) {
                slopes[owed] = band.tilt() * psi[base].at(owed + 1) / psi[base].at(owed);
            }
            return slopes;
        }
    }
}
