package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.result.ItemResult;
import imes.result.Status;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.ui.WithViewModels;
import imes.ui.grid.GridColumn;
import imes.ui.grid.RowActions;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.items.ItemsViewModel;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends WithViewModels {
    @Test
    void anOldResultIsMarkedStaleAndNeverOverwritesANewOne() {
        HeadlineViewModel headline = new HeadlineViewModel(app.workspace);
        app.type(0, Field.MIN_FILL_RATE, "0.6");
        app.computeOnly();

        app.type(0, Field.MIN_FILL_RATE, "0.9");
        app.deliver();

        assertThat(app.workspace.focus().getValue()).isEmpty();
        assertThat(headline.headline().getValue().tone()).isEqualTo(HeadlineViewModel.Tone.STALE);
        assertThat(app.bases.content(0, app.column("plan")).tone()).isEqualTo(GridColumn.Tone.STALE);
        assertThat(app.plan()).containsExactly(7, 7);
        assertThat(headline.headline().getValue().status()).isEqualTo("Proven optimal");
    }

    @Test
    void anEditSolvesOnlyItsItemAndABadOneLeavesTheRest() {
        app.open(Sample.KIM_TABLE_3);
        List<ItemResult> before = app.workspace.focus().getValue().orElseThrow().items();

        app.type(0, Field.FAILURE_RATE, "2");
        app.type(5, Field.FAILURE_RATE, "often");
        app.settle();

        List<ItemResult> after = app.workspace.focus().getValue().orElseThrow().items();
        assertThat(after).hasSize(2);
        assertThat(after.get(0).plan()).isNotEqualTo(before.get(0).plan());
        assertThat(after.get(1)).isSameAs(before.get(2));
        assertThat(new HeadlineViewModel(app.workspace).headline().getValue().status())
                .isEqualTo("Leaves out 1 item");
    }

    @Test
    void cancelledWorkSaysSoAndResumes() {
        PlanViewModel plan = new PlanViewModel(app.workspace);
        app.shown(plan.analysis());
        app.type(0, Field.MIN_FILL_RATE, "0.9");

        app.workspace.background().cancelAll();
        app.settle();

        assertThat(plan.analysis().obstacle().get()).contains("Cancelled");
        app.workspace.resume();
        assertThat(app.shown(plan.analysis()).note()).contains("Base 1 needs 7 spares");
    }

    @Test
    void changingTheTimeUnitLeavesThePlan() {
        app.main.items().changeInfo(new ScenarioInfo("", "", "", CalendarUnit.DAY));

        assertThat(app.plan()).containsExactly(8, 7);
        assertThat(app.cell(0, Field.TIME_TO_DEPOT).text()).isEqualTo("10.66");
    }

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
                .containsExactly("Pump", "Item 5", "Item 2", "Item 3");
        assertThat(app.workspace.draft().items().get(3).baseNames())
                .containsExactly("North", "Base 2", "Base 3", "Base 4");
        assertThat(app.workspace
                        .result(app.workspace.draft().items())
                        .orElseThrow()
                        .count(Status.OPTIMAL))
                .isEqualTo(4);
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
        assertThat(plan.analysis().obstacle().get()).startsWith("To begin");

        app.main.items().addItem();
        assertThat(app.shown(plan.analysis()).note()).contains("Base 1 needs");
    }
}
