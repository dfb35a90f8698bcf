package imes.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.model.ShopTraffic;
import imes.model.Site;
import imes.model.StockPoint;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.SharingCases;
import imes.testing.SharingChain;
import imes.testing.SmallSharing;
import imes.testing.TenParts;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedShopsTest {
    private static List<ServiceLevel> measure(Scenario scenario) {
        return Fixtures.evaluate(scenario).plans().stream()
                .flatMap(plan -> plan.service().stream())
                .toList();
    }

    private static void assertFillRates(List<ServiceLevel> computed, List<ServiceLevel> expected, double tolerance) {
        assertThat(computed)
                .zipSatisfy(
                        expected,
                        (got, wanted) -> assertThat(got.fillRate()).isCloseTo(wanted.fillRate(), within(tolerance)));
    }

    @Test
    void meetsItsAimsOnTheReferenceShop() {
        Result result = Fixtures.evaluate(Fixtures.scenario("reference/fleet/shared-shop.imes"));
        List<JsonNode> expected = Fixtures.json(Fixtures.path("reference/fleet/shared-shop.expected.json"))
                .findParents("fillRate");
        List<SiteResult> sites =
                result.items().stream().flatMap(SiteResult::bases).toList();

        DoubleSummaryStatistics errors = IntStream.range(0, sites.size())
                .mapToDouble(i -> Math.abs(sites.get(i).fillRate()
                        - expected.get(i).get("fillRate").asDouble()))
                .summaryStatistics();
        assertThat(errors.getCount()).isEqualTo(30);
        assertThat(errors.getAverage()).isLessThan(0.003);
        assertThat(errors.getMax()).isLessThan(0.015);
        assertThat(result.totalCost())
                .isCloseTo(
                        Totals.of(result).holding()
                                + 250_000
                                        * expected.stream()
                                                .mapToDouble(row -> row.get("expectedBackorders")
                                                        .asDouble())
                                                .sum(),
                        withinPercentage(3));
        assertThat(result.items()).allMatch(ItemResult::approximate);
    }

    @Test
    void thePublishedMeansAreMetWithinEightPercent() {
        List<ServiceLevel> service = measure(TenParts.scenario().map(item -> Items.withSpares(item, new int[] {0})));

        assertThat(service)
                .zipSatisfy(
                        TenParts.published().get("mean").valueStream().toList(),
                        (got, mean) ->
                                assertThat(got.expectedBackorders()).isCloseTo(mean.asDouble(), withinPercentage(8)));
    }

    /** With equal repair times, the items are just the bases of one item. */
    @ParameterizedTest
    @CsvSource({"1, 0.6", "2, 0.8", "4, 0.95", "2, 1.2"})
    void equalTimesComeCloseToOneExactPass(int channels, double load) {
        Item whole = new Cases(channels).sparesUpTo(6).item(8);
        PointView depot = PointView.depot(
                whole.part().sum(StockPoint::upstreamFlow) / channels / load,
                channels,
                Optional.of(new ShopId("S", Site.DEPOT)));
        Item[] items = IntStream.range(0, 4)
                .mapToObj(i -> Items.withPoints(
                        Fixtures.named(whole, "P" + i), Items.bases(whole).subList(2 * i, 2 * i + 2), depot))
                .toArray(Item[]::new);

        assertFillRates(
                measure(Fixtures.scenarioOf(items)),
                Items.measure(Method.EXACT, Items.withPoints(whole, Items.bases(whole), depot)),
                0.015);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.6, 5", "3, 0.8, 0.3"})
    void unequalTimesComeCloseToTheMarkovChainAtAPlan(int channels, double load, double ratio) {
        Scenario scenario = Fixtures.solve(SmallSharing.shop(channels, load, ratio)
                        .change(Place.DEFAULTS, all -> all.with(Field.MIN_FILL_RATE, 0.7)))
                .stocked();

        assertFillRates(measure(scenario), SharingChain.measure(scenario.items()), 0.015);
    }

    @Test
    void anItemAloneInItsShopKeepsItsExactAnswerAndItsProof() {
        Item own = Fixtures.table1();
        PointView depot = Items.depot(own);
        Item named = Items.withPoints(
                own,
                Items.bases(own),
                PointView.depot(
                        depot.repairRate().orElseThrow(),
                        depot.channels().orElseThrow(),
                        Optional.of(new ShopId("S", Site.DEPOT))));

        ItemResult result = Fixtures.solve(named).items().get(0);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.approximate()).isFalse();
        Fixtures.assertExact(
                result.plan().orElseThrow().service(),
                Fixtures.solve(own).plans().get(0).service());
    }

    /** A unit brings work X, its own and perhaps a card's. The batches' work has the variance λ·(E[X²] + (v − 1)·E[X]²). */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3})
    void aShopSeesTheWholeVarianceOfBatchesOfUnitsAndTheirCards(double ratio) {
        Plan unit = Fixtures.evaluate(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1}, 'shops': [{'name': 'S', 'channels': 1}],
                 'items': [{'name': 'Unit', 'varianceRatio': %s, 'subParts': [{'name': 'Card', 'share': 0.5}],
                            'depot': {'shop': 'S', 'repairTime': 0.02}, 'bases': [{'name': 'A', 'operating': 10, 'failureRate': 1}]},
                           {'name': 'Card', 'depot': {'shop': 'S', 'repairTime': 0.01, 'spares': 100}}]}""".formatted(ratio)).toScenario())
                .plans()
                .get(0);
        double mean = 0.02 + 0.5 * 0.01;
        double square = 2 * 0.02 * 0.02 + 2 * 0.02 * 0.5 * 0.01 + 0.5 * 2 * 0.01 * 0.01;

        double squared = 10 * 0.02 * 0.02 * ShopTraffic.peakedness(ratio)
                + unit.traffic().at(unit.part().depot()).orElseThrow().othersSquared();

        assertThat(2 * squared).isCloseTo(10 * (square + (ratio - 1) * mean * mean), withinPercentage(1e-6));
    }

    /** The formula itself, with a sliver of other work, must tend to that answer too. */
    @Test
    void aSliverOfOtherWorkChangesNextToNothing() {
        List<Item> items = SmallSharing.shop(2, 0.9, 1e-6).toScenario().items();
        Item faint = Items.withCertainRates(items.get(1), 1e-4);

        assertFillRates(
                measure(Fixtures.scenarioOf(items.get(0), faint)).subList(0, 1),
                measure(Fixtures.scenarioOf(items.get(0))),
                2e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.999, 1, 1.5, 40})
    void anyLoadGivesMeasuresThatTheShopCanCarry(double load) {
        Scenario scenario = new SharingCases(3, SharingCases.Feature.DEPOT_SHOP)
                .loads(0.5, 0.5)
                .next()
                .toScenario();

        Result result = Fixtures.evaluate(scenario.map(item ->
                Items.withSparesAtEachBase(item.with(item.part().map(point -> point.withRepairTimes(2 * load))), 3)));

        double sent = result.plans().stream()
                        .mapToDouble(plan -> plan.workSent(plan.size()))
                        .sum()
                / result.shops().get(0).channels();
        assertThat(sent).isCloseTo(Math.min(1, load), withinPercentage(2));
    }
}
