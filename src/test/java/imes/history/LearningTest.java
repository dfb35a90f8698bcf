package imes.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Totals;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.testing.Removals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    private static final int[] RISING = {1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 3, 2, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3};

    private static List<Forecast> learn(List<History> histories) {
        List<Learning.Priced> parts = histories.stream()
                .map(history -> new Learning.Priced(history, 1))
                .toList();
        return parts.stream().map(new Learning(parts)::of).toList();
    }

    private static Forecast learn(History history) {
        return learn(List.of(history)).get(0);
    }

    @Test
    void steadySingleRemovalsGiveWhatTheirTotalGives() {
        Forecast forecast = learn(Removals.monthly(0, 1, 0, 0, 2, 0, 1, 0, 0, 1, 0, 1));
        assertThat(forecast.varianceRatio()).isEqualTo(1);
        assertThat(forecast.rate()).isCloseTo(6.5 / 12, within(1e-12));
        assertThat(forecast.spread()).isCloseTo(1 / Math.sqrt(6.5), within(1e-12));
        assertThat(forecast.trend()).isEqualTo(Trend.NONE);
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "2, 24", "3, 48"})
    void aSteadyCatalogueNeedsAtMostATenthMoreStockThanItsTotalsAskFor(long seed, int months) {
        Draft draft = Removals.catalogue(Removals.steady(120, months, 1, seed));
        double learnt = Totals.of(Fixtures.solve(draft)).spares();
        assertThat(learnt
                        / Totals.of(Fixtures.solve(Removals.totalsOnly(draft))).spares())
                .isBetween(0.9, 1.1);
    }

    @Test
    void aLogShowsBatchesThatItsEvenMonthsHide() {
        Periods periods = Periods.of(Removals.FROM, PeriodLength.MONTH, 24);
        List<Removal> log = IntStream.range(0, 24)
                .mapToObj(month -> new Removal(periods.start(month), 4))
                .toList();
        Forecast forecast = learn(new History(periods, Tally.of(periods, log), Map.of(), List.of()));
        assertThat(forecast.events() * forecast.seenRatio()).isCloseTo(96, within(1e-9));
        assertThat(forecast.seenRatio()).isBetween(4.0, forecast.varianceRatio());
        assertThat(forecast.varianceRatio()).isBetween(4.0, 4.1);
    }

    @Test
    void aRisingRateIsNamedAndLeansOnTheLatestPeriods() {
        Forecast forecast = learn(Removals.monthly(RISING));
        assertThat(forecast.trend()).isEqualTo(Trend.RISING);
        assertThat(forecast.rate()).isBetween(2.0, 2.6);
    }

    @Test
    void aFleetThatGrewIsNoRisingRate() {
        History counts = Removals.monthly(RISING);
        List<Double> hours = IntStream.range(0, 24)
                .mapToObj(month -> month < 12 ? 100.0 : 500.0)
                .toList();
        Forecast forecast = learn(new History(counts.periods(), counts.all(), Map.of(), hours));
        assertThat(forecast.trend()).isEqualTo(Trend.NONE);
        assertThat(forecast.rate()).isCloseTo(36.5 / 24, within(1e-9));
    }

    @Test
    void periodsThatWereNotObservedAreNoZeros() {
        History gaps = Removals.monthly(3, 0, 0, 0, 0, 4, 3, 2);
        Forecast forecast = learn(
                new History(gaps.periods(), gaps.all(), Map.of(), List.of(9.0, 0.0, 0.0, 0.0, 0.0, 9.0, 9.0, 9.0)));
        assertThat(forecast.rate()).isCloseTo(12.5 / 4, within(1e-9));
        assertThat(forecast.varianceRatio()).isEqualTo(1);
    }

    @Test
    void oneLumpyPartDoesNotMakeItsSteadyNeighboursLumpy() {
        List<History> parts = new ArrayList<>(Removals.steady(8, 36, 1, 1));
        parts.add(Removals.monthly(
                IntStream.range(0, 36).map(month -> month % 5 == 0 ? 12 : 0).toArray()));
        List<Forecast> forecasts = learn(parts);
        assertThat(forecasts.subList(0, 8)).allMatch(forecast -> forecast.varianceRatio() == 1);
        assertThat(forecasts.get(8).varianceRatio()).isGreaterThan(6);
    }

    @Test
    void dearPartsDoNotTakeOnTheBatchesOfCheapOnes() {
        List<Learning.Priced> dear = Removals.steady(100, 36, 1, 1).stream()
                .map(history -> new Learning.Priced(history, 5000))
                .toList();
        Learning learning = new Learning(Stream.concat(
                        dear.stream(),
                        Removals.steady(100, 36, 50, 2).stream().map(history -> new Learning.Priced(history, 2)))
                .toList());
        assertThat(dear.stream().map(learning::of).toList())
                .isEqualTo(dear.stream().map(new Learning(dear)::of).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "7",
                "0 0 0 0 0 0 0 0",
                "0 0 0 0 0 0 0 900000",
                "900000 0 0 0 0 0 0 0",
                "5 5 5 5 5 5 5 5",
                "90000 99000 80000 95000 70000 91000"
            })
    void oddHistoriesGiveFiguresThatCanBePlannedFor(String counts) {
        History history = Removals.monthly(
                Stream.of(counts.split(" ")).mapToInt(Integer::parseInt).toArray());
        for (Forecast forecast :
                List.of(learn(history), learn(Collections.nCopies(30, history)).get(0))) {
            assertThat(forecast.rate()).isPositive().isFinite();
            assertThat(forecast.spread()).isPositive().isFinite();
            assertThat(forecast.varianceRatio()).isBetween(1.0, 10_000.0);
        }
    }

    private static List<Forecast> learn(List<History> cheap, History dear) {
        List<Learning.Priced> parts = Stream.concat(
                        cheap.stream().map(history -> new Learning.Priced(history, 2)),
                        Stream.of(new Learning.Priced(dear, 500_000)))
                .toList();
        return parts.stream().map(new Learning(parts)::of).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void washersTeachAnEngineNothing(int removals) {
        History engine = Removals.monthly(IntStream.range(0, 48)
                .map(month -> month % 24 == 7 ? removals / 2 : 0)
                .toArray());
        Forecast forecast = learn(Removals.steady(12, 48, 200, 1), engine).get(12);
        assertThat(forecast.varianceRatio()).isEqualTo(1);
        assertThat(forecast.priorEvents()).isEqualTo(0.5);
        assertThat(forecast.priorMonths()).isZero();
    }

    @Test
    void aPartWithNoRemovalHasBatchesOnlyIfOthersThatWereLongAtRestHadThem() {
        IntFunction<Double> besideThoseFrom = first -> learn(Stream.concat(
                                Stream.of(Removals.monthly(new int[48])),
                                Stream.generate(() -> Removals.monthly(IntStream.range(0, 48)
                                                .map(month -> month >= first && month % 6 == 0 ? 9 : 0)
                                                .toArray()))
                                        .limit(12))
                        .toList())
                .get(0)
                .varianceRatio();
        assertThat(besideThoseFrom.apply(0)).isEqualTo(1);
        assertThat(besideThoseFrom.apply(30)).isGreaterThan(4);
    }

    @ParameterizedTest
    @CsvSource({"0, 24, 10", "24, 48, 10", "40, 41, 200"})
    void onePartThatStopsStartsOrBurstsLeavesTheSteadyOnesAlone(int from, int to, int count) {
        List<History> steady = Removals.steady(19, 48, 1, 1);
        History odd = Removals.monthly(IntStream.range(0, 48)
                .map(month -> month >= from && month < to ? count : 0)
                .toArray());
        List<Forecast> with =
                learn(Stream.concat(steady.stream(), Stream.of(odd)).toList());
        assertThat(with.subList(0, 19)).allMatch(forecast -> forecast.drift() == 0 && forecast.varianceRatio() == 1);
    }
}
