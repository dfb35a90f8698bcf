package imes.analysis.overview;

import imes.result.ClassResult;
import java.util.HashMap;
import java.util.Map;

/**
 * What each class reaches above its target. In a long list, many small actions each fit within that margin, but not all
 * together, so it is given out once.
 */
final class ClassMargins {
    private final Map<String, Double> used = new HashMap<>();

    /** Whether the class can bear so many more unmet removals, on top of those that it has taken. If so, it takes them. */
    boolean takes(ClassResult whole, double moreUnmet) {
        double all = used.getOrDefault(whole.name(), 0.0) + moreUnmet;
        boolean fits = whole.meetsTargetWith(all);
        if (fits) {
            used.put(whole.name(), all);
        }
        return fits;
    }
}
