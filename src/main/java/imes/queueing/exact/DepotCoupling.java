package imes.queueing.exact;

import imes.model.Stock;
import imes.queueing.model.ServiceCurve;
import imes.queueing.stages.Congestion;
import java.util.Arrays;

/**
 * The factors through which a part's bases meet at a depot with no stock, for every stock up to a highest one. Each is given by
 * its slopes, f(k + 1) / f(k), as far as the {@link TruncationBound} follows it.
 */
public final class DepotCoupling {
    private final IsolatedBase[] bases;
    private final Congestion depot;
    private final TruncationBound bound;
    private final Truncation truncation;

    DepotCoupling(IsolatedBase[] bases, Congestion depot, Stock highest) {
        this.bases = bases;
        this.depot = depot;
        bound = new TruncationBound(bases, highest.levels(bases.length), depot, 0, Tails.WHOLE.negligible());
        truncation = bound.truncation();
    }

    /** The slopes of φ. */
    public double[] depot() {
        double[] slopes = new double[bound.total()];
        Arrays.setAll(slopes, depot::slope);
        return slopes;
    }

    /** The most units that the depot owes a base. */
    public int owedTo(int base) {
        return bound.owedTo(base);
    }

    /** The first {@code count} slopes of a base's A at a level. */
    public double[] demand(int base, int level, int count) {
        double[] slopes = new double[count];
        IsolatedBase own = bases[base];
        for (int owed = 0; owed < Math.min(count, own.fleet() + level); owed++) {
            slopes[owed] = own.depotWork() / (owed + 1) * own.availability(level - owed);
        }
        return slopes;
    }

    /** The slopes of the ψ that each base meets under a stock. */
    public double[][] congestion(int[] levels) {
        double[][] slopes = DepotPass.growth(bases, levels, truncation);
        for (int base = 0; base < bases.length; base++) {
            for (int owed = 0; owed < slopes[base].length; owed++) {
                slopes[base][owed] *= (owed + 1) / bases[base].depotWork();
            }
        }
        return slopes;
    }

    /** A base's service at any level, if it meets a ψ with these slopes. */
    public ServiceCurve curve(int base, double[] congestion) {
        double[] growth = new double[congestion.length];
        Arrays.setAll(growth, owed -> congestion[owed] * bases[base].depotWork() / (owed + 1));
        return level -> bases[base].serve(level, growth);
    }
}
