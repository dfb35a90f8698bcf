package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Seeds;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActionTest {

    private static Result airline(Adjustment... changes) {
        return Planner.solve(
                Inputs.of(Fixtures.flatAirline()).adjusted(List.of(changes)).toScenario(),
                SolverOptions.EXACT,
                Progress.NONE);
    }

    @Test
    void sparesMoveBeforeAnyAreBought() {
        assertThat(Action.Sum.of(Action.of(airline()))).isEqualTo(new Action.Sum(7, 51, 7, 1_934_600));
    }

    @Test
    void sparesMoveToTheDepotToo() {
        ItemResult part = airline(Adjustment.set(Field.DEPOT_HOLDING_COST, 19_550)).items().stream()
                .filter(item -> item.item().name().equals("73-6604"))
                .findFirst()
                .orElseThrow();

        assertThat(part.item().owned().total()).isEqualTo(16);
        assertThat(Action.Sum.of(Action.of(part)).toBuy()).isEqualTo(2);
        assertThat(Action.of(part))
                .anyMatch(action -> action.kind() == Action.Kind.MOVE
                        && action.to().orElseThrow().isDepot());
    }

    @Test
    void sparesStayUnderTheirHubWhileASiteThereNeedsThem() {
        Draft draft = Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'holdingCost': 1, 'shortageCost': 10},
                 'fleets': [{'base': 'Far', 'systems': 4}, {'base': 'A', 'systems': 4}, {'base': 'B', 'systems': 4}],
                 'bases': [{'name': 'Far'}, {'name': 'Hub'}, {'name': 'A', 'supplier': 'Hub'}, {'name': 'B', 'supplier': 'Hub'}],
                 'items': [{'name': 'P', 'failureRate': 1, 'depot': {'turnaround': 0.1}, 'bases': [
                   {'name': 'Far', 'fixedSpares': 5}, {'name': 'Hub', 'fixedSpares': 1},
                   {'name': 'A', 'spares': 4, 'fixedSpares': 0}, {'name': 'B', 'fixedSpares': 2}]}]}""");

        assertThat(Action.of(Fixtures.solve(draft)))
                .extracting(Action::kind, action -> action.to().orElseThrow().name(), Action::quantity)
                .containsExactly(
                        tuple(Action.Kind.MOVE, "B", 2),
                        tuple(Action.Kind.MOVE, "Hub", 1),
                        tuple(Action.Kind.MOVE, "Far", 1),
                        tuple(Action.Kind.BUY, "Far", 4));
    }

    @Seeds
    void theActionsTurnTheStockOwnedIntoThePlanWithNothingBothBoughtAndReleased(int seed) {
        Item item = new Cases(seed).sparesUpTo(14).item(5);
        ItemResult result = Planner.solve(item, SolverOptions.EXACT);
        int[] stock = Items.spares(item);

        for (Action action : Action.of(result)) {
            action.from().ifPresent(site -> stock[site.index()] -= action.quantity());
            action.to().ifPresent(site -> stock[site.index()] += action.quantity());
        }

        Action.Sum sum = Action.Sum.of(Action.of(result));
        assertThat(stock).isEqualTo(Items.spares(Items.stocked(result.plan().orElseThrow())));
        assertThat(sum.toBuy() * sum.toRelease()).isZero();
    }

    @Test
    void stockAtABaseThatNoLongerRunsTheItemIsMovedOrReleased() {
        Draft draft = Fixtures.draft("""
{'formatVersion': 2, 'defaults': {'minFillRate': 0.9},
 'fleets': [{'base': 'Open', 'systems': 10}, {'base': 'Closed', 'systems': 0}],
 'items': [{'name': 'Pump', 'failureRate': 1, 'depot': {'turnaround': 0.1}, 'bases': [{'name': 'Closed', 'spares': 5}]}]}
""");

        assertThat(Action.of(Fixtures.solve(draft)))
                .extracting(Action::kind, Action::quantity)
                .containsExactly(tuple(Action.Kind.MOVE, 3), tuple(Action.Kind.RELEASE, 2));
    }
}
