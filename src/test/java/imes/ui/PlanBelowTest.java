package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Field;
import imes.tables.Place;
import imes.ui.controls.ChartPane;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class PlanBelowTest extends WithWindow {
    @Test
    void anEditOfAShortTableShowsTheNewPlanWithNoFurtherClick() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#link-bases");
        assertThat(finding()).endsWith("today 42 are missed");

        robot.interact(() -> model.workspace()
                .edit(
                        "grow",
                        model.workspace()
                                .draft()
                                .change(Place.fleet("Kirkenes", "Turboprop"), row -> row.with(Field.SYSTEMS, 3))));

        assertThat(finding()).contains("are missed").doesNotContain("42");
    }

    @Test
    void aLongTableKeepsTheWholePage() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-data");
        fire("#page-parts");

        assertThat(this.<Node>onPage("#plan-below").isVisible()).isFalse();
    }

    private String finding() {
        settle();
        return this.<ChartPane>onPage("#chart").chart().orElseThrow().getTitle().getText();
    }
}
