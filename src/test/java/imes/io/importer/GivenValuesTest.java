package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import org.junit.jupiter.api.Test;

class GivenValuesTest {
    @Test
    void aValueGivenInPlaceOfAColumnIsNamedInThePlannersWords() {
        Mapping mapping = Mapping.AUTOMATIC
                .withValue("depotTurnaround:day", "45")
                .withValue("logFrom", "2025-01-01")
                .withValue("unitPrice@Bergen", "2");

        assertThat(mapping.givenColumns().stream().map(ListColumn::place))
                .containsExactlyInAnyOrder(
                        "the value for \"Depot turnaround\"",
                        "the value for \"Log starts on\"",
                        "the value for \"Unit price\" at Bergen");
    }
}
