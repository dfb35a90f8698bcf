package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import imes.model.Horizon;
import imes.model.Item;
import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.work.Progress;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

/** The rules of a horizon, against closed forms. Times are in months. */
class HorizonRulesTest {
    private static final SimulationOptions OPTIONS =
            new SimulationOptions(5, RepairTimes.EXPONENTIAL, 0.005, 50_000_000);

    /** A fleet so large that its removals are Poisson. */
    private static final int LARGE = 1_000_000;

    private static final ScenarioInfo INFO =
            file("'baseRepairShare': 1, 'turnaround': 1", "A").info();

    @Test
    void anAmpleShopHoldsWhatWasRemovedInTheLastTurnaround() {
        Item item = item(4, "'baseRepairShare': 1, 'turnaround': 1.5", "A");
        double[] rates = {1, 3, 3, 0.5, 0.5};

        SimulatedCourse seen = hold(timed(item, Purchasing.AT_ONCE, poisson(1), poissons(rates)));

        assertThat(seen.precise()).isTrue();
        for (int month = 0; month < rates.length; month++) {
            DoubleUnaryOperator away = time -> 1.5 * mean(time - 1.5, time, at -> at < 0 ? 1 : rates[(int) at]);
            Simulated.AtBase base = seen.month(month).bases().get(0);
            double fill = mean(month, month + 1, time -> atMost(3, away.applyAsDouble(time)));
            assertNear(base.fillRate(), fill);
            assertNear(base.demandFillRate(), fill);
            assertNear(base.protection(), mean(month, month + 1, time -> atMost(4, away.applyAsDouble(time))));
            assertNear(base.expectedBackorders(), mean(month, month + 1, time -> over(4, away.applyAsDouble(time))));
        }
    }

    @Test
    void scrapIsNeverReplacedAfterTheLastOrder() {
        Item item = item(7, "'scrapRate': 1, 'leadTime': 0.5", "A");
        Purchasing last = new Purchasing(OptionalDouble.of(0.5), OptionalInt.of(1), List.of());

        SimulatedCourse seen = hold(timed(item, last, poisson(2), poissons(2, 2, 2, 2, 2, 2)));

        for (int month = 0; month < 6; month++) {
            assertNear(
                    seen.month(month).bases().get(0).protection(),
                    mean(month, month + 1, time -> atMost(7, 2 * Math.max(0.5, time - 2))));
            assertNear(seen.month(month).scrapped(), 2);
        }
    }

    /** Each base scraps one unit a month from the start, and A closes after two. Together they have eight spares. */
    @Test
    void aBaseThatClosesAfterALastOrderPassesOnOnlyWhatScrapHasLeft() {
        Item item = item(0, "'scrapRate': 1, 'leadTime': 1e-6, 'depot': {'holdsStock': false}", "A", "B");
        Purchasing ended = new Purchasing(OptionalDouble.of(1e-6), OptionalInt.of(-1), List.of());
        Usage.Running one = poisson(1).at(0);
        Usage both = new Usage(List.of(one, one));
        Usage onlyB = new Usage(List.of(Usage.Running.NONE, one));

        SimulatedCourse seen = run(
                timed(item, ended, both, List.of(both, both, onlyB, onlyB)),
                new int[][] {{3, 5, 0}, {3, 5, 0}, {0, 8, 0}, {0, 8, 0}});

        DoubleUnaryOperator stocked = time -> IntStream.rangeClosed(0, 3)
                .mapToDouble(used -> ((used == 3 ? 1 : atMost(used, 2)) - atMost(used - 1, 2)) * atMost(7 - used, time))
                .sum();
        assertNear(seen.month(3).bases().get(1).fillRate(), mean(3, 4, stocked));
    }

