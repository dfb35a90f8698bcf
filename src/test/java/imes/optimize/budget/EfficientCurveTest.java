package imes.optimize.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Bounds;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Scenario;
import imes.model.Stock;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Method;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves with depot stock at many bases, whose stocks are chosen by estimates. */
class EfficientCurveTest {
    private static final int BASES = 8;
    private static final double ENOUGH = 1e-3;

    private static Item part(Cases cases) {
        return Items.withDepotHolding(cases.item(BASES), 25);
    }

    private static SpendCurve curve(Item item, Budget budget, int stride, WorkLimit limit) {
        Task task = budget.applyTo(Task.of(item, SolverOptions.of(Method.EXACT)));
        return new EfficientCurve(task, budget, ENOUGH, stride, 1, limit);
    }

    private static SpendCurve curve(Item item) {
        return curve(item, Budget.AFRESH, 1, WorkLimit.forParts(1));
    }

    private static void assertMeasured(SpendCurve curve) {
        for (int index = 0; index < curve.size(); index++) {
            assertThat(curve.loss(index))
                    .isCloseTo(CurveTrial.loss(curve, curve.stocks(index).get(0)), withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(Budget.Ranking.class)
    void plansAreNearlyAsGoodAsThoseOfMeasuredCurvesForAFractionOfTheWork(Budget.Ranking ranking) {
        Scenario scenario = new Cases(1).catalogue(8, BASES).map(item -> Items.withDepotHolding(item, 25));
        CurveTrial trial = new CurveTrial(scenario, new Budget(Budget.Start.NOTHING, ranking));
        DoubleSummaryStatistics excess = trial.excessLosses(25).summaryStatistics();
        assertThat(excess.getAverage()).isLessThan(0.0005);
        assertThat(excess.getMax()).isLessThan(0.002);
        assertThat(trial.workShare()).isLessThan(0.25);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyPointHasTheFiguresOfItsStock(int stride) {
        Item item = part(new Cases(2));
        SpendCurve curve = curve(item, Budget.AFRESH, stride, WorkLimit.forParts(1));
        assertMeasured(curve);
        for (int index = 0; index < curve.size(); index++) {
            assertThat(curve.spend(index))
                    .isEqualTo(curve.stocks(index).get(0).total()
                            * item.part().unitPrice().orElseThrow());
        }
        assertThat(curve.loss(curve.size() - 1)).isLessThanOrEqualTo(ENOUGH);
        assertThat(curve.stocks(curve.size() - 1).get(0).level(BASES)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.95, 1.1})
    void aDeepCurveHasTheFiguresOfItsStocksAtAnyLoad(double load) {
        Task task =
                Budget.AFRESH.applyTo(Task.of(part(new Cases(7).depotLoads(load, load + 0.01)), SolverOptions.EXACT));
        assertMeasured(new EfficientCurve(task, Budget.AFRESH, 1e-6, 3, 1, WorkLimit.of(WorkLimit.ONE_PROOF / 10)));
    }

    @Test
    void polishingImprovesSomePointsAtABusyDepotForTheSameMoney() {
        SpendCurve curve = curve(part(new Cases(3).depotLoads(0.9, 0.95)));
        int improved = 0;
        for (int index = 0; index < curve.size(); index += 5) {
            Stock traced = curve.stocks(index).get(0);
            Stock polished = curve.polished(index).get(0);
            assertThat(polished.total()).isEqualTo(traced.total());
            if (!polished.equals(traced)) {
                assertThat(CurveTrial.loss(curve, polished)).isLessThan(curve.loss(index));
                improved++;
            }
        }
        assertThat(improved).isPositive();
    }

    /** The traced stock of 14 is all at the depot, and the best is six moves away. */
    @Test
    void polishingHasTheWorkToTakeSeveralSparesFromABusyDepot() {
        int[] systems = {10, 9, 6, 6, 9, 3, 9, 10, 10};
        String fleets = IntStream.range(0, systems.length)
                .mapToObj(i -> "{'base': 'B" + i + "', 'systems': " + systems[i] + ", 'hoursRun': 2000}")
                .collect(Collectors.joining(", "));
        Item item = Fixtures.draft("""
                        {'formatVersion': 2, 'fleets': [FLEETS],
                         'defaults': {'timeToDepot': '3 days', 'timeFromDepot': '3 days', 'holdingRate': 0.2},
                         'items': [{'name': 'P', 'unitPrice': 21000, 'mtbur': 3000,
                                    'depot': {'channels': 2, 'repairTime': 0.03542, 'holdsStock': true}}]}""".replace("FLEETS", fleets))
                .toScenario()
                .items()
                .get(0);
        Task task = Budget.AFRESH.applyTo(Task.of(item, SolverOptions.EXACT));
        SpendCurve curve = new EfficientCurve(task, Budget.AFRESH, 0.0018, 1, 1, WorkLimit.forParts(1));

        Stock polished = curve.polished(14).get(0);

        assertThat(polished.levels(systems.length + 1)).containsExactly(1, 1, 0, 0, 1, 0, 1, 1, 1, 8);
    }

    @Test
    void fixedLevelsAndSparesThatStayInPlaceAreKept() {
        Item stated = part(new Cases(4).sparesUpTo(3));
        Objective costs = stated.objective();
        Item item = stated.with(stated.owned().withLevel(BASES, 9))
                .with(costs.with(point -> costs.at(point).withLevels(point == 0 ? Bounds.fixed(7) : Bounds.ANY)));
        Budget inPlace = new Budget(Budget.Start.OWNED_IN_PLACE, Budget.Ranking.AVAILABILITY);
        SpendCurve curve = curve(item, inPlace, 1, WorkLimit.forParts(1));
        for (int index = 0; index < curve.size(); index++) {
            for (Stock stock :
                    List.of(curve.stocks(index).get(0), curve.polished(index).get(0))) {
                assertThat(stock.level(0)).isEqualTo(7);
                assertThat(IntStream.rangeClosed(1, BASES))
                        .allMatch(point -> stock.level(point) >= item.owned().level(point));
            }
        }
    }

    @Test
    void aStrideStartsFromAllTheSparesThatAreOwned() {
        Item item = Items.withSpares(part(new Cases(5)), 17, 0, 0, 0, 0, 0, 0, 0);
        Budget movable = new Budget(Budget.Start.OWNED_MOVABLE, Budget.Ranking.AVAILABILITY);
        SpendCurve curve = curve(item, movable, 5, WorkLimit.forParts(1));
        assertThat(curve.spend(0)).isZero();
        assertThat(curve.stocks(0).get(0).total()).isEqualTo(17);
        assertThat(curve.stocks(0).get(0).level(0)).isLessThan(17);
        assertMeasured(curve);
    }

    @Test
    void atTheLimitOfWorkTheCurveGoesOnRoughly() {
        Item item = part(new Cases(6));
        WorkLimit ample = WorkLimit.forParts(1);
        SpendCurve whole = curve(item, Budget.AFRESH, 1, ample);
        WorkLimit tight = WorkLimit.of(ample.spent());
        SpendCurve rough = curve(item, Budget.AFRESH, 1, tight);
        assertThat(ample.hasStoppedASearch()).isFalse();
        assertThat(tight.hasStoppedASearch()).isTrue();
        assertThat(rough.size()).isLessThan(whole.size());
        assertThat(rough.loss(rough.size() - 1)).isLessThanOrEqualTo(ENOUGH);
        assertMeasured(rough);
    }
}
