package imes.queueing.time;

import imes.model.Part;
import imes.model.StockPoint;
import imes.model.TimedItem;
import imes.queueing.network.FamilyState;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.rates.NormalScores;
import imes.queueing.rates.RateFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sets of true rates at which families that share shops are followed. Every family has the same number, with the same chances. */
final class RateDraws {
    /** One uncertain part takes the trapezoid rule, with no more steps than this. */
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

    /** Units that are scrapped for good count as away. */
    private static double[] trapezoid(TimedItem item, List<FamilyTimeline> families, Map<String, double[]> factors) {
        Part peak = item.atPeak().part();
        double away = IntStream.range(0, peak.root())
                .mapToDouble(base -> peak.unitsAway(base, 2))
                .sum();
        int unreplaced = item.months().size()
                - item.firstUnreplaced().orElse(item.months().size());
        away += unreplaced * families.get(0).monthLength() * peak.sum(StockPoint::scrapFlow);
        NormalScores scores = NormalScores.of(peak.rateSpread(), away, MOST_STEPS);
        factors.put(item.name(), scores.factors(peak.rateSpread()));
        return scores.weights();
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
                    new RateFactor(uncertain.get(place).part().rateSpread()).quantiles(chances, weights));
        }
        return weights;
    }
}
