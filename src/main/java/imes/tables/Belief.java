package imes.tables;

import java.util.List;
import java.util.Optional;

/**
 * What an item's stated rates and its history say together. The prior on the rate is Gamma, so the posterior is too.
 *
 * @param stated the MTBUR that the tables state, over all its bases; NaN if they state none
 * @param believed the MTBUR at the posterior's mean rate
 * @param spread of the posterior, as a share of its mean
 */
public record Belief(double stated, double removals, double unitHours, double believed, double spread) {
    /** Jeffreys' prior counts as half a removal in no time. */
    private static final double NO_PRIOR = 0.5;

    /** Empty for an item with no history. */
    public static Optional<Belief> of(ResolvedRow item, List<ResolvedRow> running) {
        double removals = item.value(Field.HISTORY_REMOVALS);
        double hours = item.value(Field.HISTORY_HOURS);
        if (Double.isNaN(removals + hours)) {
            return Optional.empty();
        }
        double stated = sum(running, Field.HOURS_RUN) / sum(running, Field.FAILURE_RATE);
        if (!Double.isFinite(stated) || stated == 0) {
            return Optional.of(new Belief(
                    Double.NaN, removals, hours, hours / (removals + NO_PRIOR), 1 / Math.sqrt(removals + NO_PRIOR)));
        }
        double prior = stated / item.value(Field.RATE_FACTOR);
        double variance = Double.isNaN(item.value(Field.RATE_SPREAD)) ? 1 : Math.pow(item.value(Field.RATE_SPREAD), 2);
        return Optional.of(new Belief(
                stated,
                removals,
                hours,
                (prior + variance * hours) / (1 + variance * removals),
                Math.sqrt(variance / (1 + variance * removals))));
    }

    /** A field's value for all the units running. */
    public static double sum(List<ResolvedRow> running, Field field) {
        return running.stream()
                .mapToDouble(row -> row.value(Field.OPERATING) * row.value(field))
                .sum();
    }

    /** Bases keep their stated rates' proportions. */
    double failureRate(ResolvedRow row) {
        return Double.isNaN(stated)
                ? row.value(Field.HOURS_RUN) / believed
                : row.value(Field.FAILURE_RATE) * stated / believed;
    }
}
