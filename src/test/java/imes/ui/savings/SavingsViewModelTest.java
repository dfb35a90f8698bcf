package imes.ui.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.savings.Saving;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SavingsViewModelTest extends WithViewModels {
    private SavingsViewModel model;

    @BeforeEach
    void openFleet() {
        app.open(Fixtures.mixedFleet());
        model = app.main.savings();
    }

    private Saving best() {
        model.setActive(true);
        app.settle();
        return model.savings().getValue().orElseThrow().ways().get(0);
    }

    @Test
    void tryingAWayGivesItsSavingAndIsOneUndoStep() {
        double before = app.result().totalCost();
        Saving way = best();

        model.apply(way);

        assertThat(way.saving()).isPositive();
        assertThat(before - app.result().totalCost()).isCloseTo(way.saving(), within(1e-6));
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void aWayFromBeforeAnEditCannotUndoThatEdit() {
        Saving old = best();
        app.workspace.adjust("edit", List.of(Adjustment.set(Field.MIN_FILL_RATE, 0.8)));
        Draft edited = app.workspace.draft();
        assertThat(model.stale().get()).isTrue();

        model.apply(old);
        app.settle();
        model.apply(old);

        assertThat(model.stale().get()).isFalse();
        assertThat(app.workspace.draft()).isEqualTo(edited);
    }

    @Test
    void nothingIsLookedForUntilThePlanIsShownAndAPageAsks() {
        assertThat(model.savings().getValue()).isEmpty();
        List<Boolean> headlineStale = new ArrayList<>();
        app.workspace
                .background()
                .current()
                .addListener(
                        (property, old, now) -> now.filter(work -> work.label().contains("ways to save"))
                                .ifPresent(work -> headlineStale.add(
                                        app.main.headline().stale().get())));
        app.workspace.adjust("edit", List.of(Adjustment.set(Field.MIN_FILL_RATE, 0.8)));

        best();

        assertThat(headlineStale).isNotEmpty().containsOnly(false);
    }

    @Test
    void aCancelledSearchSaysSoAndResumes() {
        model.setActive(true);
        app.deliver();
        app.workspace.background().cancelAll();
        app.settle();
        assertThat(model.state().get()).contains("cancelled");

        app.workspace.resume();
        app.settle();

        assertThat(model.state().get()).isEmpty();
        assertThat(model.savings().getValue().orElseThrow().ways()).isNotEmpty();
    }
}
