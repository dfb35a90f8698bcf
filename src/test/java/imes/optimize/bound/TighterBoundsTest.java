package imes.optimize.bound;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Problem;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Status;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TighterBoundsTest {
    private static final SolverOptions SIZING = new SolverOptions(SolverOptions.EXACT.method(), true);

    private static Item busy(int bases) {
        return new Cases(1).depotLoads(0.98, 0.98).targets(0).item(bases);
    }

    @Test
    void anUnprovenPlanKeepsItsStockAndGetsATighterBound() {
        ItemResult searched = Planner.solve(busy(20), SolverOptions.EXACT.toCompare());
        ItemResult shown = Planner.solve(busy(20), SolverOptions.EXACT);
        double cost = searched.plan().orElseThrow().cost();
        double bound = shown.lowerBound().orElseThrow();
        assertThat(searched.lowerBound().orElseThrow()).isLessThan(0.97 * cost);
        assertThat(bound).isBetween(0.98 * cost, cost);
        assertThat(shown.stock()).isEqualTo(searched.stock());
        assertThat(shown.status()).isEqualTo(Status.FEASIBLE);
        assertThat(shown.cautions(Caution.Unproven.class)).containsExactly(new Caution.Unproven(cost, bound));
    }

    @Test
    void largeFleetsGetEnoughWork() {
        Item item =
                new Cases(1).fleets(100, 300).depotLoads(0.99, 0.99).targets(0).item(20);
        ItemResult shown = Planner.solve(item, SolverOptions.EXACT);
        double cost = shown.plan().orElseThrow().cost();
        assertThat(shown.lowerBound().orElseThrow()).isBetween(0.97 * cost, cost);
    }

    static Stream<Item> partsThatOverloadTheDepot() {
        return Stream.of(
                Fixtures.with(busy(20), Field.RATE_SPREAD, 1.2),
                new Cases(1).depotLoads(1.05, 1.05).targets(0).item(20),
                new Cases(1).depotLoads(1.4, 1.4).targets(0).item(20));
    }

    @ParameterizedTest
    @MethodSource("partsThatOverloadTheDepot")
    void aPlanIsNearItsBoundWhereTheDepotIsOrMayBeOverloaded(Item item) {
        ItemResult shown = Planner.solve(item, SolverOptions.EXACT);
        double cost = shown.plan().orElseThrow().cost();
        assertThat(shown.status()).isEqualTo(Status.FEASIBLE);
        assertThat(shown.lowerBound().orElseThrow()).isBetween(0.98 * cost, cost);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aSearchThatIsCutShortIsBoundedBelowTheProvenCost(int seed) {
        Item item = new Cases(seed).depotLoads(0.95, 0.99).targets(0, 0, 0.5).item(6);
        ItemResult proven = Planner.solve(item, SolverOptions.EXACT);
        assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
        double best = proven.plan().orElseThrow().cost();
        ItemResult cut = Planner.solve(new Problem(List.of(item)), SolverOptions.EXACT, WorkLimit.of(1), Progress.NONE)
                .get(0);
        assertThat(cut.status()).isEqualTo(Status.FEASIBLE);
        assertThat(cut.lowerBound().orElseThrow()).isBetween(0.98 * best, best * (1 + 1e-10));
    }

    static Stream<Task> tasksWithOtherChoicesOrModels() {
        return Stream.of(
                Task.of(
                        Fixtures.with(Fixtures.with(busy(3), Field.RATE_SPREAD, 1.2), Field.VARIANCE_RATIO, 2),
                        SolverOptions.EXACT),
                Task.of(Fixtures.with(busy(3), Field.VARIANCE_RATIO, 2), SolverOptions.EXACT),
                Task.of(Fixtures.with(busy(3), Field.DEPOT_HOLDING_COST, 10), SolverOptions.EXACT),
                Task.of(
                        busy(3).with(busy(3).objective().withClassTarget(Optional.of(new ClassTarget("A", 0.5, 1)))),
                        SolverOptions.EXACT),
                Task.of(Fixtures.with(busy(3), Field.CHANNEL_COST, 10), SIZING),
                Task.of(Fixtures.with(busy(3), Field.DEPOT_CHANNEL_COST, 10), SIZING));
    }

    @ParameterizedTest
    @MethodSource("tasksWithOtherChoicesOrModels")
    void itLeavesABoundAloneWhereItsArgumentDoesNotHold(Task task) {
        ItemResult unproven = unproven(task);
        assertThat(tightened(task, unproven)).isSameAs(unproven);
    }

    @Test
    void itRaisesTheSameBoundOfAPlainPart() {
        Task task = Task.of(busy(3), SolverOptions.EXACT);
        assertThat(tightened(task, unproven(task)).lowerBound().orElseThrow()).isGreaterThan(1);
    }

    /** As a search that stopped at once would leave it. */
    private static ItemResult unproven(Task task) {
        ItemResult result = task.result(Status.FEASIBLE, task.plan(task.model(), task.stock()));
        return result.withLowerBound(1)
                .withCautions(
                        List.of(new Caution.Unproven(result.plan().orElseThrow().cost(), 1)));
    }

    private static ItemResult tightened(Task task, ItemResult result) {
        return new TighterBounds((tasks, limit, progress) -> List.of(result))
                .solve(List.of(task), WorkLimit.forParts(1), Progress.NONE)
                .get(0);
    }
}
