package imes.ui.grid;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import imes.io.scenario.Sample;
import imes.result.Status;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.WithViewModels;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A planner's jobs, done in the tables. */
class GridViewModelTest extends WithViewModels {
    private List<PointView> bases(String item) {
        return Items.bases(Fixtures.item(app.result().scenario(), item));
    }

    private void typeRow(Level level, String... cells) {
        GridViewModel grid = app.grid(level);
        grid.select(Selection.at(grid.rows().size() - 1, 0));
        for (String cell : cells) {
            grid.edits().begin().orElseThrow().accept(cell);
            app.settle();
            grid.tab(1);
        }
    }

    @Test
    void aPlanTakesOnlyTheFleetTheHoursTheMtburTheTurnaroundAndThePrice() {
        app.prompts.willAnswer(Map.of("base", "Oslo", "systems", "8", "hours", "2400"));
        app.main.files().create();
        typeRow(Level.BASE, "Alta", "3", "1750");
        typeRow(Level.ITEM, "P-1", "Starter", "38000", "2", "73", "3500");

        assertThat(bases("P-1"))
                .extracting(PointView::operating, PointView::failureRate)
                .containsExactly(tuple(16, 2400 / 3500.0), tuple(6, 0.5));
        assertExact(Items.depot(app.result().items().get(0).item()).repairRate().orElseThrow(), 5, "repair rate");
        assertThat(app.result().items().get(0).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aFleetGrowsInOneCellAndOneUndoStep() {
        app.open(Fixtures.mixedFleet());

        app.type(Level.BASE, "Birch", "systems", "10");

        assertThat(bases("P-1")).extracting(PointView::operating).containsExactly(22, 20, 8);
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void aBaseOpensInOneRow() {
        app.open(Fixtures.mixedFleet());

        typeRow(Level.BASE, "Dale", "3", "2000", "2500");

        assertThat(bases("P-1")).extracting(PointView::name).containsExactly("Alder", "Birch", "Cedar", "Dale");
        assertThat(bases("P-2")).extracting(PointView::name).containsExactly("Alder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"25%", "25", "0.25"})
    void theHoldingRateIsOneCell(String typed) {
        app.open(Fixtures.mixedFleet());

        app.type(Level.DEFAULTS, "", "holdingRate", typed);

        assertThat(bases("P-1")).extracting(PointView::holdingCost).containsOnly(26_550.0);
    }

    @Test
    void typingOverridesAnInheritedCellAndDeleteBringsItBack() {
        app.open(Fixtures.mixedFleet());
        GridColumn.Content inherited = app.cell(Level.ROW, "P-1 Birch", "minFillRate");
        assertThat(inherited.text()).isEqualTo("98%");
        assertThat(inherited.origin()).contains("No-go");

        app.type(Level.ROW, "P-1 Birch", "minFillRate", "80%");
        assertThat(app.cell(Level.ROW, "P-1 Birch", "minFillRate").tone()).isNotEqualTo(inherited.tone());
        assertThat(bases("P-1")).extracting(PointView::minFillRate).containsExactly(0.98, 0.8, 0.98);

        app.bases.edits().clear();
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void enterAfterTabsReturnsToWhereTheyBegan() {
        app.bases.select(Selection.at(0, 1));
        app.bases.tab(1);
        app.bases.tab(1);

        app.bases.enter(1);

        assertThat(app.bases.selection().getValue()).isEqualTo(Selection.at(1, 1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void blanksSortLastEitherWay(boolean ascending) {
        app.open(Fixtures.mixedFleet());
        GridViewModel parts = app.grid(Level.ITEM);

        parts.sort(Optional.of("mtbur"), ascending);

        assertThat(parts.rows().subList(0, 4))
                .extracting(Place::item)
                .containsExactlyElementsOf(
                        ascending ? List.of("P-6", "P-5", "P-1", "P-2") : List.of("P-2", "P-1", "P-5", "P-6"));
    }

    @Test
    void namedRowsPastedAtTheEndJoinTheirItems() {
        app.open(Sample.KIM_TABLE_3);
        Place first = app.bases.rows().get(0);
        app.bases.select(Selection.at(app.bases.rows().size() - 1, 0));

        app.bases.edits().paste(first.item() + "\tNew 1\t7\n" + first.item() + "\tNew 2\t9\n");

        assertThat(app.cell(Level.ROW, first.item() + " New 2", "operating").text())
                .isEqualTo("9");
        assertThat(app.prompts.heard()).isEmpty();
    }

    @Test
    void typingOverAPlannedLevelFixesItAndDeleteReleasesIt() {
        Draft before = app.workspace.draft();

        app.type(Level.ROW, "Engine Base 1", "plan", "5");

        assertThat(app.plan()).containsExactly(5, 7);
        assertThat(app.cell(Level.ROW, "Engine Base 1", "plan").tone()).isEqualTo(GridColumn.Tone.FIXED);
        assertThat(app.shown(new PlanViewModel(app.workspace).analysis()).note())
                .contains("Base 1 is fixed at 5 spares", "a year less than meeting the targets", "missed at Base 1");
        app.bases.edits().clear();
        assertThat(app.workspace.draft()).isEqualTo(before);
    }

    @Test
    void pastingWholeRowsFixesNoLevel() {
        app.bases.select(new Selection(0, app.column("fill"), 0, 1));
        String row = app.bases.edits().copy();
        app.bases.select(Selection.at(1, 1));

        app.bases.edits().paste(row);

        assertThat(app.cell(1, Field.FAILURE_RATE).text()).isEqualTo("3.57");
        assertThat(app.result().items().get(0).item().objective().fixedLevels()).isZero();
    }
}
