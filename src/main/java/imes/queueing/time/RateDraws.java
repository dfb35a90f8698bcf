package imes.queueing.time;

import imes.model.Part;
import imes.model.StockPoint;
import imes.model.TimedItem;
import imes.queueing.network.FamilyState;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.rates.RateFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The sets of true rates at which families that share shops are followed. Every family has the same number, with the same chances. */
final class RateDraws {
    /** One uncertain part takes the trapezoid rule over this many standard deviations of its normal score. */
    private static final double SPAN = 3.6;

    private static final int FEWEST_STEPS = 3;
    private static final int MOST_STEPS = 24;

    /** Several take a lattice with this prime number of points, in which each part goes through equally likely rates in its own order. */
    private static final int LATTICE = 47;

    private static final int GENERATOR = 13;

    private RateDraws() {}

    static List<List<FamilyState.Draw>> of(List<FamilyTimeline> families) {
        List<TimedItem> uncertain = families.stream()
                .flatMap(family -> family.members().stream())
                .filter(member -> member.part().isUncertain())
                .toList();
        Map<String, double[]> factors = new HashMap<>();
        double[] weights = {1};
        if (uncertain.size() == 1) {
            weights = trapezoid(uncertain.get(0), families, factors);
        } else if (uncertain.size() > 1) {
            weights = lattice(uncertain, factors);
        }
        List<List<FamilyState.Draw>> draws = new ArrayList<>();
        for (FamilyTimeline family : families) {
            List<FamilyState.Draw> own = new ArrayList<>();
            for (double weight : weights) {
                int draw = own.size();
                own.add(new FamilyState.Draw(
                        weight,
                        family.members().stream()
                                .map(member -> Optional.ofNullable(factors.get(member.name()))
                                        .map(each -> each[draw])
                                        .orElse(1.0))
                                .toList()));
            }
            draws.add(own);
        }
        return draws;
    }

    /** The more units are away or scrapped for good, the more sharply the service changes with the rate. */
    private static double[] trapezoid(TimedItem item, List<FamilyTimeline> families, Map<String, double[]> factors) {
        Part peak = item.atPeak().part();
        double away = IntStream.range(0, peak.root())
                .mapToDouble(base -> peak.unitsAway(base, 2))
                .sum();
        int unreplaced = item.months().size()
                - item.firstUnreplaced().orElse(item.months().size());
        away += unreplaced * families.get(0).monthLength() * peak.sum(StockPoint::scrapFlow);
        int steps = (int) Math.min(MOST_STEPS, FEWEST_STEPS + Math.ceil(2.5 * peak.rateSpread() * Math.sqrt(away)));
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] weights = new double[2 * steps + 1];
        double[] chances = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = normal.density(SPAN * (i - steps) / steps);
            chances[i] = normal.cumulativeProbability(SPAN * (i - steps) / steps);
        }
        ForwardEquation.scale(weights, 1 / Arrays.stream(weights).sum());
        factors.put(item.name(), quantiles(peak.rateSpread(), chances, weights));
        return weights;
    }

    private static double[] lattice(List<TimedItem> uncertain, Map<String, double[]> factors) {
        double[] weights = new double[LATTICE];
        Arrays.fill(weights, 1.0 / LATTICE);
        int stride = 1;
        for (int place = 0; place < uncertain.size(); place++, stride = stride * GENERATOR % LATTICE) {
            // Strides repeat, or mirror one another, after half the points. A shift keeps such parts from moving
            // together.
            int shift = place / (LATTICE / 2) * (place % LATTICE + 1);
            double[] chances = new double[LATTICE];
            for (int i = 0; i < LATTICE; i++) {
                chances[i] = ((i * stride + shift) % LATTICE + 0.5) / LATTICE;
            }
            factors.put(
                    uncertain.get(place).name(),
                    quantiles(uncertain.get(place).part().rateSpread(), chances, weights));
        }
        return weights;
    }

    /** Scaled to a mean of 1. */
    private static double[] quantiles(double spread, double[] chances, double[] weights) {
        RateFactor factor = new RateFactor(spread);
        double[] factors = new double[chances.length];
        double mean = 0;
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Math.max(1e-9, factor.passedWith(1 - chances[i]));
            mean += weights[i] * factors[i];
        }
        return ForwardEquation.scale(factors, 1 / mean);
    }
}