    @Test
    void aRaisedLevelNeedsNoTravelAndALoweredOneTakesTheShelfAndThenReturns() {
        Item item = item(1, "'baseRepairShare': 1, 'turnaround': 2", "A");
        TimedItem timed = timed(item, Purchasing.AT_ONCE, poisson(1), poissons(0, 0, 0));

        SimulatedCourse raised = run(timed, new int[][] {{3, 0}, {3, 0}, {3, 0}});
        assertNear(raised.month(0).bases().get(0).fillRate(), mean(0, 1, time -> atMost(2, 2 - time)));

        // If any unit is away, the first to return is given up and fills no position.
        SimulatedCourse lowered = run(timed, new int[][] {{0, 0}, {0, 0}, {0, 0}});
        assertThat(lowered.months())
                .allMatch(month -> month.bases().get(0).fillRate().mean() == 0);
        assertNear(
                lowered.month(0).bases().get(0).expectedBackorders(),
                mean(0, 1, time -> Math.exp(-time) * over(1, 2 - time) + (1 - Math.exp(-time)) * (2 - time)));
        assertThat(lowered.month(2).bases().get(0).expectedBackorders().mean()).isZero();
    }

    /**
     * One scrapped unit is on order on average when the depot's spare goes, and repairs take no time. The orders that wait are the units
     * away, less one while nothing has come back although something was away.
     */
    @Test
    void aDepotGivesUpAReturningUnitEvenIfItsOwnOrderWaits() {
        Item item = item(
                0,
                "'scrapRate': 0.1, 'leadTime': 5, 'depot': {'holdsStock': true, 'spares': 1, 'turnaround': 1e-6}",
                "A");

        SimulatedCourse seen = run(timed(item, Purchasing.AT_ONCE, poisson(2), poissons(2)), new int[][] {{0, 0}});

        assertNear(
                seen.month(0).bases().get(0).expectedBackorders(),
                mean(0, 1, time -> 1 - Math.exp(-2 * time) * (1 - Math.exp(-(1 - time / 5)))));
    }

    /** Only the units that were already travelling, and those of later removals, are still missing. */
    @Test
    void aDepotsNewSparesGoStraightToTheBaseThatWaits() {
        Item item = item(0, "'timeFromDepot': 0.5, 'depot': {'holdsStock': true, 'turnaround': 2}", "A");

        SimulatedCourse seen = run(timed(item, Purchasing.AT_ONCE, poisson(2), poissons(2)), new int[][] {{0, 40}});

        assertNear(seen.month(0).bases().get(0).expectedBackorders(), 2 * 0.5);
    }

    /** One unit is away on average, so a pool has a spare with the chance that fewer are away than it owns. */
    @Test
    void aPoolGivesUpASpareFromAnyShelfAndGainsNoneByAMoveWithinIt() {
        Item item = Items.withSparesAtEachBase(
                Fixtures.draft("""
                        {'formatVersion': 3, 'timeUnit': 'month', 'defaults': {'holdingRate': 0.02},
                         'fleets': [{'base': 'A', 'systems': 5, 'hoursRun': 100}, {'base': 'B', 'systems': 5, 'hoursRun': 100}],
                         'pools': [{'name': 'Both', 'bases': ['A', 'B'], 'time': 1e-6}],
                         'items': [{'name': 'Unit', 'unitPrice': 1, 'mtbur': 500, 'baseRepairShare': 1, 'turnaround': 1}]}
                        """).toScenario().items().get(0), 1);
        Usage both = new Usage(Collections.nCopies(2, poisson(0.5).at(0)));
        int[][] levels = {{1, 1, 0}, {0, 1, 0}, {1, 0, 0}, {0, 1, 0}};

        SimulatedCourse seen =
                run(timed(item, Purchasing.AT_ONCE, both, Collections.nCopies(levels.length, both)), levels);

        for (int month = 0; month < levels.length; month++) {
            assertNear(seen.month(month).bases().get(0).fillRate(), atMost(month == 0 ? 1 : 0, 1));
        }
    }

