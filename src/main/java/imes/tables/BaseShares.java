package imes.tables;

import imes.history.History;
import imes.history.Tally;
import imes.model.CalendarUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;

/** Moves a part's rate between its bases, where their own counts are at odds with the shares that the tables give them. */
final class BaseShares {
    /** The shares stand unless counts so uneven would come by chance less often than this. */
    private static final double CHANCE = 0.01;

    /** The batches that a base's stated share counts for. */
    private static final double PRIOR = 2;

    private record Base(String name, double events, double hours, double mtbur) {

        /** In proportion to the removals that the tables expect of it. */
        double weight() {
            return mtbur > 0 ? hours / mtbur : hours;
        }
    }

    private BaseShares() {}

    /** By base, the factor on its rate. The removals of all together stay as they are. */
    static Map<String, Double> factors(ItemDraft item, History history, List<ResolvedRow> running, double seenRatio) {
        if (history.byBase().isEmpty()) {
            return Map.of();
        }
        List<Base> bases = new ArrayList<>();
        for (NamedRow row : withPastStated(item, history, running).bases()) {
            double hours = row.values().number(Field.BASE_HISTORY_HOURS, CalendarUnit.YEAR);
            double mtbur = row.values().number(Field.BASE_HISTORY_MTBUR, CalendarUnit.YEAR);
            Tally own = history.byBase().get(row.name());
            if (hours > 0) {
                bases.add(new Base(row.name(), own == null ? 0 : own.total() / seenRatio, hours, mtbur));
            }
        }
        // Where no base has an MTBUR, they are alike. Where some have, one that has none cannot be compared with them.
        boolean anyRated = bases.stream().anyMatch(base -> base.mtbur > 0);
        return factors(
                bases.stream().filter(base -> !anyRated || base.mtbur > 0).toList());
    }

    private static Map<String, Double> factors(List<Base> bases) {
        double perWeight = bases.stream().mapToDouble(Base::events).sum()
                / bases.stream().mapToDouble(Base::weight).sum();
        double pearson = bases.stream()
                .mapToDouble(base -> Math.pow(base.events - perWeight * base.weight(), 2) / (perWeight * base.weight()))
                .sum();
        if (bases.size() < 2
                || !(pearson > 0)
                || Gamma.regularizedGammaQ((bases.size() - 1) / 2.0, pearson / 2) >= CHANCE) {
            return Map.of();
        }
        ToDoubleFunction<Base> factor = base -> (base.events + PRIOR) / (perWeight * base.weight() + PRIOR);
        double mean = bases.stream()
                        .mapToDouble(base -> base.weight() * factor.applyAsDouble(base))
                        .sum()
                / bases.stream().mapToDouble(Base::weight).sum();
        return bases.stream().collect(Collectors.toMap(Base::name, base -> factor.applyAsDouble(base) / mean));
    }

    /** The part with the hours and the MTBUR that each base's counts are set against, where they follow from today's tables. */
    static ItemDraft withPastStated(ItemDraft item, History history, List<ResolvedRow> running) {
        Map<String, ResolvedRow> today = running.stream().collect(Collectors.toMap(ResolvedRow::base, row -> row));
        boolean ratesStated = Belief.statedMtbur(running) > 0;
        return item.withBases(item.bases().stream()
                .map(row -> {
                    ResolvedRow now = today.get(row.name());
                    boolean counted = history.byBase().containsKey(row.name())
                            || row.values().states(Field.BASE_HISTORY_HOURS);
                    return now == null || !counted ? row : row.withValues(withPastStated(now, history, ratesStated));
                })
                .toList());
    }

    private static FieldValues withPastStated(ResolvedRow row, History history, boolean ratesStated) {
        FieldValues values = row.own();
        double hours = row.value(Field.OPERATING)
                * row.value(Field.HOURS_RUN)
                * history.periods().span(row.unit());
        if (!values.states(Field.BASE_HISTORY_HOURS) && hours > 0) {
            values = values.with(Field.BASE_HISTORY_HOURS, hours);
        }
        double mtbur = row.value(Field.HOURS_RUN) / row.value(Field.FAILURE_RATE);
        if (!values.states(Field.BASE_HISTORY_MTBUR)) {
            boolean known = ratesStated && mtbur > 0 && Double.isFinite(mtbur);
            values = values.with(Field.BASE_HISTORY_MTBUR, known ? new Cell.Amount(mtbur) : new Cell.None());
        }
        return values;
    }
}
