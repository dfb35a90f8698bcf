package imes.analysis.time;

import imes.model.Part;
import imes.model.StockPoint;
import imes.queueing.rates.RateFactor;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * The law of the number of a part's units that are scrapped in a span of time, whatever its mean: Poisson, or negative binomial with
 * batches, mixed over an uncertain rate.
 *
 * @param varianceRatio at a known rate
 * @param spread of the factor on the rate
 */
record ScrapCount(double varianceRatio, double spread) {
    private static final double POISSON_BELOW = 1 + 1e-6;

    /** {@code parts} finds the parents of a sub-part, whose batches and uncertain rates reach it. */
    static ScrapCount of(Part part, Function<String, Part> parts) {
        double flow = part.sum(StockPoint::scrapFlow);
        if (flow == 0) {
            return new ScrapCount(1, 0);
        }
        ScrapCount removals = ofRemovals(part, parts);
        // Taking a share of each batch leaves that share of the variance ratio's excess over 1.
        double excess = part.sum(point -> point.scrapFlow()
                * point.scrap().share()
                * ((part.isSubPart() ? removals.varianceRatio : point.varianceRatio()) - 1));
        return new ScrapCount(1 + excess / flow, removals.spread);
    }

    private static ScrapCount ofRemovals(Part part, Function<String, Part> parts) {
        double flow = 0;
        double excess = 0;
        double variance = 0;
        if (!part.isSubPart()) {
            flow = part.demand();
            excess = part.sum(point -> point.demand() * (point.varianceRatio() - 1));
            variance = Math.pow(flow * part.rateSpread(), 2);
        }
        for (String name : part.breakdown().parents()) {
            Part parent = parts.apply(name);
            ScrapCount above = ofRemovals(parent, parts);
            double caused = parent.breakdown().share(part.name()) * parent.sum(StockPoint::repairableFlow);
            flow += caused;
            excess += caused == 0 ? 0 : caused * caused / parent.sum(StockPoint::removals) * (above.varianceRatio - 1);
            variance += Math.pow(caused * above.spread, 2);
        }
        return flow == 0 ? new ScrapCount(1, 0) : new ScrapCount(1 + excess / flow, Math.sqrt(variance) / flow);
    }

    double deviation(double mean) {
        return Math.sqrt(mean * varianceRatio + Math.pow(mean * spread, 2));
    }

    /** The chance that more than so many are scrapped. */
    double chanceAbove(int units, double mean) {
        return mixed(factor -> 1 - atMost(units, factor * mean, 0));
    }

    /** The mean number of so many units that scrap leaves. */
    double leftOf(int units, double mean) {
        if (units == 0 || mean == 0) {
            return units;
        }
        // Σ k·P(k) up to n is the mean times the chance of at most n − 1 in the law with one more of shape.
        return units
                * mixed(factor -> Math.max(
                        0,
                        atMost(units, factor * mean, 0) - factor * mean / units * atMost(units - 1, factor * mean, 1)));
    }

    /** The chances of 0 to {@code count} − 1 units, at a known rate. */
    double[] chances(int count, double mean) {
        double[] chances = new double[count];
        double below = 0;
        for (int units = 0; units < count && below < 1 - 1e-12; units++) {
            double upTo = atMost(units, mean, 0);
            chances[units] = upTo - below;
            below = upTo;
        }
        return chances;
    }

    private double mixed(DoubleUnaryOperator figure) {
        return spread == 0 ? figure.applyAsDouble(1) : new RateFactor(spread).mean(figure);
    }

    private double atMost(int units, double mean, int moreShape) {
        if (mean < 1e-12) {
            return 1;
        }
        return varianceRatio < POISSON_BELOW
                ? Gamma.regularizedGammaQ(units + 1.0, mean)
                : Beta.regularizedBeta(1 / varianceRatio, mean / (varianceRatio - 1) + moreShape, units + 1.0);
    }
}
