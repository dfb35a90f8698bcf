package imes.analysis.rates;

import imes.history.Forecast;
import imes.history.History;
import imes.model.CalendarUnit;
import imes.tables.Belief;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.PeriodHistories;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What was learnt from one part's history by period, beside what the tables state.
 *
 * @param statedRatio the largest variance ratio that is stated at its bases; NaN if none is
 * @param statedSpread NaN if none is stated
 */
public record LearntPart(
        String name,
        String description,
        History history,
        Belief belief,
        double statedRatio,
        double statedSpread,
        Yearly yearly) {

    /** The removals of a year with today's fleets and hours: at the stated rates (NaN with none), at the rate seen, and as planned for. */
    public record Yearly(double stated, double seen, double planned) {}

    /** The parts that have a history by period, the lumpiest first. */
    public static List<LearntPart> of(Inputs inputs) {
        Resolver resolver = new Resolver(inputs.draft());
        return inputs.items().stream()
                .flatMap(
                        item -> PeriodHistories.of(item)
                                .flatMap(history -> of(
                                        item,
                                        history,
                                        resolver,
                                        inputs.draft().info().timeUnit()))
                                .stream())
                .sorted(Comparator.comparingDouble(part -> -part.forecast().varianceRatio()))
                .toList();
    }

    private static Optional<LearntPart> of(ItemDraft item, History history, Resolver resolver, CalendarUnit unit) {
        List<ResolvedRow> running = resolver.running(item);
        double ratio = running.stream()
                .filter(row -> row.isStated(Field.VARIANCE_RATIO))
                .mapToDouble(row -> row.value(Field.VARIANCE_RATIO))
                .max()
                .orElse(Double.NaN);
        ResolvedRow depot = resolver.depot(item);
        double perYear = CalendarUnit.YEAR.in(unit);
        return Belief.of(depot, running)
                .map(belief -> new LearntPart(
                        item.name(),
                        item.description(),
                        history,
                        belief,
                        ratio,
                        depot.value(Field.RATE_SPREAD),
                        new Yearly(
                                Double.isNaN(belief.stated())
                                        ? Double.NaN
                                        : perYear * Belief.sum(running, Field.FAILURE_RATE),
                                perYear * Belief.sum(running, Field.HOURS_RUN) * belief.removals() / belief.unitHours(),
                                perYear
                                        * running.stream()
                                                .mapToDouble(
                                                        row -> row.value(Field.OPERATING) * belief.failureRate(row))
                                                .sum())));
    }

    public Forecast forecast() {
        return belief.forecast().orElseThrow();
    }

    /** The removals that an MTBUR gives in each period. */
    public double[] expected(double mtbur) {
        double[] exposures = history.exposures();
        double monthly = belief.unitHours() / mtbur / Arrays.stream(exposures).sum();
        return Arrays.stream(exposures).map(months -> months * monthly).toArray();
    }
}
