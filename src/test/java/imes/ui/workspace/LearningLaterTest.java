package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.ui.ViewModels;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningLaterTest {
    private ViewModels app;

    @BeforeEach
    void open(@TempDir Path home) {
        app = new ViewModels(home);
        app.open(Sample.REMOVAL_HISTORY.read());
    }

    private void set(Field field, double value) {
        app.workspace.edit("edit", app.workspace.draft().change(Place.item("TM-210"), part -> part.with(field, value)));
    }

    @Test
    void aNewPriceShowsAtOnceAndIsLearntFromInTheBackground() {
        set(Field.UNIT_PRICE, 300);

        assertThat(app.workspace.background().current().getValue().orElseThrow().label())
                .isEqualTo("Learning from the histories");
        assertThat(app.cell(Level.ITEM, "TM-210", "unitPrice").text()).isEqualTo("300");
        assertThat(app.workspace.focus().getValue()).isEmpty();
        assertThat(app.result().scenario())
                .isEqualTo(Fixtures.solve(app.workspace.draft()).scenario());
    }

    @Test
    void anEditWhileItLearnsIsNotPlannedFromTheEarlierFit() {
        set(Field.UNIT_PRICE, 300);
        app.computeOnly();
        set(Field.PER_SYSTEM, 5);

        assertThat(app.result().scenario())
                .isEqualTo(Fixtures.solve(app.workspace.draft()).scenario());
    }

    @Test
    void anyOtherEditFitsNothing() {
        set(Field.MIN_FILL_RATE, 0.8);

        assertThat(app.workspace.background().current().getValue().orElseThrow().label())
                .startsWith("Solving");
    }

    @Test
    void aHistoryShowsAsItsTotalAndIsEditedWhole() {
        String counts = Field.HISTORY_COUNTS.id();
        String[] entries = app.cell(Level.ITEM, "TM-210", counts).full().split(" ", -1);
        int total = Stream.of(entries).mapToInt(Integer::parseInt).sum();

        assertThat(app.cell(Level.ITEM, "TM-210", counts).text()).isEqualTo(total + " in 48 periods");
    }
}
