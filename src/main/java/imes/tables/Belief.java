package imes.tables;

import imes.history.Forecast;
import imes.history.History;
import imes.model.CalendarUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an item's stated rates and its history say together. The prior on the rate is Gamma, so the posterior is too.
 *
 * @param stated the MTBUR that the tables state, over all its bases, when the history was counted; NaN if they stated none
 * @param believed the MTBUR at the posterior's mean rate
 * @param spread of the posterior, as a share of its mean
 * @param correction what the history multiplies the stated rates by; NaN where it gives the rates by itself
 * @param forecast empty for a history of totals alone
 * @param baseFactors what it multiplies single bases' rates by besides
 */
public record Belief(
        double stated,
        double removals,
        double unitHours,
        double believed,
        double spread,
        double correction,
        Optional<Forecast> forecast,
        Map<String, Double> baseFactors) {

    /** Jeffreys' prior counts as half a removal in no time. */
    private static final double NO_PRIOR = 0.5;

    private record Posterior(double mtbur, double spread) {}

    /** Empty for an item with no history. */
    public static Optional<Belief> of(ResolvedRow item, List<ResolvedRow> rows) {
        List<ResolvedRow> running = earliest(rows);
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
        Optional<Forecast> forecast = item.forecast();
        Posterior posterior = periods.isPresent()
                ? ofPeriods(
                        item,
                        stated,
                        hours,
                        Arrays.stream(periods.get().exposures()).sum())
                : ofTotals(item, stated, removals, hours);
        // Rates that were stated after a history with no prior are no prior either: they stand as they are.
        double correction = Double.isNaN(stated) && item.isStated(Field.HISTORY_MTBUR) ? 1 : stated / posterior.mtbur;
        return Optional.of(new Belief(
                stated,
                removals,
                hours,
                posterior.mtbur,
                posterior.spread,
                correction,
                forecast,
                periods.map(history -> BaseShares.factors(
                                item.item(),
                                history,
                                running,
                                forecast.orElseThrow().seenRatio()))
                        .orElse(Map.of())));
    }

    /** A history is set against today's fleets. Only a part that runs nowhere yet has to make do with later ones. */
    private static List<ResolvedRow> earliest(List<ResolvedRow> rows) {
        List<ResolvedRow> today = rows.stream().filter(ResolvedRow::isOfToday).toList();
        return today.isEmpty() ? rows : today;
    }

    private static Posterior ofTotals(ResolvedRow item, double stated, double removals, double hours) {
        if (Double.isNaN(stated)) {
            return new Posterior(hours / (removals + NO_PRIOR), 1 / Math.sqrt(removals + NO_PRIOR));
        }
        double prior = stated / item.value(Field.RATE_FACTOR);
        double variance = Double.isNaN(item.value(Field.RATE_SPREAD)) ? 1 : Math.pow(item.value(Field.RATE_SPREAD), 2);
        return new Posterior(
                (prior + variance * hours) / (1 + variance * removals),
                Math.sqrt(variance / (1 + variance * removals)));
    }

    /** A stated spread is the whole spread of a part with no MTBUR, and else that of its prior, which no drift exceeds. */
    private static Posterior ofPeriods(ResolvedRow item, double stated, double hours, double months) {
        Forecast forecast = item.forecast().orElseThrow();
        double statedSpread = item.value(Field.RATE_SPREAD);
        if (Double.isNaN(stated)) {
            return new Posterior(
                    hours
                            * ((forecast.months() + forecast.priorMonths()) / months)
                            / (forecast.events() + forecast.priorEvents()),
                    Double.isNaN(statedSpread) ? Range.SPREAD.clamp(forecast.spread()) : statedSpread);
        }
        Posterior seen = ofTotals(item, stated, forecast.events(), hours * (forecast.months() / months));
        double drift = forecast.drift() > statedSpread ? statedSpread : forecast.drift();
        return new Posterior(seen.mtbur, Range.SPREAD.clamp(Math.hypot(seen.spread, drift)));
    }

    /** The sum of the periods' hours, or else what today's units run in that span. NaN if they run none. */
    private static double unitHours(History history, CalendarUnit unit, List<ResolvedRow> running) {
        double hours = history.hours().isEmpty()
                ? sum(running, Field.HOURS_RUN) * history.periods().span(unit)
                : PeriodHistories.sum(history.hours());
        return hours > 0 ? hours : Double.NaN;
    }

    /** Over all the units running today; NaN unless every base states a rate, and some are above 0. */
    static double statedMtbur(List<ResolvedRow> rows) {
        List<ResolvedRow> running = earliest(rows);
        double mtbur = sum(running, Field.HOURS_RUN) / sum(running, Field.FAILURE_RATE);
        return Double.isFinite(mtbur) && mtbur > 0 ? mtbur : Double.NaN;
    }

    /** A field's value for all the units running. */
    public static double sum(List<ResolvedRow> running, Field field) {
        return running.stream()
                .mapToDouble(row -> row.value(Field.OPERATING) * row.value(field))
                .sum();
    }

    /** How many removals count as one observation. It is 1 unless the history shows batches. */
    public double seenRatio() {
        return forecast.map(Forecast::seenRatio).orElse(1.0);
    }

    /** What the history multiplies one base's rate by, besides the correction. */
    public double baseFactor(ResolvedRow row) {
        return baseFactors.getOrDefault(row.base(), 1.0);
    }

    /** The rate that is planned for at one base. */
    public double failureRate(ResolvedRow row) {
        double rate = row.value(Field.FAILURE_RATE);
        if (Double.isNaN(rate + correction)) {
            return baseFactor(row) * row.value(Field.HOURS_RUN) / believed;
        }
        return baseFactor(row) * (Double.isNaN(stated) ? rate : rate * stated / believed);
    }
}
