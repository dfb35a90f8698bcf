package imes.optimize.box;

import imes.model.StockGroup;
import java.util.HashMap;
import java.util.Map;

/**
 * What a part's pools were found to cost beyond their merged cost: the hand-overs, and the spares at dearer bases. That changes
 * little from one total or depot level to the next, so it tells which totals are not worth splitting.
 */
public final class Overheads {
    /** The overhead of a small total is erratic. So of n spares, a share of n / (n + this) is counted on. */
    private static final double DOUBT = 2;

    /** By pool and total, the least so far. */
    private final Map<StockGroup, Map<Integer, Double>> known = new HashMap<>();

    private final boolean trusted;

    public Overheads() {
        this(true);
    }

    private Overheads(boolean trusted) {
        this.trusted = trusted;
    }

    /** These rule out no total that the merged cost does not. */
    public static Overheads ignored() {
        return new Overheads(false);
    }

    boolean knows(StockGroup pool) {
        return known.containsKey(pool);
    }

    void learn(StockGroup pool, int total, double overhead) {
        known.computeIfAbsent(pool, any -> new HashMap<>()).merge(total, Math.max(0, overhead), Math::min);
    }

    /** A low estimate. Fewer spares cost less to spread, and more need fewer loans, so a known overhead shrinks either way. */
    double atLeast(StockGroup pool, int total) {
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Double> each :
                known.getOrDefault(pool, Map.of()).entrySet()) {
            double nearness = Math.min(total, each.getKey()) / (double) Math.max(1, Math.max(total, each.getKey()));
            least = Math.min(least, each.getValue() * Math.sqrt(nearness));
        }
        return !trusted || Double.isInfinite(least) ? 0 : least * total / (total + DOUBT);
    }
}
