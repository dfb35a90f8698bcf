package imes.optimize.box;

import imes.model.Objective;
import imes.result.Plan;
import java.util.Optional;

/**
 * The end of a search. Its figures are by the objective that the search was given.
 *
 * @param best the cheapest plan found that meets every target
 * @param cost infinite if there is none
 * @param lowerBound no plan costs less; infinite if there provably is none
 */
public record SearchResult(Optional<Plan> best, double cost, double lowerBound) {
    /** Costs this close, relatively, count as equal. It is far above the error of an evaluation. */
    public static final double TIE = 1e-11;

    public static final SearchResult NOTHING =
            new SearchResult(Optional.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static SearchResult of(Optional<Plan> best, Objective objective, double lowerBound) {
        return new SearchResult(
                best, best.map(plan -> plan.cost(objective)).orElse(Double.POSITIVE_INFINITY), lowerBound);
    }

    public SearchResult withLowerBound(double bound) {
        return new SearchResult(best, cost, bound);
    }

    public boolean proven() {
        return best.isPresent() && lowerBound >= cost * (1 - 4 * TIE);
    }
}