    @Test
    void systemsLeaveAndArriveWithTheirUnitsFitted() {
        Item item = item(0, "'baseRepairShare': 1, 'turnaround': 100", "A");
        // All five positions empty at once, and nothing returns within the horizon.
        TimedItem timed = timed(
                item,
                Purchasing.AT_ONCE,
                fleet(0, 0),
                List.of(fleet(5, 1e3), fleet(2, 0), fleet(0, 0), fleet(4, 0), fleet(4, 0)));

        SimulatedCourse seen = run(timed, new int[][] {{0, 0}, {0, 0}, {0, 0}, {5, 0}, {6, 0}});

        assertThat(seen.month(1).bases().get(0).expectedBackorders().mean()).isCloseTo(2, within(1e-9));
        assertThat(seen.month(2).bases().get(0).fillRate().mean()).isEqualTo(1);
        assertThat(seen.month(2).bases().get(0).expectedBackorders().mean()).isZero();
        assertThat(seen.month(3).bases().get(0).protection().mean()).isEqualTo(1);
        assertThat(seen.month(3).bases().get(0).fillRate().mean())
                .as("five are still owed")
                .isZero();
        assertThat(seen.month(4).bases().get(0).fillRate().mean()).isEqualTo(1);
    }

    /** Orders pass in the sequence of their removals, so a base's share of those that wait is binomial. */
    @Test
    void aDepotLevelMayRiseFromZeroAndFallBack() {
        Item item = item(0, "'depot': {'holdsStock': true, 'turnaround': 1.5}, 'baseRepairShare': 0", "A", "B");
        Usage both = new Usage(Collections.nCopies(2, poisson(1).at(0)));
        int[] depot = {0, 2, 2, 0, 0, 0, 3, 0, 1, 0, 0, 0};

        SimulatedCourse seen = run(
                timed(item, Purchasing.AT_ONCE, both, Collections.nCopies(depot.length, both)),
                Arrays.stream(depot).mapToObj(level -> new int[] {0, 0, level}).toArray(int[][]::new));

        for (int month : new int[] {0, 1, 2, 5, 6, 11}) {
            assertNear(seen.month(month).points().get(2).shelf().backorders(), over(depot[month], 3));
            for (Simulated.AtBase base : seen.month(month).bases()) {
                assertNear(base.expectedBackorders(), over(depot[month], 3) / 2);
            }
        }
    }

    @Test
    void aBusyShopStartsFromItsLongRunAndFallsBehindInAnOverload() {
        Item item = item(30, "'depot': {'channels': 1, 'repairTime': 0.1}, 'baseRepairShare': 0", "A");

        SimulatedCourse seen = hold(timed(item, Purchasing.AT_ONCE, poisson(8), poissons(8, 40, 40, 40)));

        assertNear(seen.month(0).points().get(1).backlog(), 0.8 * 0.8 / 0.2);
        Estimate last = seen.month(3).points().get(1).backlog();
        assertThat(last.mean() - seen.month(2).points().get(1).backlog().mean())
                .isCloseTo(40 - 10, within(2 * last.halfWidth()));
        assertThat(seen.month(3).points().get(1).shopBacklog()).isEqualTo(last);
    }

    /** A spread of 1 makes the factor exponential, and so the units away geometric. */
    @Test
    void anUncertainRateHoldsForAWholeReplication() {
        Item item = item(3, "'baseRepairShare': 1, 'turnaround': 1, 'rateSpread': 1", "A");

        Simulated.AtBase base = hold(timed(item, Purchasing.AT_ONCE, poisson(1), poissons(2, 2)))
                .month(1)
                .bases()
                .get(0);

        assertNear(base.fillRate(), 1 - Math.pow(2.0 / 3, 3));
        // A removal sees the size-biased factor, and so a negative binomial of shape 2.
        assertNear(base.demandFillRate(), (1 + 2 * 2.0 / 3 + 3 * 4.0 / 9) / 9);
    }

    @Test
    void itsIntervalsCoverTheTruthAsOftenAsTheySay() {
        Item item = item(1, "'baseRepairShare': 1, 'turnaround': 1, 'rateSpread': 1", "A");
        TimedScenario scenario = scenario(timed(item, Purchasing.AT_ONCE, poisson(1), poissons(1)));

        List<Simulated.AtBase> runs = IntStream.range(0, 1000)
                .mapToObj(seed -> HorizonSimulator.hold(
                                scenario,
                                new SimulationOptions(seed, RepairTimes.EXPONENTIAL, 0.001, 10_000),
                                Progress.NONE)
                        .get(0))
                .map(course -> course.month(0).bases().get(0))
                .toList();

        assertThat(runs.stream().filter(base -> base.fillRate().covers(0.5)).count())
                .isBetween(925L, 975L);
        assertThat(runs.stream()
                        .filter(base -> base.demandFillRate().covers(0.25))
                        .count())
                .isBetween(925L, 975L);
    }

