package imes.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Scenario;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.MixedDrafts;
import imes.testing.Seeds;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlatLossesTest {
    private static final String AVAILABILITY = "fleet availability and the plans for a budget will differ";

    @TempDir
    Path folder;

    private String export(Draft draft) {
        return String.join(" ", ScenarioFiles.write(draft, folder.resolve("flat.csv")));
    }

    @Test
    void aMixedFleetIsToldThatItsAvailabilityWillDiffer() {
        assertThat(export(Fixtures.draft(Fixtures.path("advice/avail-mixed.imes"))))
                .contains(AVAILABILITY);
    }

    @Test
    void oneTypeIsToldSoOnlyIfItsSystemsAreThenCountedOtherwise() {
        Draft draft = Fixtures.draft("""
{'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'depot': {'turnaround': 0.1}},
 'fleets': [{'base': 'A', 'type': 'Jet', 'systems': 5, 'hoursRun': 2000}], 'items': [{'name': 'P', 'perSystem': 2, 'mtbur': 9000}]}
""");

        assertThat(export(draft)).contains("the Fleets table").doesNotContain(AVAILABILITY);
        assertThat(export(draft.change(Place.fitment("P", "Jet"), values -> values.with(Field.UNITS_FITTED, 3))))
                .contains(AVAILABILITY);
    }

    @Test
    void aLostHistoryIsNamed() {
        assertThat(export(Sample.NEW_FLEET.read())).contains("histories can no longer be shown");
    }

    /** A shop that a base names and sends nothing is dropped too, so shops are compared as the flat tables list them. */
    @Seeds
    void theModelLosesNothingButTheTypes(int seed) {
        Draft draft = MixedDrafts.of(seed);
        Scenario before = draft.toScenario();

        String notice = export(draft);

        Scenario after = Fixtures.scenario(folder.resolve("flat.csv"));
        assertThat(after)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*installations", ".*shop")
                .isEqualTo(before);
        assertThat(Flattening.of(after).tables())
                .isEqualTo(Flattening.of(before).tables());
        if (draft.tables().types().size() > 1) {
            assertThat(notice).contains(AVAILABILITY);
        }
    }

    @Seeds
    void aWorkbookAndAScenarioFileLoseNothing(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (String name : List.of("whole.xlsx", "whole.imes")) {
            assertThat(ScenarioFiles.write(draft, folder.resolve(name))).isEmpty();
            assertThat(Fixtures.opened(folder.resolve(name))).as(name).isEqualTo(draft);
        }
    }
}
