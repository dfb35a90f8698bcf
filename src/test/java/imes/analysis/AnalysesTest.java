package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.ScenarioInfo;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.presentation.ComparisonTables;
import imes.presentation.Explanation;
import imes.presentation.MethodCheckTables;
import imes.presentation.SweepTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.LogSpaceModel;
import imes.text.Numbers;
import imes.wording.Units;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnalysesTest {
    private static final Units UNITS = Units.of(ScenarioInfo.BLANK, CostBasis.RUNNING_COST);

    private static Result solve(Item... items) {
        return Planner.solve(Fixtures.scenarioOf(items), SolverOptions.EXACT, Progress.NONE);
    }

    private static double cost(Item item, int... spares) {
        return new Plan(item.withSpares(spares), LogSpaceModel.measure(item.withSpares(spares))).cost();
    }

    private static List<String> shown(Table table, String key) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.column(key).at(row).show())
                .toList();
    }

    @Test
    void aBasesCurveHoldsItsOwnCostAndItsEffectOnTheOthers() {
        CostCurve curve = CostCurve.of(solve(table1()).items().get(0), 0);

        assertThat(curve.best().spares()).isEqualTo(8);
        assertThat(curve.highestInfeasible()).hasValue(7);
        assertThat(curve.today().orElseThrow().spares()).isZero();
        assertThat(curve.points())
                .hasSizeGreaterThan(12)
                .allSatisfy(point -> assertExact(
                        point.cost() - curve.best().cost() + point.elsewhere(),
                        cost(table1(), point.spares(), 7) - cost(table1(), 8, 7),
                        "change"));
    }

    @Test
    void noFeasiblePointOfTheCombinedCurveOrTheHeatMapBeatsThePlan() {
        Result result = solve(Fixtures.firstItem(Sample.CONGESTED_DEPOT));

        CostCurve curve = CombinedCurve.of(result, SolverOptions.EXACT, Progress.NONE);
        HeatMap map = HeatMap.of(result.items().get(0), 0, 3, Progress.NONE);

        assertThat(curve.points())
                .extracting(CostCurve.Point::spares)
                .isSorted()
                .doesNotHaveDuplicates();
        assertExact(
                curve.points().stream()
                        .filter(CostCurve.Point::feasible)
                        .mapToDouble(CostCurve.Point::cost)
                        .min()
                        .orElseThrow(),
                result.totalCost(),
                "curve");
        assertThat(map.cells().stream()
                        .filter(HeatMap.Cell::feasible)
                        .min(Comparator.comparingDouble(HeatMap.Cell::cost)))
                .hasValue(map.best());
        assertThat(map.cells())
                .anyMatch(cell -> !cell.feasible() && cell.cost() < map.best().cost());
    }

    @Test
    void theFillRateSweepPricesEachStepAndSaysWhereTheTargetBinds() {
        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, Steps.between(0.6, 0.95, 0.05)),
                Progress.NONE);

        Table table = new SweepTables(sweep, UNITS).table(true);
        assertThat(shown(table, "Base 1 spares")).containsExactly("6", "6", "6", "6", "6", "7", "7", "8");
        assertThat(shown(table, "Base 2 spares")).containsExactly("4", "4", "5", "5", "5", "6", "6", "7");
        assertThat(shown(table, "note").subList(0, 3)).containsExactly("does not bind", "does not bind", "binds");
        assertExact(
                ((Value.Amount) table.column("step").at(7)).number(),
                cost(table1(), 8, 7) - cost(table1(), 7, 6),
                "step");
    }

    @Test
    void anUnreachablePointDoesNotEndASweep() {
        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.DEPOT_CHANNELS, Optional.empty(), false, Steps.between(1, 3, 1)),
                Progress.NONE);

        assertThat(sweep.points())
                .extracting(point -> point.totals().isPresent())
                .containsExactly(false, true, true);
        assertThat(shown(new SweepTables(sweep, UNITS).table(false), "note").get(0))
                .isEqualTo("Target unreachable");
    }

    @Test
    void stepsAreDecimalAndLimited() {
        assertThat(Steps.between(0.3, 0.1, 0.1)).containsExactly(0.3, 0.2, 0.1);
        assertThatThrownBy(() -> Steps.between(0, 1, 1e-9)).hasMessageContaining("the limit is 1000");
        assertThatThrownBy(() -> Steps.between(0, 1, 0)).hasMessageContaining("must not be 0");
    }

    @Test
    void aTornadoRanksInputsByTheirEffect() {
        Tornado tornado = Tornado.of(
                WhatIf.from(Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, true),
                Measure.COST,
                0.2,
                Progress.NONE);

        Tornado.Bar first = tornado.bars().get(0);
        assertThat(first.field()).isEqualTo(Field.HOLDING_COST);
        assertExact(first.raised() - tornado.baseline(), 0.2 * (8 * 29 + 7 * 33), "holding");
        assertThat(tornado.bars())
                .extracting(Tornado.Bar::field)
                .contains(Field.DEPOT_CHANNELS)
                .doesNotContain(Field.MIN_FILL_RATE, Field.CHANNEL_COST);
    }

    @Test
    void aTriedLevelShowsItsEffectOnTheOtherBases() {
        Comparison tried = Comparison.withLevel(
                Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, "Base 1", 3, Progress.NONE);

        assertExact(tried.after().totalCost(), cost(table1(), 3, 7), "cost");
        assertThat(shown(new ComparisonTables(tried).results(), "site")).containsExactly("Base 1", "Base 2");
        assertThat(tried.pairs().get(1).after(Site::fillRate))
                .isGreaterThan(tried.pairs().get(1).before(Site::fillRate));
        assertThat(new ComparisonTables(tried).summary()).contains("Spares: 15 → 10 (-5)", "Missed targets: 0 → 1");
    }

    @Test
    void aComparisonListsOnlyWhatDiffersWhateverTheTimeUnit() {
        Draft other = Sample.KIM_TABLE_1
                .read()
                .change(Place.item("Engine"), values -> values.with(Field.DEPOT_CHANNELS, 2))
                .withInfo(new ScenarioInfo("", "", "", CalendarUnit.DAY));

        Comparison comparison =
                Comparison.with("Other", Inputs.of(other), solve(table1()), SolverOptions.EXACT, Progress.NONE);

        assertThat(shown(new ComparisonTables(comparison).inputs(), "input")).containsExactly("Depot channels");
        assertExact(
                comparison.before().totalCost(),
                solve(with(table1(), Field.DEPOT_CHANNELS, 2)).totalCost(),
                "cost");
    }

    @Test
    void theCheckMarksWhatAMethodReallyMisses() {
        Table table = new MethodCheckTables(
                        MethodCheck.of(
                                Sample.CONGESTED_DEPOT.read().toScenario(),
                                List.of(Method.EXACT, Method.METRIC),
                                Progress.NONE),
                        UNITS)
                .table();

        assertThat(shown(table, "verdict")).containsExactly("meets targets", "misses 5 targets");
    }

    @Test
    void oneMoreChannelAndPoolingAreValuedByPlanningAgain() {
        Item item = Fixtures.firstItem(Sample.DEPOT_STOCK);

        ShopValues values = ShopValues.of(solve(item, table1()), SolverOptions.EXACT, Progress.NONE);

        assertExact(
                values.channels().get(0).saving(),
                solve(item).totalCost()
                        - solve(with(item, Field.DEPOT_CHANNELS, 9)).totalCost(),
                "saving");
        assertThat(values.channels()).hasSize(4);
        assertThat(values.pooling()).singleElement().satisfies(pooling -> {
            assertThat(pooling.unpooled().stocked().depot().spares()).isZero();
            assertThat(pooling.saving()).isGreaterThan(0.05 * pooling.unpooled().cost());
        });
    }

    @Test
    void aLevelExplainsItself() {
        assertThat(Explanation.of(solve(table1()).items().get(0), 0, UNITS))
                .contains(
                        "Base 1 needs 8 spares to meet its 95% target",
                        "90.5% and save " + Numbers.money(cost(table1(), 8, 7) - cost(table1(), 7, 7)),
                        "its own, at 39% load");
        assertThat(Explanation.of(
                        solve(with(table1(), Field.MIN_FILL_RATE, 0)).items().get(0), 1, UNITS))
                .contains("4 spares because that costs least", "the depot");
    }
}
