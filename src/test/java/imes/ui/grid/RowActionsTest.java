package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.WithViewModels;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RowActionsTest extends WithViewModels {
    @Test
    void aCommandNamesAndActsOnTheRowThatWasPointedAt() {
        app.open(Fixtures.flatAirline());
        RowActions actions = new RowActions(app.bases);
        app.bases.select(new Selection(100, 5, 0, 0));

        app.bases.point(5);
        assertThat(actions.subject().getValue()).contains("Kirkenes");
        actions.removeEverywhere();

        assertThat(app.result().scenario().items())
                .flatExtracting(Items::bases)
                .extracting(PointView::name)
                .contains("Bergen")
                .doesNotContain("Kirkenes");
    }

    @Test
    void theSparesOfAClosedBaseAreMovedOrReleased() {
        app.open(Fixtures.mixedFleet());

        new RowActions(app.goTo(Level.BASE, "Cedar", "base")).remove();

        assertThat(Action.of(app.result()).stream()
                        .filter(action -> action.from().map(SiteResult::name).equals(Optional.of("Cedar")))
                        .mapToInt(Action::quantity)
                        .sum())
                .isEqualTo(3 + 1 + 2 + 2 + 2);
    }

    @Test
    void aClassIsRenamedOnItsPartsToo() {
        app.open(Fixtures.mixedFleet());
        app.prompts.willAnswer("Grounding");

        new RowActions(app.goTo(Level.CLASS, "No-go", "class")).rename();

        assertThat(app.cell(Level.ITEM, "P-1", "class").text()).isEqualTo("Grounding");
        assertThat(app.cell(Level.ROW, "P-1 Alder", "minFillRate").text()).isEqualTo("98%");
    }
}
