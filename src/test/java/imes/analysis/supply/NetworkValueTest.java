package imes.analysis.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.NetworkValueTables;
import imes.result.Result;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.wording.Units;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each saving is set against the plan for a file that states the alternative outright. */
class NetworkValueTest {
    private static final String BASES = """
            {'name': 'Hub', 'baseRepairShare': 0.5, 'turnaround': '5 days', 'timeToDepot': '8 days', 'timeFromDepot': '9 days'},
            {'name': 'East', 'supplier': 'Hub', 'timeToDepot': '1 day', 'timeFromDepot': '2 days'},
            {'name': 'West', 'supplier': 'Hub', 'timeToDepot': '2 days', 'timeFromDepot': '1 day'}""";

    private static final String TEXT = """
            {'formatVersion': 3,
             'defaults': {'holdingRate': 0.2, 'minFillRate': 0.9, 'hoursRun': 2500, 'depot': {'holdsStock': true}},
             'bases': [%s],
             'fleets': [{'base': 'East', 'systems': 10}, {'base': 'West', 'systems': 8}],
             'items': [
              {'name': 'Unit', 'unitPrice': 60000, 'mtbur': 900, 'depot': {'turnaround': '9 days'},
               'subParts': [{'name': 'Card', 'share': 0.6}]},
              {'name': 'Card', 'unitPrice': 3000, 'baseRepairShare': 0, 'depot': {'turnaround': '30 days'}},
              {'name': 'Pump', 'unitPrice': 20000, 'mtbur': 1500, 'depot': {'turnaround': '12 days'},
               'subParts': [{'name': 'Seal', 'share': 0.5}]},
              {'name': 'Seal', 'unitPrice': 200, 'scrapRate': 1, 'leadTime': '60 days'}]}""".formatted(BASES);

    private static final Result PLAN = solve(TEXT);

    private static Result solve(String text) {
        return Fixtures.solve(Fixtures.draft(text));
    }

    private static NetworkValue.Worth worth(Result plan, Alternative alternative) {
        return NetworkValue.of(plan, Progress.NONE).worths().stream()
                .filter(worth -> worth.alternative() == alternative)
                .findFirst()
                .orElseThrow();
    }

    private static void assertSaves(NetworkValue.Worth worth, String alternative) {
        assertThat(worth.saving())
                .isPositive()
                .isCloseTo(solve(alternative).totalCost() - PLAN.totalCost(), within(1e-6));
    }

    private static String withNoCards() {
        return TEXT.replace(
                "{'turnaround': '30 days'}",
                "{'turnaround': '30 days', 'fixedSpares': 0}, 'bases': [{'name': 'Hub', 'fixedSpares': 0}]");
    }

    @Test
    void spareSubPartsAreValuedAgainstHoldingNone() {
        assertSaves(
                worth(PLAN, Alternative.NO_SUB_PART_STOCK),
                withNoCards()
                        .replace(
                                "'60 days'",
                                "'60 days', 'depot': {'fixedSpares': 0}, 'bases': [{'name': 'Hub', 'fixedSpares': 0}]"));
    }

    @Test
    void aChosenPartIsValuedByItsOwnSubPartsAlone() {
        String joined = "'classes': [{'name': 'All', 'groupFillRate': 0.5}], 'fleets'";
        String text = TEXT.replace("'fleets'", joined).replace("'mtbur'", "'class': 'All', 'mtbur'");
        Result unit = Planner.solve(
                Inputs.of(Fixtures.draft(text)).only(List.of("Unit")).toScenario(), SolverOptions.EXACT, Progress.NONE);

        assertThat(unit.others()).hasSize(3);
        assertSaves(worth(unit, Alternative.NO_SUB_PART_STOCK), withNoCards());
    }

    @Test
    void aHubsSparesAreValuedAgainstAnEmptyHub() {
        assertSaves(
                worth(PLAN, Alternative.NO_HUB_STOCK),
                TEXT.replace("'subParts'", "'bases': [{'name': 'Hub', 'fixedSpares': 0}], 'subParts'"));
    }

    @Test
    void theHubsAreValuedAgainstSupplyFromTheDepot() {
        assertSaves(worth(PLAN, Alternative.NO_HUBS), TEXT.replace(BASES, """
                {'name': 'East', 'timeToDepot': '9 days', 'timeFromDepot': '11 days'},
                {'name': 'West', 'timeToDepot': '10 days', 'timeFromDepot': '10 days'}"""));
    }

    @Test
    void aPartThatOnlyItsHubCanRepairIsLeftOutByName() {
        Result plan = solve(
                TEXT.replace("'depot': {'turnaround': '12 days'}", "'bases': [{'name': 'Hub', 'baseRepairShare': 1}]"));
        NetworkValueTables tables = new NetworkValueTables(NetworkValue.of(plan, Progress.NONE), Units.of(plan));

        assertThat(worth(plan, Alternative.NO_HUBS).families()).hasSize(1);
        assertThat(tables.summary()).contains("This leaves out Pump. The depot would have to repair Pump");
    }
}
