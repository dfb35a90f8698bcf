package imes.ui.classes;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassesViewModelTest extends WithViewModels {
    @Test
    void aHigherClassTargetNeverCostsLess() {
        app.open(Fixtures.mixedFleet());
        app.type(Level.CLASS, "No-go", Field.GROUP_FILL_RATE.id(), "99");
        app.type(Level.CLASS, "No-go", Field.MIN_FILL_RATE.id(), "0");
        app.type(Level.CLASS, "No-go", Field.SHORTAGE_COST.id(), "0");
        ClassesViewModel model = new ClassesViewModel(app.workspace, true);

        List<Integer> spares = Fixtures.shown(
                        app.shown(model.analysis()).tables().get(0), "spares")
                .stream()
                .map(Integer::valueOf)
                .toList();

        assertThat(spares).hasSize(10).isSorted();
        assertThat(spares.get(0)).isLessThan(spares.get(9));
        assertThat(spares.get(9)).isEqualTo(app.result().plans().get(0).stock().total());
    }

    @Test
    void withoutAClassTargetItSaysWhereToStateOne() {
        ClassesViewModel model = new ClassesViewModel(app.workspace, false);
        model.analysis().setActive(true);
        app.settle();

        assertThat(model.analysis().obstacle().get()).contains("State a class fill rate under Classes");
    }
}