    @Test
    void aSeedRepeatsItsRunWhichShowsProgressAndCanBeCancelled() {
        Item item = item(2, "'baseRepairShare': 1, 'turnaround': 1", "A");
        TimedScenario scenario = scenario(timed(item, Purchasing.AT_ONCE, poisson(1), poissons(1, 2)));
        List<Double> shares = new ArrayList<>();

        assertThat(HorizonSimulator.hold(scenario, OPTIONS, shares::add))
                .isEqualTo(HorizonSimulator.hold(scenario, OPTIONS, Progress.NONE));
        assertThat(shares).hasSizeGreaterThan(10);
        assertThat(shares.get(shares.size() - 1)).isCloseTo(1, within(1e-9));

        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> HorizonSimulator.hold(scenario, OPTIONS, share -> caller.interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Scenario file(String fields, String... bases) {
        List<String> fleets = Arrays.stream(bases)
                .map(base -> "{'base': '" + base + "', 'systems': 5, 'hoursRun': 100}")
                .toList();
        return Fixtures.draft("{'formatVersion': 3, 'timeUnit': 'month', 'fleets': " + fleets
                        + ", 'defaults': {'holdingRate': 0.02}, 'items': [{'name': 'Unit', 'unitPrice': 1, 'mtbur': 500, "
                        + fields + "}]}")
                .toScenario();
    }

    private static Item item(int spares, String fields, String... bases) {
        return Items.withSparesAtEachBase(file(fields, bases).items().get(0), spares);
    }

    private static Usage fleet(int operating, double failureRate) {
        return new Usage(List.of(new Usage.Running(operating, failureRate)));
    }

    private static Usage poisson(double rate) {
        return fleet(LARGE, rate / LARGE);
    }

    private static List<Usage> poissons(double... rates) {
        return Arrays.stream(rates).mapToObj(HorizonRulesTest::poisson).toList();
    }

    private static TimedItem timed(Item item, Purchasing purchasing, Usage today, List<Usage> months) {
        return new TimedItem(item, today, months, List.of(), purchasing);
    }

    private static TimedScenario scenario(TimedItem item) {
        YearMonth from = YearMonth.of(2027, 1);
        return new TimedScenario(
                INFO, new Horizon(from, from.plusMonths(item.months().size() - 1)), List.of(item));
    }

    private static SimulatedCourse hold(TimedItem item) {
        return HorizonSimulator.hold(scenario(item), OPTIONS, Progress.NONE).get(0);
    }

    private static SimulatedCourse run(TimedItem item, int[][] levels) {
        List<Stock> stocks =
                Arrays.stream(levels).map(item.item().owned()::withLevels).toList();
        return HorizonSimulator.run(scenario(item), List.of(stocks), OPTIONS, Progress.NONE)
                .get(0);
    }

    private static double mean(double from, double to, DoubleUnaryOperator figure) {
        int steps = 600;
        return IntStream.range(0, steps)
                        .mapToDouble(step -> figure.applyAsDouble(from + (to - from) * (step + 0.5) / steps))
                        .sum()
                / steps;
    }

    /** P(N ≤ count) for a Poisson number. */
    private static double atMost(int count, double mean) {
        return count < 0 ? 0 : Gamma.regularizedGammaQ(count + 1.0, mean);
    }

    /** E[max(N − level, 0)]. */
    private static double over(int level, double mean) {
        return mean * (1 - atMost(level - 1, mean)) - level * (1 - atMost(level, mean));
    }

    private static void assertNear(Estimate seen, double exact) {
        assertThat(seen.mean()).isCloseTo(exact, within(2 * seen.halfWidth()));
    }
}
