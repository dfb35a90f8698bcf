package imes.analysis.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.analysis.Totals;
import imes.history.History;
import imes.history.PeriodLength;
import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.presentation.BacktestText;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.PeriodHistories;
import imes.testing.Removals;
import imes.work.Progress;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestTest {

    private static Backtest test(Draft draft) {
        return Backtest.of(Inputs.of(draft), Optional.empty(), SolverOptions.EXACT, 1, Progress.NONE);
    }

    private static History step(int earlier, int later) {
        return Removals.monthly(IntStream.range(0, 36)
                .map(month -> month < 24 ? earlier + month % 3 - 1 : later)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.9", "1, 0.95", "20, 0.9", "20, 0.95"})
    void thePromiseIsKeptOnInventedHistories(double largestRatio, double target) {
        Inputs inputs = Inputs.of(Removals.catalogue(Removals.steady(150, 60, largestRatio, 1)))
                .adjusted(List.of(Adjustment.set(Field.MIN_FILL_RATE, target)));
        Scores total = test(inputs.draft()).total();
        assertThat(total.plan().promised()).isBetween(target, target + 0.03);
        assertThat(total.plan().delivered()).isCloseTo(total.plan().promised(), within(0.03));
        assertThat(total.textbook().failed()).isEqualTo(largestRatio > 1);
    }

    @Test
    void thePlanKnowsNothingOfTheLaterRemovals() {
        Score calm = test(Removals.catalogue(step(3, 3))).total().plan();
        Backtest surge = test(Removals.catalogue(step(3, 12)));
        assertThat(surge.total().plan().spares()).isEqualTo(calm.spares());
        assertThat(surge.total().plan().promised()).isEqualTo(calm.promised());
        assertThat(surge.total().plan().removals()).isCloseTo(144, within(1e-9));
        assertThat(calm.failed()).isFalse();
        assertThat(surge.mayBeLuck()).isFalse();
        assertThat(new BacktestText(surge).verdict())
                .startsWith("The plan failed its back-test.")
                .contains("1 January 2022", "144 removals");
    }

    @Test
    void itPlansForTheHoursThatWereRunLater() {
        History counts = step(3, 12);
        List<Double> hours = IntStream.range(0, 36)
                .mapToObj(month -> month < 24 ? 1000.0 : 4000.0)
                .toList();
        Score plan = test(Removals.catalogue(new History(counts.periods(), counts.all(), Map.of(), hours)))
                .total()
                .plan();
        assertThat(plan.expected()).isCloseTo(145, withinPercentage(0.1));
        assertThat(plan.failed()).isFalse();
    }

    @Test
    void aFleetThatHasGrownSinceDoesNotFlatterThePlan() {
        Inputs inputs = Inputs.of(Removals.catalogue(step(3, 3)));
        Draft grown =
                inputs.adjusted(List.of(Adjustment.set(Field.HOURS_RUN, 4800))).draft();
        assertThat(test(grown).total().plan().spares())
                .isEqualTo(test(inputs.draft()).total().plan().spares());
    }

    @Test
    void everyBreakdownAddsUpToTheTotal() {
        Backtest test = test(Sample.REMOVAL_HISTORY.read());
        Score total = test.total().plan();
        long later = Sample.REMOVAL_HISTORY.read().items().stream()
                .flatMap(item -> PeriodHistories.of(item).orElseThrow().all().counts().stream()
                        .skip(32))
                .mapToLong(Integer::longValue)
                .sum();
        assertThat(total.removals()).isCloseTo(later, within(1e-6));
        assertThat(total.spares()).isEqualTo(Totals.of(test.plan()).spares());
        for (List<? extends Backtest.Group<?>> groups : List.of(test.byTarget(), test.byClass(), test.byPrice())) {
            Score sum = groups.stream().map(group -> group.scores().plan()).reduce(Score.NONE, Score::plus);
            assertThat(sum.met()).isCloseTo(total.met(), within(1e-6));
            assertThat(sum.promised()).isCloseTo(total.promised(), within(1e-9));
            assertThat(sum.stockValue()).isEqualTo(total.stockValue());
        }
    }

    @Test
    void aPartWhoseHistoryStartsLaterIsNamedAndLeftOut() {
        Backtest test = test(Removals.catalogue(
                step(3, 3), History.of(LocalDate.of(2022, 6, 1), PeriodLength.MONTH, List.of(1, 2, 3))));
        assertThat(test.untested()).containsExactly("P1");
        assertThat(new BacktestText(test).summary()).contains("leaves out P1");
    }

    @Test
    void aFractionOfAUnitUnmetIsExplained() {
        Draft trams = Sample.REMOVAL_HISTORY.read();
        Backtest test = test(trams.withItems(trams.items().subList(0, 1)));
        assertThat(test.total().plan().unmet()).isStrictlyBetween(0.0, 0.5);
        assertThat(new BacktestText(test).summary()).contains("means of several replays");
    }

    @Test
    void aShortHistorySaysSo() {
        Inputs inputs = Inputs.of(Removals.catalogue(Removals.monthly(1, 2, 0, 1, 1)));
        assertThatThrownBy(() -> test(inputs.draft())).hasMessageContaining("too short to test. It has 5 months");
        assertThat(BacktestText.verdict(inputs, Backtest.ifPossible(inputs, SolverOptions.EXACT, Progress.NONE)))
                .contains("too short to test");
    }

    @Test
    void aPartThatCameLaterDoesNotBearOnItsClassmates() {
        IntFunction<Score> withLater = count -> test(Inputs.of(Removals.catalogue(
                                        step(3, 3),
                                        History.of(
                                                LocalDate.of(2022, 3, 1),
                                                PeriodLength.MONTH,
                                                Collections.nCopies(10, count)))
                                .map(item -> item.withClass("All")))
                        .adjusted(List.of(
                                Adjustment.set(Field.MIN_FILL_RATE, 0), Adjustment.set(Field.GROUP_FILL_RATE, 0.95)))
                        .draft())
                .total()
                .plan();
        assertThat(withLater.apply(40)).isEqualTo(withLater.apply(1));
        assertThat(withLater.apply(40).promised()).isGreaterThan(0.95);
    }

    @Test
    void eachPartIsTestedOnlyOnPeriodsAfterTheStartAndWithFourBeforeIt() {
        Backtest test = Backtest.of(
                Inputs.of(Removals.catalogue(
                        Removals.monthly(IntStream.range(0, 36).map(month -> 1).toArray()),
                        History.of(LocalDate.of(2020, 1, 1), PeriodLength.QUARTER, Collections.nCopies(12, 10)),
                        History.of(LocalDate.of(2022, 1, 1), PeriodLength.MONTH, Collections.nCopies(12, 5)),
                        History.of(LocalDate.of(2022, 1, 3), PeriodLength.WEEK, Collections.nCopies(3, 0)))),
                Optional.of(LocalDate.of(2022, 2, 1)),
                SolverOptions.EXACT,
                1,
                Progress.NONE);
        assertThat(test.parts())
                .extracting(part -> Math.round(part.scores().plan().removals()))
                .containsExactly(11L, 30L);
        assertThat(test.untested()).containsExactly("P2", "P3");
    }
}
