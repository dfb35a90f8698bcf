package imes.simulation;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;

/**
 * Widens the margins of a base's high fill rates. Replications that have seen few shortages, or none, agree closely, and so would claim
 * too narrow a margin.
 *
 * @param margin the least: that of the score interval with no shortage seen, for shortages of exponential length
 */
record RareShortages(double margin) {
    /** The normal quantile at 97.5%, squared. */
    private static final double SCORE = 3.841459;

    /** A margin above this share of what was missed rests on fewer than about 35 shortages. */
    private static final double FEW = 0.5;

    /** {@code runs} watch it for a time of {@code length} each. A shortage ends when the first of the units that are away is back. */
    static RareShortages at(Part part, Stock stock, int base, long runs, double length) {
        StockPoint point = part.point(base);
        double orders = point.demand() + point.inflow().failed();
        double shortage = orders == 0 ? 0 : part.unitsAway(base, 1) / orders / Math.max(1, stock.level(base));
        return new RareShortages(SCORE * Math.min(1, 2 * shortage / length) / runs);
    }

    Simulated.AtBase allowedFor(Simulated.AtBase seen) {
        return new Simulated.AtBase(
                allowedFor(seen.fillRate()),
                allowedFor(seen.demandFillRate()),
                allowedFor(seen.protection()),
                seen.expectedBackorders(),
                seen.availability(),
                allowedFor(seen.ownFillRate()),
                seen.loans(),
                seen.cost());
    }

    Estimate allowedFor(Estimate share) {
        double missed = 1 - share.mean();
        double width = share.halfWidth();
        if (missed >= 0.5) {
            return share;
        }
        // The variance grows with the share that is missed, so the score interval reaches further on that side.
        double skew = width > FEW * missed && missed > 0 ? width * width / missed / 2 : 0;
        return new Estimate(share.mean(), Math.max(margin, skew + Math.hypot(width, skew)));
    }
}
