package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Scenario;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GatheringTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "release-1.0.0/in/regional-airline.imes",
                "formats/version-1.imes",
                "reference/solve/kim-table-3.json",
                "reference/evaluate/edge-values.json",
                "reference/fleet/mixed-fleet.imes"
            })
    void changesNoInputOfTheEngine(String name) {
        Draft before = Fixtures.draft(Fixtures.path(name));

        assertSameInputs(Gathering.all(before), before);
    }

    @Seeds
    void changesNoInputOfAGeneratedCatalogue(int seed) {
        Draft before =
                Flattening.of(new Cases(seed).fleets(2, 3).targets(0.9, 0.95).catalogue(6, 3));

        assertSameInputs(Gathering.all(before), before);
    }

    @Test
    void statesEachFleetOnceSoThatOneEditReachesEveryPart() {
        Draft gathered = Gathering.all(Fixtures.flatAirline());
        TableRow fleet = gathered.tables().fleets().get(0);

        Scenario grown = gathered.change(fleet.place(), values -> values.with(Field.SYSTEMS, 100))
                .toScenario();

        assertThat(grown.items())
                .hasSize(30)
                .allSatisfy(item -> assertThat(Items.bases(item)
                                .get(item.part().indexOf(fleet.base()).orElseThrow())
                                .operating())
                        .isEqualTo(100 * item.part().perSystem()));
    }

    private static void assertSameInputs(Draft actual, Draft expected) {
        assertThat(actual.toScenario())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*installations")
                .isEqualTo(expected.toScenario());
    }
}
