package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.Sample;
import imes.model.Draft;
import imes.model.Field;
import imes.model.Heading;
import imes.model.ItemDraft;
import imes.model.ItemResult;
import imes.model.Status;
import imes.model.TimeUnit;
import imes.ui.AtDesk;
import imes.ui.grid.GridColumn;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.items.ItemsViewModel;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends AtDesk {
    @Test
    void anOldResultIsMarkedStaleAndNeverOverwritesANewOne() {
        HeadlineViewModel headline = new HeadlineViewModel(desk.workspace);
        desk.type(0, Field.MIN_FILL_RATE, "0.6");
        desk.computeOnly();

        desk.type(0, Field.MIN_FILL_RATE, "0.9");
        desk.deliver();

        assertThat(desk.workspace.focus().getValue()).isEmpty();
        assertThat(headline.headline().getValue().tone()).isEqualTo(HeadlineViewModel.Tone.STALE);
        assertThat(desk.bases.content(0, desk.column("plan")).tone()).isEqualTo(GridColumn.Tone.STALE);
        assertThat(desk.plan()).containsExactly(7, 7);
        assertThat(headline.headline().getValue().status()).isEqualTo("Proven optimal");
    }

    @Test
    void anEditSolvesOnlyItsItemAndABadOneLeavesTheRest() {
        desk.open(Sample.KIM_TABLE_3);
        List<ItemResult> before =
                desk.workspace.focus().getValue().orElseThrow().items();

        desk.type(0, Field.FAILURE_RATE, "2");
        desk.type(5, Field.FAILURE_RATE, "often");
        desk.settle();

        List<ItemResult> after = desk.workspace.focus().getValue().orElseThrow().items();
        assertThat(after).hasSize(2);
        assertThat(after.get(0).plan()).isNotEqualTo(before.get(0).plan());
        assertThat(after.get(1)).isSameAs(before.get(2));
        assertThat(new HeadlineViewModel(desk.workspace).headline().getValue().status())
                .isEqualTo("Leaves out 1 item");
    }

    @Test
    void cancelledWorkSaysSoAndResumes() {
        PlanViewModel plan = new PlanViewModel(desk.workspace);
        desk.shown(plan.analysis());
        desk.type(0, Field.MIN_FILL_RATE, "0.9");

        desk.workspace.background().cancelAll();
        desk.settle();

        assertThat(plan.analysis().obstacle().get()).contains("Cancelled");
        desk.workspace.resume();
        assertThat(desk.shown(plan.analysis()).note()).contains("Base 1 needs 7 spares");
    }

    @Test
    void changingTheTimeUnitLeavesThePlan() {
        desk.main.items().changeHeading(new Heading("", "", "", TimeUnit.DAY));

        assertThat(desk.plan()).containsExactly(8, 7);
        assertThat(desk.cell(0, Field.TIME_TO_DEPOT).text()).isEqualTo("10.66");
    }

    @Test
    void itemsAndBasesAreAddedRenamedAndRemovedAndAllOfItUndone() {
        desk.open(Sample.KIM_TABLE_3);
        Draft start = desk.workspace.draft();
        ItemsViewModel items = desk.main.items();
        desk.workspace.selection().set(0);

        items.duplicateItem();
        desk.prompts.willAnswer("Item 2", "Pump", "North");
        items.renameItem();
        items.renameBaseEverywhere();
        desk.workspace.base().set(4);
        items.removeBaseEverywhere();
        items.addBase();
        items.duplicateBase();
        items.removeBase();
        items.addItem();
        desk.workspace.selection().set(0);
        items.removeItem();
        desk.settle();

        assertThat(desk.workspace.draft().items())
                .extracting(ItemDraft::name)
                .containsExactly("Pump", "Item 5", "Item 2", "Item 3");
        assertThat(desk.workspace.draft().items().get(3).baseNames())
                .containsExactly("North", "Base 2", "Base 3", "Base 4");
        assertThat(desk.workspace
                        .result(desk.workspace.draft().items())
                        .orElseThrow()
                        .count(Status.OPTIMAL))
                .isEqualTo(4);
        IntStream.range(0, 9).forEach(step -> desk.workspace.undo());
        assertThat(desk.workspace.draft()).isEqualTo(start);
        assertThat(desk.workspace.document().canUndo().get()).isFalse();
    }

    @Test
    void theLastBaseAndTheLastItemCanGo() {
        PlanViewModel plan = new PlanViewModel(desk.workspace);
        desk.shown(plan.analysis());

        desk.main.items().removeBase();
        desk.main.items().removeBase();
        desk.settle();
        assertThat(plan.analysis().obstacle().get()).contains("0 bases");

        desk.main.items().removeItem();
        desk.settle();
        assertThat(plan.analysis().obstacle().get()).isEqualTo("Add an item to begin.");

        desk.main.items().addItem();
        assertThat(desk.shown(plan.analysis()).note()).contains("Base 1 needs");
    }
}
