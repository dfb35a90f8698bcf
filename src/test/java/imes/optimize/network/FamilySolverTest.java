package imes.optimize.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Item;
import imes.model.Part;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Draft;
import imes.testing.FamilyEnumeration;
import imes.testing.Fixtures;
import imes.testing.MixedNetworks;
import imes.testing.NetworkCases;
import imes.testing.Seeds;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilySolverTest {
    private static final String BUSY_CARD = """
            {'formatVersion': 3, 'defaults': {'holdingRate': 0.2, 'minFillRate': 0.9},
             'items': [{'name': 'Unit', 'unitPrice': 1000, 'subParts': [{'name': 'Card', 'share': 0.5}], 'depot': {'turnaround': 0.05},
                        'bases': [{'name': 'A', 'operating': 10, 'failureRate': 4}]},
                       {'name': 'Card', 'unitPrice': 50, 'depot': {'channels': 1, 'repairTime': 0.1, 'channelCost': 300}}]}""";

    private static void assertNearTheBest(int seed, NetworkCases.Feature... features) {
        Result plan = Fixtures.solve(new NetworkCases(seed, features).tiny());
        assertThat(plan.plans()).hasSameSizeAs(plan.items()).allMatch(each -> each.missedTargets() == 0);
        assertThat(plan.totalCost()).isLessThanOrEqualTo(1.02 * FamilyEnumeration.leastCost(plan));
    }

    @Seeds
    void aPlanWithAHubIsWithinTwoPercentOfTheBest(int seed) {
        assertNearTheBest(seed, NetworkCases.Feature.HUBS);
    }

    @Seeds
    void aPlanWithAHubAndASubPartIsWithinTwoPercentOfTheBest(int seed) {
        assertNearTheBest(seed, NetworkCases.Feature.HUBS, NetworkCases.Feature.SUB_PARTS);
    }

    @Test
    void aSubPartsShopThatCannotKeepUpIsNamedWithItsCure() {
        Result result = Fixtures.solve(Fixtures.draft(BUSY_CARD));
        assertThat(result.count(Status.UNREACHABLE)).isEqualTo(2);
        assertThat(result.items().get(0).cautions()).containsExactly(new Caution.RelativeUnplanned("Card"));
        Bottleneck shop = result.items().get(1).bottlenecks().get(0);
        assertThat(shop.load()).isCloseTo(2, within(1e-9));
        assertThat(shop.channelsNeeded()).isEqualTo(2);
    }

    @Test
    void aSubPartsShopIsSizedLikeAnyOther() {
        Scenario scenario = Fixtures.draft(BUSY_CARD).toScenario();
        Result sized = Planner.solve(scenario, new SolverOptions(Method.EXACT, true), Progress.NONE);
        double best = Double.POSITIVE_INFINITY;
        for (int channels = 3; channels <= 6; channels++) {
            Item card = scenario.items().get(1);
            Item built = card.with(card.owned().withChannels(0, OptionalInt.of(channels)));
            best = Math.min(best, Fixtures.solve(scenario.items().get(0), built).totalCost() + 300 * channels);
        }
        assertThat(sized.totalCost()).isCloseTo(best, within(1e-6));
    }

    private static List<String> warnings(double turnaround, double repairTime) {
        Result result = Fixtures.solve(Fixtures.draft(BUSY_CARD
                .replace("'unitPrice': 1000", "'unitPrice': 1000, 'rateSpread': 0.5")
                .replace("'turnaround': 0.05", "'turnaround': " + turnaround)
                .replace("'repairTime': 0.1", "'repairTime': " + repairTime)));
        assertThat(result.plans()).isEmpty();
        return result.items().stream()
                .flatMap(item -> item.cautions().stream())
                .map(Warnings::of)
                .toList();
    }

    /** The times are in days, and the rates in years. */
    @ParameterizedTest
    @CsvSource({"30, 0.04", "18, 0.001", "0.05, 3"})
    void aWrongTimeUnitIsNamedWhereRatesAreUncertain(double turnaround, double repairTime) {
        assertThat(warnings(turnaround, repairTime))
                .anyMatch(warning -> warning.contains("same time unit"))
                .noneMatch(warning -> warning.contains("one more repair bench"));
    }

    @Test
    void aShopThatUncertainRatesOverloadNeedsABench() {
        assertThat(warnings(0.05, 0.045)).anyMatch(warning -> warning.contains("one more repair bench"));
    }

    @ParameterizedTest
    @EnumSource(names = {"KIM", "ENUMERATION"})
    void someMethodsRefuseByName(Method method) {
        Result result = Planner.solve(
                Fixtures.scenario("reference/network/sub-parts.imes"), SolverOptions.of(method), Progress.NONE);
        assertThat(result.items())
                .hasSize(3)
                .allSatisfy(item -> assertThat(item.cautions()).containsExactly(new Caution.NetworkRefused(method)));
    }

    @Seeds
    void theOrdersThatWaitAtAHubOrDepotAreThoseThatItsSitesAreOwed(int seed) {
        Plan plan = Fixtures.solve(new NetworkCases(seed, NetworkCases.Feature.HUBS).next())
                .plans()
                .get(0);
        Part part = plan.part();
        double[] owed = new double[part.size()];
        for (int point : part.depotFirst()) {
            if (point != part.root()) {
                owed[part.supplier(point)] += plan.supply().get(point).owedBySupplier();
            }
        }
        for (int point : part.depotFirst()) {
            double ownFleet = point < plan.size() ? plan.service().get(point).expectedBackorders() : 0;
            assertThat(plan.supply().get(point).backorders()).isCloseTo(owed[point] + ownFleet, within(1e-6));
        }
    }

    @Seeds
    void aClassTargetIsMetWithinTwoPercentOfTheBest(int seed) {
        Draft tiny = new NetworkCases(seed, NetworkCases.Feature.HUBS, NetworkCases.Feature.SUB_PARTS).tiny();
        Result plan = Fixtures.solve(NetworkCases.inClass(tiny, 0.93));

        assertThat(plan.classes().get(0).fillRate()).isGreaterThanOrEqualTo(0.93);
        assertThat(plan.totalCost()).isLessThanOrEqualTo(1.02 * FamilyEnumeration.leastCost(plan));
    }

    @Test
    void sparesAreNotBoughtToLengthenTheQueueOfAnOverloadedShop() {
        Result plan = Fixtures.solve(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 10000, 'shortageCost': 200000, 'failureRate': 1, 'timeFromDepot': 0.01},
                 'bases': [{'name': 'Hub'}, {'name': 'A', 'supplier': 'Hub'}, {'name': 'B', 'supplier': 'Hub'}, {'name': 'C'}],
                 'items': [{'name': 'Unit', 'depot': {'channels': 1, 'repairTime': 0.05, 'holdsStock': true, 'holdingCost': 10000},
                   'bases': [{'name': 'A', 'operating': 10}, {'name': 'B', 'operating': 8}, {'name': 'C', 'operating': 12}]}]}"""));
        assertThat(plan.plans().get(0).stock().total()).isLessThan(5);
        assertThat(plan.totalCost()).isLessThanOrEqualTo(1.02 * FamilyEnumeration.leastCost(plan));
    }

    /** The best stock meets a target by less than the search's estimates are off. */
    @ParameterizedTest
    @ValueSource(ints = {71, 84})
    void aBestStockThatOnlyJustMeetsItsTargetsIsFound(int seed) {
        assertNearTheBest(seed, NetworkCases.Feature.HUBS);
    }

    /** Two fewer units at the hubs meet the targets only with more cards at several sites. */
    @Test
    void cardsStandInForUnitsAtAChainOfHubs() {
        Scenario scenario = MixedNetworks.of(6).draft().toScenario();
        Iterator<int[]> levels = List.of(
                        new int[] {6, 3, 3, 2, 1, 3}, new int[] {4, 0, 2, 3, 0}, new int[] {0}, new int[] {3})
                .iterator();
        Result known =
                Fixtures.evaluate(scenario.map(item -> item.with(item.owned().withLevels(levels.next()))));

        assertThat(known.plans()).allMatch(plan -> plan.missedTargets() == 0);
        assertThat(Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE).totalCost())
                .isLessThanOrEqualTo(1.02 * known.totalCost());
    }
}
