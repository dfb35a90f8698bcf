package imes.optimize.shops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.analysis.MethodCheck;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.model.Bounds;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.model.Site;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.SharingCases;
import imes.testing.SmallSharing;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopRoundsTest {
    private static final ShopId HEAVY = new ShopId("Heavy", Site.DEPOT);

    private static Result solve(Scenario scenario) {
        return Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE);
    }

    private static Scenario trains() {
        return Sample.SHARED_SHOPS.read().toScenario();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.7, 4, 0", "2, 0.85, 0.3, 0.8", "2, 0.95, 3, 0", "3, 0.9, 8, 0.9"})
    void aPlanIsWithinTwoPercentOfTheBestOfAllStocks(int channels, double load, double ratio, double target) {
        Scenario scenario = SmallSharing.shop(channels, load, ratio)
                .toScenario()
                .map(item -> Items.withTerms(item, terms -> terms.withTarget(target)));

        double least = IntStream.range(0, 26 * 26)
                .mapToObj(i -> Fixtures.evaluate(scenario.map(item ->
                        Items.withSpares(item, new int[] {item.name().equals("X") ? i / 26 : i % 26}))))
                .filter(stock -> Totals.of(stock).missedTargets() == 0)
                .mapToDouble(Result::totalCost)
                .min()
                .orElseThrow();

        assertThat(solve(scenario).totalCost()).isCloseTo(least, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 7, 8})
    void withEveryFeatureAPlanMeetsItsTargetsAndMeasuresAsItSays(int seed) {
        Scenario scenario = new SharingCases(
                        seed,
                        Stream.of(SharingCases.Feature.values())
                                .filter(feature -> feature != SharingCases.Feature.CLASS_TARGET || seed % 2 == 0)
                                .toArray(SharingCases.Feature[]::new))
                .parts(3, 5)
                .bases(2, 4)
                .loads(0.6, 0.8)
                .next()
                .toScenario();

        Result plan = solve(scenario);

        assertThat(plan.plans()).hasSameSizeAs(scenario.items());
        assertThat(plan.items().stream().flatMap(SiteResult::bases).filter(SiteResult::missesTarget))
                .allMatch(SiteResult::isFixed);
        assertThat(plan.classes())
                .allMatch(whole ->
                        whole.fillRate() >= whole.target() && whole.lowerBound().isEmpty());
        Fixtures.assertExact(Fixtures.evaluate(plan.stocked()).totalCost(), plan.totalCost(), "cost");
    }

    @Test
    void thePlanDoesNotDependOnTheStockOwned() {
        assertThat(solve(trains().map(item -> Items.withSparesAtEachBase(item, 0)))
                        .totalCost())
                .isEqualTo(solve(trains()).totalCost());
    }

    @Test
    void onePartIsPlannedWithTheRestOfItsShop() {
        Result one = solve(
                Inputs.of(Sample.SHARED_SHOPS.read()).only(List.of("GB-220")).toScenario());

        assertThat(one.items()).containsExactly(solve(trains()).items().get(1));
        assertThat(one.others()).hasSize(5);
        assertThat(one.shops())
                .singleElement()
                .satisfies(shop -> assertThat(shop.parts()).hasSize(6));
    }

    @Test
    void anOverloadedShopIsReportedOnceWithTheChannelsThatCureIt() {
        Result result = solve(trains().map(item -> item.withChannels(HEAVY, 1)));

        assertThat(result.overloads())
                .singleElement()
                .satisfies(shop -> assertThat(shop.channelsNeeded()).isEqualTo(3));
        assertThat(result.count(Status.UNREACHABLE)).isEqualTo(6);
        assertThat(result.plans()).hasSize(4);
        assertThat(solve(trains().map(item -> item.withChannels(HEAVY, 2))).overloads())
                .hasSize(1);
        assertThat(solve(trains().map(item -> item.withChannels(HEAVY, 3))).plans())
                .hasSize(10);
    }

    @Test
    void fixedLevelsAreMeasuredEvenInAnOverloadedShop() {
        Result result = solve(trains().map(item ->
                Items.withTerms(item.withChannels(HEAVY, 2), terms -> terms.withLevels(Bounds.fixed(2)))));

        assertThat(result.plans()).hasSize(10);
        assertThat(result.overloads()).hasSize(1);
    }

    @Test
    void ratesSoUncertainThatTheShopIsOftenOverloadedGetNoPlanAndACure() {
        Draft draft = Inputs.of(new SharingCases(4, SharingCases.Feature.DEPOT_SHOP)
                        .parts(12, 12)
                        .bases(2, 2)
                        .loads(0.95, 0.95)
                        .next())
                .adjusted(List.of(Adjustment.set(Field.RATE_SPREAD, 0.4), Adjustment.set(Field.MIN_FILL_RATE, 0.95)))
                .draft();

        Result result = Fixtures.solve(draft);

        assertThat(result.plans()).isEmpty();
        Caution.SharedOverload shop = result.overloads().get(0);
        assertThat(solve(draft.toScenario().map(item -> item.withChannels(shop.shop(), shop.channelsNeeded())))
                        .plans())
                .hasSize(12);
    }

    @Test
    void theChannelsChosenAreTheCheapestAndArePaidForOnce() {
        Scenario heavy = Inputs.of(Sample.SHARED_SHOPS
                        .read()
                        .change(
                                Place.of(HEAVY),
                                shop -> shop.with(Field.CHANNEL_COST, 9_000).with(Field.CHANNELS, 1)))
                .only(List.of("TM-410"))
                .toScenario();
        Scenario all = new Scenario(heavy.info(), heavy.all());

        Result sized = Planner.solve(all, new SolverOptions(Method.EXACT, true), Progress.NONE);

        double least = IntStream.rangeClosed(3, 9)
                .mapToDouble(channels -> 9_000 * channels
                        + solve(all.map(item -> item.withChannels(HEAVY, channels)))
                                .totalCost())
                .min()
                .orElseThrow();
        Fixtures.assertExact(sized.totalCost(), least, "cost");
        Fixtures.assertExact(
                sized.plans().stream().mapToDouble(Plan::channelCost).sum(),
                9_000 * sized.shops().get(0).channels(),
                "channels");
    }

    /** At today's four benches the shop is 98.5% full, so the part's proof would take all the work that it is given. */
    @Test
    void aHardProofDoesNotCostATrialOfBenchesItsPlan() {
        Result sized = Planner.solve(
                Fixtures.scenario("optimize/shops/busy-shop.imes"),
                new SolverOptions(Method.EXACT, true),
                Progress.NONE);

        // A fifth bench costs 100,000, and the spares about 2,400.
        assertThat(sized.shops().get(0).channels()).isEqualTo(4);
        assertThat(sized.totalCost()).isBetween(400_000.0, 403_000.0);
        assertThat(sized.items().get(0).cautions(Caution.Unproven.class)).isEmpty();
    }

    @Test
    void theCheckShowsThatMetricsPlanFailsInTheSharedShop() {
        MethodCheck check = MethodCheck.of(trains(), List.of(Method.METRIC, Method.KIM, Method.EXACT), Progress.NONE);

        assertThat(Totals.of(check.entries().get(0).claimed()).missedTargets()).isZero();
        assertThat(Totals.of(check.entries().get(0).delivered()).missedTargets())
                .isGreaterThan(10);
        assertThat(check.entries().get(1).claimed().items())
                .allMatch(item -> item.cautions().equals(List.of(new Caution.SharingRefused(Method.KIM))));
        assertThat(Totals.of(check.entries().get(2).delivered()).missedTargets())
                .isZero();
    }
}
