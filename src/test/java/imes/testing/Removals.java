package imes.testing;

import imes.history.History;
import imes.history.PeriodLength;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.HistoryEdits;
import imes.tables.ItemDraft;
import imes.tables.PeriodHistories;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/** Invented histories by month, and catalogues that have them. */
public final class Removals {
    public static final LocalDate FROM = LocalDate.of(2020, 1, 1);

    private Removals() {}

    public static History monthly(int... counts) {
        return History.of(
                FROM, PeriodLength.MONTH, Arrays.stream(counts).boxed().toList());
    }

    /** Means from 0.05 to 20 a month and variance ratios from 1 to {@code largestRatio}, both evenly spread in the logarithm. */
    public static List<History> steady(int parts, int months, double largestRatio, long seed) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
        return Stream.generate(() -> {
                    double mean = 0.05 * Math.pow(400, random.nextUniform(0, 1));
                    double excess = Math.pow(largestRatio, random.nextUniform(0, 1)) - 1;
                    return monthly(IntStream.generate(() -> (int) random.nextPoisson(
                                    excess == 0 ? mean : Math.max(1e-12, random.nextGamma(mean / excess, excess))))
                            .limit(months)
                            .toArray());
                })
                .limit(parts)
                .toList();
    }

    /** One store of 20,000 units of each part, with a turnaround of two months and a target of 95%. */
    public static Draft catalogue(List<History> histories) {
        Draft one = Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'minFillRate': 0.95, 'hoursRun': 1200, 'depot': {'turnaround': '2 months'}},
                 'items': [{'name': 'P', 'bases': [{'name': 'Store', 'operating': 20000}]}]}""");
        ItemDraft part = one.items().get(0);
        return one.withItems(IntStream.range(0, histories.size())
                .mapToObj(i -> PeriodHistories.with(
                        part.withName("P" + i).withValues(part.values().with(Field.UNIT_PRICE, 1 + i * 37 % 100)),
                        histories.get(i),
                        20_000 * 1200 * histories.get(i).periods().span(CalendarUnit.YEAR)))
                .toList());
    }

    public static Draft catalogue(History... histories) {
        return catalogue(List.of(histories));
    }

    /** The same removals and hours, with no periods. */
    public static Draft totalsOnly(Draft draft) {
        return draft.map(HistoryEdits::totalsOnly);
    }
}
