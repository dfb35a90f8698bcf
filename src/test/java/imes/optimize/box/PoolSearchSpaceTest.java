package imes.optimize.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Bounds;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.queueing.model.StockModel;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Status;
import imes.tables.Cell;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.SmallSharing;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PoolSearchSpaceTest {
    @ParameterizedTest
    @CsvSource({"0, 2, false", "1, 3, false", "2, 2, false", "3, 2, false", "1, 2, true", "2, 2, true", "24, 2, true"})
    void aPlanIsWithinTwoPercentOfTheMarkovChainsBest(int seed, int bases, boolean depotStock) {
        ItemResult result = Planner.solve(SmallSharing.pool(seed, bases, depotStock), SolverOptions.EXACT);

        assertThat(SmallSharing.trueCost(result.stocked(), 0))
                .isCloseTo(SmallSharing.leastTrueCost(result.stocked()), withinPercentage(2));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.lowerBound()).isEmpty();
        assertThat(result.cautions()).contains(Caution.General.LENDING);
    }

    /** Moving single spares from an even division ends several per cent too high, as a base's first few spares save it little. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 1", "4, 1", "5, 5", "6, 5", "7, 5", "8, 5"})
    void whereHoldingCostsDifferNoDivisionOfANearbyTotalIsMuchCheaper(int seed, double days) {
        Scenario alone = new Cases(seed).catalogue(1, 4);
        Item item = new DraftEditor(Flattening.of(alone))
                .setPoolBases("P", alone.siteNames())
                .change(Place.pool("P"), pool -> pool.with(Field.POOL_TIME, Cell.Time.of(days, CalendarUnit.DAY)))
                .build()
                .toScenario()
                .items()
                .get(0);
        Plan plan = Planner.solve(item, SolverOptions.EXACT).plan().orElseThrow();
        StockModel model = Items.model(Method.EXACT, item);

        double least = IntStream.rangeClosed(
                        plan.stock().total() - 1, plan.stock().total() + 1)
                .boxed()
                .flatMap(total -> divisions(total, 4))
                .map(levels -> Items.withSpares(item, levels))
                .map(stocked -> Items.plan(stocked, model.measure(stocked.owned())))
                .filter(other -> other.missedTargets() == 0)
                .mapToDouble(Plan::cost)
                .min()
                .orElseThrow();

        assertThat(plan.missedTargets()).isZero();
        assertThat(plan.cost()).isCloseTo(least, withinPercentage(0.5));
    }

    private static Stream<int[]> divisions(int total, int bases) {
        return bases == 1
                ? Stream.of(new int[] {total})
                : IntStream.rangeClosed(0, total)
                        .boxed()
                        .flatMap(first -> divisions(total - first, bases - 1)
                                .map(rest -> IntStream.concat(IntStream.of(first), IntStream.of(rest))
                                        .toArray()));
    }

    @Test
    void aFixedLevelStaysAndTheRestOfThePoolCoversForIt() {
        Item open = Items.withTerms(SmallSharing.pool(1, 3, false), terms -> terms.withTarget(0.95));
        Item item = open.with(open.objective()
                .with(point -> open.objective().at(point).withLevels(point == 0 ? Bounds.fixed(0) : Bounds.ANY)));

        Plan plan = Planner.solve(item, SolverOptions.EXACT).plan().orElseThrow();

        assertThat(plan.spares(0)).isZero();
        assertThat(plan.missedTargets()).isZero();
    }

    @Test
    void theChannelsOfAPoolsOwnShopsAreChosen() {
        Item item = Fixtures.draft("""
                {'formatVersion': 2, 'pools': [{'name': 'P', 'bases': ['A', 'B'], 'time': '1 day'}],
                 'items': [{'name': 'I', 'holdingCost': 100, 'minFillRate': 0.9, 'baseRepairShare': 1, 'repairTime': 0.1, 'channels': 1, 'channelCost': 120,
                            'bases': [{'name': 'A', 'operating': 12, 'failureRate': 2}, {'name': 'B', 'operating': 4, 'failureRate': 2}]}]}""").toScenario().items().get(0);
        SolverOptions sizing = new SolverOptions(Method.EXACT, true);

        double least = IntStream.range(0, 36)
                .mapToObj(i -> Items.withChannels(item, 3 + i / 6, 1 + i % 6))
                .map(sized -> Planner.solve(sized, SolverOptions.EXACT).plan().orElseThrow())
                .mapToDouble(plan ->
                        Items.plan(Items.stocked(plan), plan.service(), true).cost())
                .min()
                .orElseThrow();

        assertThat(Planner.solve(item, SolverOptions.EXACT).status()).isEqualTo(Status.UNREACHABLE);
        assertThat(Planner.solve(item, sizing).plan().orElseThrow().cost()).isCloseTo(least, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"KIM", "ENUMERATION"})
    void aMethodThatCannotTakeAPoolSaysSo(Method method) {
        assertThat(Planner.solve(SmallSharing.pool(1, 2, false), SolverOptions.of(method))
                        .cautions())
                .containsExactly(new Caution.SharingRefused(method));
    }

    @Test
    void metricPlansEachBaseByItselfAndSaysSo() {
        Item item = SmallSharing.pool(1, 2, false);
        SolverOptions metric = SolverOptions.of(Method.METRIC);

        assertThat(Items.spares(Planner.solve(item, metric).stocked()))
                .isEqualTo(Items.spares(
                        Planner.solve(Items.withoutLending(item), metric).stocked()));
        assertThat(Planner.solve(item, metric).cautions()).contains(new Caution.LendingIgnored(Method.METRIC));
    }
}
