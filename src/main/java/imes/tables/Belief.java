package imes.tables;

import imes.history.History;
import imes.model.CalendarUnit;
import java.util.List;
import java.util.Optional;

/**
 * What an item's stated rates and its history say together. The prior on the rate is Gamma, so the posterior is too.
 *
 * @param stated the MTBUR that the tables state, over all its bases, when the history was counted; NaN if they stated none
 * @param believed the MTBUR at the posterior's mean rate
 * @param spread of the posterior, as a share of its mean
 * @param correction what the history multiplies each base's stated rate by; NaN where it gives the rates by itself
 */
public record Belief(
        double stated, double removals, double unitHours, double believed, double spread, double correction) {
    /** Jeffreys' prior counts as half a removal in no time. */
    private static final double NO_PRIOR = 0.5;

    /** Empty for an item with no history. */
    public static Optional<Belief> of(ResolvedRow item, List<ResolvedRow> running) {
        Optional<History> periods = PeriodHistories.of(item.item());
        double removals =
                periods.map(history -> (double) history.all().total()).orElse(item.value(Field.HISTORY_REMOVALS));
        double hours = periods.isEmpty() || item.isStated(Field.HISTORY_HOURS)
                ? item.value(Field.HISTORY_HOURS)
                : unitHours(periods.get(), item.unit(), running);
        if (Double.isNaN(removals + hours)) {
            return Optional.empty();
        }
        double stated = item.isStated(Field.HISTORY_MTBUR) ? item.value(Field.HISTORY_MTBUR) : statedMtbur(running);
        if (Double.isNaN(stated)) {
            // Rates that were stated after a history with no prior are no prior either: they stand as they are.
            double correction = item.isStated(Field.HISTORY_MTBUR) ? 1 : Double.NaN;
            return Optional.of(new Belief(
                    stated,
                    removals,
                    hours,
                    hours / (removals + NO_PRIOR),
                    1 / Math.sqrt(removals + NO_PRIOR),
                    correction));
        }
        double prior = stated / item.value(Field.RATE_FACTOR);
        double variance = Double.isNaN(item.value(Field.RATE_SPREAD)) ? 1 : Math.pow(item.value(Field.RATE_SPREAD), 2);
        double believed = (prior + variance * hours) / (1 + variance * removals);
        return Optional.of(new Belief(
                stated, removals, hours, believed, Math.sqrt(variance / (1 + variance * removals)), stated / believed));
    }

    /** The sum of the periods' hours, or else what today's units run in that span. NaN if they run none. */
    private static double unitHours(History history, CalendarUnit unit, List<ResolvedRow> running) {
        double hours = history.hours().isEmpty()
                ? sum(running, Field.HOURS_RUN) * history.periods().span(unit)
                : PeriodHistories.sum(history.hours());
        return hours > 0 ? hours : Double.NaN;
    }

    /** Over all the units running today; NaN unless every base states a rate, and some are above 0. */
    static double statedMtbur(List<ResolvedRow> running) {
        double mtbur = sum(running, Field.HOURS_RUN) / sum(running, Field.FAILURE_RATE);
        return Double.isFinite(mtbur) && mtbur > 0 ? mtbur : Double.NaN;
    }

    /** A field's value for all the units running. */
    public static double sum(List<ResolvedRow> running, Field field) {
        return running.stream()
                .mapToDouble(row -> row.value(Field.OPERATING) * row.value(field))
                .sum();
    }

    /** Bases keep their stated rates' proportions. */
    double failureRate(ResolvedRow row) {
        double rate = row.value(Field.FAILURE_RATE);
        if (Double.isNaN(rate + correction)) {
            return row.value(Field.HOURS_RUN) / believed;
        }
        return Double.isNaN(stated) ? rate : rate * stated / believed;
    }
}
