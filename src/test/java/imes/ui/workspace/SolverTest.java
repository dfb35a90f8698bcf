package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.result.ItemResult;
import imes.tables.Field;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.testing.Networks;
import imes.ui.WithViewModels;
import imes.ui.grid.GridColumn;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolverTest extends WithViewModels {
    @Test
    void anOldResultIsMarkedStaleAndNeverOverwritesANewOne() {
        HeadlineViewModel headline = app.main.headline();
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
        assertThat(app.main.headline().headline().getValue().status()).isEqualTo("Leaves out 1 part");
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
    void anEditOfASharedTableSolvesOnlyThePartsThatItReaches() {
        app.open(Fixtures.mixedFleet());
        List<ItemResult> before = app.result().items();

        app.type(Level.FLEET, "Birch Turboprop", "cyclesRun", "4000");

        List<ItemResult> after = app.result().items();
        assertThat(IntStream.range(0, after.size())
                        .filter(i -> after.get(i).plan().orElseThrow()
                                != before.get(i).plan().orElseThrow()))
                .containsExactly(2);
        app.workspace.undo();
        assertThat(app.result().items()).isEqualTo(before);
    }

    @Test
    void anEditOfOnePartPlansItsWholeClassAgainAndNoLateAnswerCounts() {
        app.open(Fixtures.draft(Fixtures.path("reference/fleet/group-target.imes")));

        app.goTo(Level.ITEM, "P-2", "mtbur").edits().begin().orElseThrow().accept("900");
        app.computeOnly();
        app.goTo(Level.ITEM, "P-3", "mtbur").edits().begin().orElseThrow().accept("800");
        app.deliver();

        assertThat(app.workspace.solver().outcome(app.workspace.draft().items().get(0)))
                .isInstanceOf(Outcome.Pending.class);
        assertThat(app.result()).isEqualTo(Fixtures.solve(app.workspace.draft()));
    }

    @Test
    void anEditOfASubPartPlansOnlyItsFamilyAgain() {
        app.open(Networks.draft());
        List<ItemResult> before = app.result().items();

        app.type(Level.ITEM, "Chip", "unitPrice", "777");

        List<ItemResult> after = app.result().items();
        assertThat(IntStream.range(0, after.size())
                        .filter(i -> after.get(i).plan().orElseThrow()
                                != before.get(i).plan().orElseThrow()))
                .containsExactly(0, 1, 2);
        assertThat(app.result()).isEqualTo(Fixtures.solve(app.workspace.draft()));
    }
}
