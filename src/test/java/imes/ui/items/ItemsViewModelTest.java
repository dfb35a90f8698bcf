package imes.ui.items;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.grid.RowActions;
import imes.ui.plan.PlanViewModel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ItemsViewModelTest extends WithViewModels {
    @Test
    void itemsAndBasesAreAddedRenamedAndRemovedAndAllOfItUndone() {
        app.open(Sample.KIM_TABLE_3);
        Draft start = app.workspace.draft();
        ItemsViewModel items = app.main.items();
        app.workspace.selection().set(0);

        items.duplicateItem();
        app.prompts.willAnswer("Item 2", "Pump", "North");
        items.renameItem();
        RowActions bases = new RowActions(app.bases);
        bases.renameEverywhere();
        app.workspace.base().set(4);
        bases.removeEverywhere();
        bases.addBase();
        bases.duplicateBase();
        bases.remove();
        items.addItem();
        app.workspace.selection().set(0);
        items.removeItem();
        app.settle();

        assertThat(app.workspace.draft().items())
                .extracting(ItemDraft::name)
                .containsExactly("Pump", "Part 5", "Item 2", "Item 3");
        assertThat(app.workspace.draft().items().get(3).baseNames())
                .containsExactly("North", "Base 2", "Base 3", "Base 4");
        assertThat(app.workspace
                        .solver()
                        .result(app.workspace.draft().items())
                        .orElseThrow()
                        .items())
                .as("the added item and base have no values yet")
                .extracting(item -> item.item().name())
                .containsExactly("Item 2", "Item 3");
        IntStream.range(0, 9).forEach(step -> app.workspace.undo());
        assertThat(app.workspace.draft()).isEqualTo(start);
        assertThat(app.workspace.document().canUndo().get()).isFalse();
    }

    @Test
    void theLastBaseAndTheLastItemCanGo() {
        PlanViewModel plan = new PlanViewModel(app.workspace);
        app.shown(plan.analysis());

        new RowActions(app.bases).remove();
        new RowActions(app.bases).remove();
        app.settle();
        assertThat(plan.analysis().obstacle().get()).contains("runs at no base");

        app.main.items().removeItem();
        app.settle();
        assertThat(plan.analysis().obstacle().get()).startsWith("Type a part");

        app.main.items().addItem();
        app.settle();
        assertThat(plan.analysis().obstacle().get()).contains("Part \"Part 1\"", "missing");
    }

    @Test
    void gatheringChangesNoResultAndUndoesInOneStep() {
        app.open(Fixtures.flatAirline());
        double cost = Fixtures.solve(app.workspace.draft()).totalCost();

        app.main.items().gather();

        assertThat(app.workspace.draft().tables().bases()).isNotEmpty();
        assertThat(app.result().totalCost()).isEqualTo(cost);
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.flatAirline());
    }
}
