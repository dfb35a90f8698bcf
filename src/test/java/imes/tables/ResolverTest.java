package imes.tables;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Site;
import imes.model.StockPoint;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.text.InputException;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolverTest {
    private static final String FLEETS = """
'fleets': [{'base': 'A', 'type': 'Jet', 'systems': 2, 'hoursRun': 3000, 'cyclesRun': 1000},
           {'base': 'A', 'type': 'Prop', 'systems': 4, 'hoursRun': 1500, 'cyclesRun': 2500},
           {'base': 'B', 'type': 'Prop', 'systems': 3, 'hoursRun': 2000}]""";

    /** One part on two types at A and one at B. */
    private static Draft draft(String tables, String part) {
        return Fixtures.draft("{'formatVersion': 2, " + FLEETS + tables
                + ", 'items': [{'name': 'P', 'unitPrice': 1000, 'depot': {'turnaround': '73 days'}, " + part + "}]}");
    }

    private static Item item(String tables, String part) {
        return draft(tables, part).toScenario().items().get(0);
    }

    @Test
    void unitsAddUpOverTypesAndHoursAreTheirMean() {
        Item item = item("", "'mtbur': 500, 'fittedTo': {'Jet': 4, 'Prop': 1}");

        assertThat(Items.bases(item))
                .extracting(PointView::name, PointView::operating, PointView::failureRate)
                .containsExactly(tuple("A", 12, (8 * 3000 + 4 * 1500) / 12.0 / 500), tuple("B", 3, 4.0));
        assertExact(Items.depot(item).repairRate().orElseThrow(), 5, "repair rate");
        assertThat(Items.depot(item).channels()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'mtbur': 600|5",
                "'mtbf': 600|5",
                "'mtbf': 600, 'noFaultFound': 0.5|10",
                "'mtbur': 600, 'noFaultFound': 0.5|5",
                "'mcbur': 250|4",
                "'failureRate': 7|7"
            })
    void eachTermGivesItsFailureRate(String term, double rate) {
        assertThat(Items.bases(item("", term + ", 'fittedTo': {'Jet': 1}")))
                .extracting(PointView::name, PointView::failureRate)
                .containsExactly(tuple("A", rate));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void theNearestStatementWinsAndZeroIsOne(int nearest) {
        IntFunction<String> stated = level ->
                level < nearest ? "'timeToDepot': 0" : "'shortageCost': " + (level == nearest ? 0 : 10 * level);
        Item item = item(
                ", 'classes': [{'name': 'C', %s}], 'bases': [{'name': 'A', %s}, {'name': 'B'}], 'defaults': {'holdingRate': 0.2, %s}"
                        .formatted(stated.apply(2), stated.apply(3), stated.apply(4)),
                "'mtbur': 500, 'class': 'C', %s, 'bases': [{'name': 'A', %s}]"
                        .formatted(stated.apply(1), stated.apply(0)));

        assertThat(Items.bases(item))
                .extracting(PointView::shortageCost)
                .containsExactly(0.0, nearest == 0 ? 10.0 : nearest == 3 ? 40.0 : 0.0);
    }

    @Test
    void aNearerAlternativeOverridesAFartherOne() {
        Item item = item(
                ", 'defaults': {'holdingRate': 0.2}",
                "'mtbur': 500, 'bases': [{'name': 'B', 'failureRate': 9, 'holdingCost': 77}]");

        assertThat(Items.bases(item))
                .extracting(PointView::failureRate, PointView::holdingCost)
                .containsExactly(tuple(4.0, 200.0), tuple(9.0, 77.0));
    }

    @Test
    void aRowWithNoUnitsTakesTheItemAwayAndKeepsItsStockOnTheBooks() {
        Item item = item("", "'mtbur': 500, 'bases': [{'name': 'B', 'operating': 0, 'spares': 2}]");

        assertThat(Items.bases(item)).extracting(PointView::name).containsExactly("A");
        assertThat(item.part().point(2)).isEqualTo(StockPoint.idle(Site.base("B")));
        assertThat(item.owned().level(2)).isEqualTo(2);
    }

    @Test
    void withNoHoldingCostThePlanGoesByPrice() {
        assertThat(item("", "'mtbur': 500").costBasis()).isEqualTo(CostBasis.PRICE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                ", 'defaults': {'minFillRate': 95}|'mtbur': 500|defaults, minFillRate",
                ", 'classes': [{'name': 'C', 'shortageCost': -1}]|'mtbur': 500, 'class': 'C'|class \"C\", shortageCost",
                ", 'classes': [{'name': 'No-go'}]|'mtbur': 500, 'class': 'Nogo'|Did you mean",
                "\"\"|'mtbur': 500, 'failureRate': 2|part \"P\"",
                "\"\"|'mcbur': 500|cyclesRun",
                "\"\"|'mtbur': 500, 'bases': [{'name': 'b.', 'spares': 2}]|Did you mean \"B\"",
                "\"\"|'mtbur': 500, 'fittedTo': {'Ship': 1}|Ship",
                "\"\"|'mtbur': 500, 'scrapRate': 0.1|leadTime",
                "\"\"|'mtbur': 500, 'baseRepairShare': 0.5|repair"
            })
    void aFaultNamesThePlaceWhereTheValueIsOrShouldBeStated(String tables, String part, String place) {
        assertThatThrownBy(() -> draft(tables, part).toScenario())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(place);
    }
}
