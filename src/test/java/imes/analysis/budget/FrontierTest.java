package imes.analysis.budget;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Action;
import imes.analysis.Decisions;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Plan;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Renaming;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.Seeds;
import imes.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierTest {
    private static final Scenario FERRIES = Sample.BUDGET.read().toScenario();

    private static Frontier frontier(Scenario scenario, boolean fromOwned) {
        return Frontier.of(
                scenario,
                Method.EXACT,
                new Budget(Budget.Start.of(fromOwned, false), Budget.Ranking.AVAILABILITY),
                Progress.NONE);
    }

    @Test
    void aCurveOfAmpleSparesThatMayMoveStartsNoWorseThanTodaysStock() {
        Scenario ample = FERRIES.map(item -> Items.withSpares(item, 25, 25, 25));
        Frontier frontier = Frontier.of(
                ample,
                Method.EXACT,
                new Budget(Budget.Start.OWNED_MOVABLE, Budget.Ranking.AVAILABILITY),
                Progress.NONE);

        Frontier.Point start = frontier.points(0).get(0);

        Frontier.Point today = frontier.mark(Fixtures.evaluate(ample)).orElseThrow();
        assertThat(start.spend()).isZero();
        assertThat(start.expectedBackorders()).isLessThanOrEqualTo(today.expectedBackorders());
    }

    /** The fewest backorders for each number of units, over every allocation. */
    private static double[] fewestByUnits(Item item, int most) {
        double[] fewest = new double[most + 1];
        Arrays.fill(fewest, Double.POSITIVE_INFINITY);
        for (int stock = 0; stock <= (item.part().depot().holdsStock() ? most : 0); stock++) {
            BruteForce.plans(with(item, Field.DEPOT_SPARES, stock), most - stock)
                    .filter(plan -> plan.stock().total() <= most)
                    .forEach(plan -> fewest[plan.stock().total()] =
                            Math.min(fewest[plan.stock().total()], plan.expectedBackorders()));
        }
        return fewest;
    }

    @Seeds
    void comesWithinTwoPercentOfEnumeration(int seed) {
        Scenario scenario = new Cases(seed)
                .fleets(2, 8)
                .depotLoads(0.3, seed % 4 == 0 ? 1.5 : 0.98)
                .catalogue(3, seed % 2 + 2)
                .map(item -> with(
                        item, Field.UNIT_PRICE, 100 + item.part().unitPrice().orElseThrow() / 5))
                .map(item -> seed % 3 == 0 && Items.bases(item).size() == 2
                        ? with(item, Field.DEPOT_HOLDING_COST, 1)
                        : item);
        int most = 20;
        List<double[]> fewest =
                scenario.items().stream().map(item -> fewestByUnits(item, most)).toList();
        Frontier frontier = frontier(scenario, false);

        for (double budget = 0; budget <= 120 * most; budget += 170) {
            double money = budget;
            double best = BruteForce.points(most, most, most)
                    .filter(units -> IntStream.range(0, 3)
                                    .mapToDouble(i -> units[i]
                                            * scenario.items()
                                                    .get(i)
                                                    .part()
                                                    .unitPrice()
                                                    .orElseThrow())
                                    .sum()
                            <= money)
                    .mapToDouble(units -> IntStream.range(0, 3)
                            .mapToDouble(i -> fewest.get(i)[units[i]])
                            .sum())
                    .min()
                    .orElseThrow();
            Frontier.Point chosen = frontier.forBudget(budget).point();
            assertThat(chosen.spend()).isLessThanOrEqualTo(budget);
            assertThat(chosen.expectedBackorders()).isBetween(best * (1 - 1e-9), best * 1.02);
        }
    }

    @Test
    void theCurveRisesFromNoStockAndItsPointsAreTrue() {
        Frontier frontier = frontier(FERRIES, false);

        List<Frontier.Point> points = frontier.points(0);

        assertThat(points.get(0).spend()).isZero();
        assertThat(points).extracting(Frontier.Point::spend).isSorted().doesNotHaveDuplicates();
        assertThat(points).extracting(point -> -point.expectedBackorders()).isSorted();
        assertThat(points.get(points.size() - 1).availability()).isGreaterThanOrEqualTo(0.999);
        Frontier.Point middle = points.get(points.size() / 2);
        assertThat(frontier.forBudget(middle.spend()).point().availability())
                .isCloseTo(middle.availability(), within(1e-7));
    }

    @Test
    void fleetAvailabilityIsTheProductOverItemsWeightedBySystems() {
        Allocation allocation = frontier(FERRIES, false).forBudget(900_000);

        double[] ships = {8, 5, 3};
        double expected = 0;
        for (int base = 0; base < 3; base++) {
            double share = 1;
            for (Plan plan : allocation.plan().plans()) {
                double backorders =
                        LogSpaceModel.measure(Items.stocked(plan)).get(base).expectedBackorders();
                share *= Math.pow(
                        1
                                - backorders
                                        / Items.bases(Items.stocked(plan))
                                                .get(base)
                                                .operating(),
                        Items.stocked(plan).part().perSystem());
            }
            expected += share * ships[base] / 16;
        }
        assertExact(allocation.point().availability(), expected, "availability");
        assertExact(
                allocation.purchases().stream()
                        .mapToDouble(Allocation.Purchase::price)
                        .sum(),
                allocation.point().spend(),
                "spend");
        assertThat(allocation.purchases())
                .extracting(purchase -> -purchase.backordersRemoved() / purchase.price())
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.9, 0.99, 0.999999})
    void anAvailabilityIsReachedWithNoMoneyToSpare(double wanted) {
        Frontier frontier = frontier(FERRIES, false);

        Frontier.Point point = frontier.forAvailability(wanted).point();

        assertThat(point.availability()).isGreaterThanOrEqualTo(wanted);
        assertThat(frontier.forBudget(point.spend() - 900).point().availability())
                .isLessThan(wanted);
    }

    @Test
    void newMoneyOnlyAddsToWhatIsOwned() {
        Allocation allocation = frontier(FERRIES, true).forBudget(50_000);

        assertThat(allocation.point().spend()).isBetween(49_100.0, 50_000.0);
        assertThat(allocation.plan().items().stream().flatMap(SiteResult::bases))
                .allMatch(site -> site.change() >= 0);
    }

    @Test
    void aClosedBasesSparesAreMovedBeforeAnyIsBought() {
        Draft fleet = Sample.REGIONAL_AIRLINE.read();
        Draft closed = Renaming.withoutBase(fleet, fleet.tables().baseNames().get(0));

        Allocation bought = frontier(closed.toScenario(), true).forBudget(500_000);
        Action.Sum adopted = Totals.of(Fixtures.solve(Decisions.adopt(closed, bought.plan())))
                .actions();

        assertThat(adopted.toMove()).isPositive();
        assertThat(adopted.purchase()).isEqualTo(bought.point().spend()).isBetween(490_000.0, 500_000.0);
        assertThat(bought.purchases().stream()
                        .mapToDouble(Allocation.Purchase::price)
                        .sum())
                .isEqualTo(adopted.purchase());
        assertThat(Totals.of(bought.plan()).actions()).isEqualTo(adopted);
    }

    @Test
    void todaysMoneyCouldBuyMore() {
        BudgetCurve curve = BudgetCurve.around(
                Planner.solve(FERRIES, SolverOptions.EXACT, Progress.NONE), Budget.AFRESH, Progress.NONE);

        Frontier.Point today = curve.today().orElseThrow();
        assertThat(today.spend()).isEqualTo(6 * (260_000 + 90_000 + 24_000 + 4_200 + 900));
        assertThat(curve.frontier().forBudget(today.spend()).point().availability())
                .isGreaterThan(today.availability() + 0.05);
        assertThat(curve.leastCost().orElseThrow().spend()).isLessThanOrEqualTo(curve.mostSpend());
    }

    @Test
    void endsWhereAShopCannotKeepUp() {
        Scenario choked =
                Fixtures.scenarioOf(with(with(Fixtures.table1(), Field.UNIT_PRICE, 1), Field.DEPOT_CHANNELS, 1));

        assertThat(frontier(choked, false).forAvailability(0.9).point().availability())
                .isBetween(0.5, 0.7);
    }

    @Test
    void asksForMissingPrices() {
        assertThatThrownBy(() -> frontier(Fixtures.scenarioOf(Fixtures.table1()), false))
                .hasMessageContaining("part \"Engine\", unitPrice");
    }

    @Test
    void aBudgetIsSpentAgainstUncertainRates() {
        Scenario scenario = Fixtures.scenario("reference/fleet/uncertain.imes");

        Allocation chosen = Frontier.of(scenario, Method.EXACT, Budget.AFRESH, Progress.NONE)
                .forBudget(600_000);
        Allocation blind = Frontier.of(
                        scenario.map(item -> Items.withCertainRates(item, 1)),
                        Method.EXACT,
                        Budget.AFRESH,
                        Progress.NONE)
                .forBudget(600_000);

        double delivered = IntStream.range(0, scenario.items().size())
                .mapToDouble(i -> Planner.evaluate(
                                Items.withSpares(
                                        scenario.items().get(i),
                                        Items.spares(Items.stocked(
                                                blind.plan().plans().get(i)))),
                                SolverOptions.EXACT)
                        .plan()
                        .orElseThrow()
                        .expectedBackorders())
                .sum();
        assertThat(chosen.point().expectedBackorders())
                .isGreaterThan(blind.point().expectedBackorders())
                .isLessThanOrEqualTo(delivered);
    }
}
