package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedTest {

    private static List<String> notices(String part) {
        return Inputs.of(Fixtures.draft("""
                        {'formatVersion': 3, 'defaults': {'holdingCost': 5, 'leadTime': 1},
                         'fleets': [{'base': 'A', 'systems': 5, 'hoursRun': 2000}], 'shops': [{'name': 'Heavy', 'channels': 2}],
                         'items': [{'name': 'P', PART}]}""".replace("PART", part))).notices();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'mtbur': 900, 'depot': {'turnaround': 1, 'shop': 'Heavy'}     | A turnaround includes queueing already
            'mtbur': 900, 'depot': {'turnaround': 1, 'shop': 'Light'}     | There is no shop "Light" at the depot
            'mtbur': 900, 'shop': 'Bench', 'depot': {'turnaround': 1}     | There is no shop "Bench" at "A"
            'mtbur': 900, 'repairTime': 1, 'depot': {'turnaround': 1}     | The base repairs none of these units
            'mtbur': 900, 'noFaultFound': 0.2, 'depot': {'turnaround': 1} | only with an MTBF
            'mtbur': 900, 'depot': {'turnaround': 1, 'channels': 2}       | The number of depot benches stated
            'mtbur': 900, 'leadTime': 2, 'depot': {'turnaround': 1}       | No unit is scrapped
            'mtbur': 900, 'targetMeasure': 'shelf', 'depot': {'turnaround': 1} | no minimum fill rate
            'lifeLimit': 90, 'history': {'removals': 1, 'unitHours': 90}, 'depot': {'turnaround': 1} | from its history alone
            """)
    void aValueWithNoEffectIsNamed(String part, String why) {
        assertThat(notices(part)).singleElement().asString().contains("stated for P has no effect", why);
    }

    @Test
    void aLifeLimitThatTheHistoryContradictsIsNamed() {
        assertThat(
                        notices(
                                "'mtbur': 9000, 'lifeLimit': 500, 'history': {'removals': 10, 'unitHours': 90000}, 'depot': {'turnaround': 1}"))
                .singleElement()
                .asString()
                .contains("history of P has far fewer removals than the life limit");
    }

    @Test
    void valuesThatCountOrAreOnlyInheritedAreNot() {
        assertThat(
                        notices(
                                "'mtbf': 900, 'noFaultFound': 0.2, 'lifeLimit': 90, 'depot': {'repairTime': 0.001, 'shop': 'Heavy'}"))
                .isEmpty();
    }
}
