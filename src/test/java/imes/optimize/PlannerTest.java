package imes.optimize;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.CalendarUnit;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.NamedRow;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Seeds;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    private static ItemResult solve(Item item) {
        return Planner.solve(item, SolverOptions.EXACT);
    }

    private static int[] spares(Item item) {
        return Items.spares(Items.stocked(solve(item).plan().orElseThrow()));
    }

    @Seeds
    void findsWhatBruteForceFinds(int seed) {
        Item item = new Cases(seed)
                .fleets(2, 7)
                .depotLoads(0.6, seed % 4 == 0 ? 1.6 : 0.98)
                .targets(seed % 4 == 0 ? new double[] {0, 0.1} : new double[] {0, 0.5, 0.7})
                .item(3);

        ItemResult result = solve(item);

        Plan expected = BruteForce.cheapest(BruteForce.plans(item, 20)).orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Items.spares(Items.stocked(result.plan().orElseThrow())))
                .isEqualTo(Items.spares(Items.stocked(expected)));
    }

    @Seeds
    void identicalBasesStillGetTheOptimum(int seed) {
        Item one = new Cases(seed)
                .fleets(2, 6)
                .depotLoads(0.2, 0.32)
                .targets(0, 0.5)
                .item(1);
        NamedRow base = Flattening.of(one).bases().get(0);
        Item item = new ItemEdit(Flattening.of(one).withBases(List.of(base, base.withName("B"), base.withName("C"))))
                .toItem();

        assertExact(
                solve(item).plan().orElseThrow().cost(),
                BruteForce.cheapest(BruteForce.plans(item, 16)).orElseThrow().cost(),
                "cost");
    }

    @Seeds
    void theOrderOfBasesDoesNotMatter(int seed) {
        Item item = new Cases(seed).depotLoads(0.5, 0.92).item(6);
        List<PointView> shuffled = new ArrayList<>(Items.bases(item));
        Collections.shuffle(shuffled, new Random(seed));

        assertThat(Items.bases(solve(Items.withPoints(item, shuffled, Items.depot(item)))
                        .stocked()))
                .containsExactlyInAnyOrderElementsOf(
                        Items.bases(Items.stocked(solve(item).plan().orElseThrow())));
    }

    @Seeds
    void theTimeUnitDoesNotMatter(int seed) {
        Item item = new Cases(seed).item(5);
        CalendarUnit unit = CalendarUnit.values()[seed % 4];

        Plan converted = solve(ItemEdit.of(item).in(unit)).plan().orElseThrow();

        Plan plan = solve(item).plan().orElseThrow();
        assertThat(Items.spares(Items.stocked(converted))).isEqualTo(Items.spares(Items.stocked(plan)));
        assertExact(converted.cost() * CalendarUnit.YEAR.in(unit), plan.cost(), "cost");
    }

    @Test
    void theNumberOfThreadsDoesNotMatter() {
        Scenario scenario = new Cases(1).catalogue(60, 20);

        Result alone = Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE, new Parallel(1));

        assertThat(Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE, new Parallel(7)))
                .isEqualTo(alone);
        assertThat(alone.count(Status.OPTIMAL)).isEqualTo(60);
    }

    @Test
    void cancellingStopsTheOtherItems() {
        Thread caller = Thread.currentThread();
        AtomicInteger reports = new AtomicInteger();
        Scenario scenario = new Cases(1).catalogue(500, 4);

        assertThatThrownBy(() -> Planner.solve(
                        scenario,
                        SolverOptions.EXACT,
                        share -> {
                            if (reports.incrementAndGet() == 3) {
                                caller.interrupt();
                            }
                        },
                        new Parallel(1)))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(reports).hasValue(3);
    }

    @Test
    void cancellingStopsWithinAnItem() {
        Item item = table1();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> solve(item)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aSpentBudgetGivesAFeasiblePlanAndATrueBound() {
        Item item = new Cases(2).depotLoads(0.97, 0.97).targets(0).item(8);
        double optimum = costAfresh(solve(item));

        ItemResult result = Planner.solve(
                        new Problem(List.of(item)), SolverOptions.EXACT, WorkLimit.of(20_000), Progress.NONE)
                .get(0);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(optimum).isBetween(result.lowerBound().orElseThrow(), costAfresh(result));
        assertThat(Warnings.of(result)).anyMatch(warning -> warning.contains("before it could prove"));
    }

    /** Two searches may give one stock costs that differ in the last digit, and two evaluations do not. */
    private static double costAfresh(ItemResult result) {
        return Planner.evaluate(result.item().with(result.stock()), SolverOptions.EXACT)
                .plan()
                .orElseThrow()
                .cost();
    }

    @Test
    void freeSparesGetAFiniteAnswerAndAWarning() {
        ItemResult result = solve(with(table1(), Field.HOLDING_COST, 0));

        Plan plan = result.plan().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.expectedBackorders()).isBetween(1e-8, 1e-5);
        assertThat(plan.holdingCost()).isZero();
        assertThat(result.lowerBound()).hasValue(0);
        assertThat(Warnings.of(result)).anyMatch(warning -> warning.contains("cost nothing to hold at Base 1"));
    }

    @Test
    void withNoShortageCostOnlyTheTargetCounts() {
        Item item = with(table1(), Field.SHORTAGE_COST, 0);

        assertThat(spares(item)).containsExactly(8, 7);
        assertThat(spares(with(item, Field.HOLDING_COST, 0))).containsExactly(8, 7);
        assertThat(spares(with(item, Field.MIN_FILL_RATE, 0))).containsExactly(0, 0);
    }

    @Test
    void aPartThatNeverFailsNeedsASpareOnlyForItsTarget() {
        Item item = with(table1(), Field.FAILURE_RATE, 0);

        assertThat(spares(item)).containsExactly(1, 1);
        assertThat(Warnings.of(solve(item))).anyMatch(warning -> warning.startsWith("Nothing fails at Base 1"));
        assertThat(spares(with(item, Field.MIN_FILL_RATE, 0))).containsExactly(0, 0);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aTargetJustBelowOneIsMet(Method method) {
        Plan plan = Planner.solve(with(table1(), Field.MIN_FILL_RATE, 1 - 1e-12), SolverOptions.of(method))
                .plan()
                .orElseThrow();

        assertThat(plan.missedTargets()).isZero();
        assertThat(plan.spares(0)).isBetween(20, 45);
    }

    @Seeds
    void findsWhatBruteForceFindsUnderScrap(int seed) {
        Item item = Fixtures.scrapping(new Cases(seed).fleets(2, 6).item(2), 0.2 * (1 + seed % 5), 0.3);

        ItemResult result = solve(item);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertExact(
                result.plan().orElseThrow().cost(),
                BruteForce.cheapest(BruteForce.plans(item, 25)).orElseThrow().cost(),
                "cost");
    }

    @Test
    void replacementsAreReportedAndLeftOutOfTheCost() {
        Item item = Fixtures.scrapping(new Cases(1).item(1), 0.25, 0.3);
        PointView base = Items.bases(item).get(0);

        Plan plan = solve(item).plan().orElseThrow();

        double running = base.operating() - plan.expectedBackorders();
        assertExact(
                plan.replacementSpend(),
                0.25 * base.failureRate() * running * item.part().unitPrice().orElseThrow(),
                "spend");
        assertExact(
                plan.cost(),
                base.holdingCost() * plan.spares(0) + base.shortageCost() * plan.expectedBackorders(),
                "cost");
    }

    @ParameterizedTest
    @EnumSource(names = {"KIM", "METRIC", "VARI_METRIC"})
    void everyApproximationNearsTheExactValuesUnderScrapInALargeFleet(Method method) {
        Item item = ItemEdit.of(Fixtures.scrapping(new Cases(1).item(2), 0.3, 0.4))
                .with(Field.BASE_REPAIR_SHARE, 0.4)
                .with(Field.TIME_TO_DEPOT, 0.02)
                .with(Field.OPERATING, 20_000)
                .with(Field.FAILURE_RATE, 5e-4)
                .with(Field.CHANNELS, 60)
                .with(Field.DEPOT_CHANNELS, 60)
                .with(Field.SPARES, 4)
                .toItem();

        List<ServiceLevel> exact =
                Planner.evaluate(item, SolverOptions.EXACT).plan().orElseThrow().service();

        assertThat(Planner.evaluate(item, SolverOptions.of(method))
                        .plan()
                        .orElseThrow()
                        .service())
                .zipSatisfy(
                        exact,
                        (seen, wanted) -> assertThat(seen.expectedBackorders())
                                .isCloseTo(wanted.expectedBackorders(), withinPercentage(0.1)));
    }

    @Test
    void aPartWithNoCostsAmongCostedOnesGetsTheFewestSparesThatMeetItsTargets() {
        Result result = Fixtures.solve(Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'failureRate': 2},
                 'items': [
                  {'name': 'Costed', 'holdingCost': 5, 'depot': {'repairRate': 20, 'channels': 2},
                   'bases': [{'name': 'A', 'operating': 6}]},
                  {'name': 'Bare', 'depot': {'repairRate': 20, 'channels': 2},
                   'bases': [{'name': 'A', 'operating': 6}, {'name': 'B', 'operating': 4}]}]}"""));
        Plan bare = result.plans().get(1);

        assertThat(bare.stock().total())
                .isEqualTo(BruteForce.plans(Items.stocked(bare), 8)
                        .filter(plan -> plan.missedTargets() == 0)
                        .mapToInt(plan -> plan.stock().total())
                        .min()
                        .orElseThrow());
        assertThat(bare.missedTargets()).isZero();
        assertThat(result.totalCost()).isEqualTo(5.0 * result.plans().get(0).spares(0));
        assertThat(result.items().get(1).cautions()).contains(Caution.General.NO_HOLDING_COST);
    }
}
