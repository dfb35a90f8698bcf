package imes.optimize;

import imes.result.Plan;
import java.util.Optional;

/**
 * The end of a search.
 *
 * @param best the cheapest plan found that meets every target
 * @param lowerBound no plan costs less; infinite if there provably is none
 */
record SearchResult(Optional<Plan> best, double lowerBound) {
    /** Costs this close, relatively, count as equal. It is far above the error of an evaluation. */
    static final double TIE = 1e-11;

    static final SearchResult NOTHING = new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY);

    double cost() {
        return best.map(Plan::cost).orElse(Double.POSITIVE_INFINITY);
    }

    boolean proven() {
        return best.isPresent() && lowerBound >= cost() * (1 - 4 * TIE);
    }
}
