package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.ui.controls.ChartPane;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    @Test
    void aLongListOfFleetsScrollsAboveThePlan() {
        String fleets = IntStream.range(0, 60)
                .mapToObj(base -> "{'base': 'Base " + base + "', 'systems': 2}")
                .collect(Collectors.joining(", "));
        Draft draft = Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'depot': {'turnaround': 0.1}}, 'fleets': [%s],
                 'items': [{'name': 'P', 'failureRate': 1}, {'name': 'Q', 'failureRate': 2}]}
                """.formatted(fleets));
        open(Sample.REGIONAL_AIRLINE);
        robot.interact(() -> model.workspace().edit("replace", draft));
        fire("#section-data");
        fire("#page-fleets");
        settle();

        assertThat(this.<Node>onPage("#plan-below").isVisible()).isTrue();
    }

    private String finding() {
        settle();
        return this.<ChartPane>onPage("#chart").chart().orElseThrow().getTitle().getText();
    }
}
