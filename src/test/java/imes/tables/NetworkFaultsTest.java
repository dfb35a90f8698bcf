package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Limits;
import imes.testing.Networks;
import imes.text.InputException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'Main', 'baseRepairShare' | {'name': 'Main', 'supplier': 'East', 'baseRepairShare' | base "Main", supplier: the suppliers form a loop that never reaches the depot: "Main" is supplied by "East", which is supplied by "Main". Clear
            {'name': 'Far'}] | {'name': 'Far', 'supplier': 'Far'}] | "Far" cannot supply itself
            {'name': 'Far'}] | {'name': 'Far', 'supplier': 'Mian'}] | base "Far", supplier: there is no base "Mian". Did you mean "Main"?
            'shops': [ | 'pools': [{'name': 'P', 'bases': ['East', 'Far'], 'time': 0.001}], 'shops': [ | "East" is supplied by "Main" and "Far" is supplied by the depot
            'name': 'Chip', 'share' | 'name': 'Chop', 'share' | part "Card", sub-part "Chop": there is no part "Chop". Did you mean "Chip"?
            'name': 'Chip', 'share' | 'name': 'Card', 'share' | a part cannot be its own sub-part
            'name': 'Chip', 'share' | 'name': 'Generator', 'share' | a loop: "Generator" contains "Card", which contains "Generator"
            'share': 0.4} | 'share': 0.4}, {'name': 'Chip', 'share': 0.7} | "Generator" add up to 110% ("Card" 40% and "Chip" 70%)
            'share': 0.4} | 'share': 0.4}, {'name': 'card', 'share': 0.1} | part "Generator", sub-part 2, name: "Card" is listed twice
            'share': 0.4} | 'share': 4} | sub-part "Card", share: "4" is not allowed
            , 'share': 0.4} | } | sub-part "Card", share: the value is missing
            'unitPrice': 200, | 'unitPrice': 200, 'mtbur': 500, | part "Chip", mtbur: this part is a sub-part of "Card"
            'unitPrice': 200, | 'unitPrice': 200, 'history': {'removals': 3, 'unitHours': 90}, | can have no history of its own
            'repairTime': '3 days', | `` | base "Main", repairTime: the value is missing, but this base repairs some of the units that reach it
            'depot': {'turnaround': '20 days'}, | `` | part "Card", depot, turnaround: the value is missing
            'unitPrice': 200, | `` | part "Chip", unitPrice: the value is missing
            'formatVersion': 3 | 'formatVersion': 2 | Change formatVersion to 3
            """)
    void aFaultNamesItsRowsAndItsRemedy(String passage, String replacement, String message) {
        assertThatThrownBy(() -> Networks.with(passage, replacement).toScenario())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesMatchInAnyLetterCaseAndTheDepotMayBeNamed() {
        assertThat(Networks.with("'supplier': 'Main'", "'supplier': 'MAIN'")).isEqualTo(Networks.draft());
        assertThat(Networks.with("'Chip', 'share'", "'chip', 'share'")).isEqualTo(Networks.draft());
        assertThat(Networks.with("{'name': 'Far'}]", "{'name': 'Far', 'supplier': 'depot'}]"))
                .isEqualTo(Networks.draft());
    }

    @Test
    void theDepotNeedsNoRepairTimeIfAHubRepairsAll() {
        Draft draft = Networks.with("'mtbur': 4000, 'depot': {'turnaround': '25 days'}", """
                'mtbur': 4000, 'bases': [{'name': 'Main', 'baseRepairShare': 1}, {'name': 'Far', 'operating': 0}]""");
        Item pump = draft.toScenario().items().get(3);
        assertThat(pump.part().repairs(pump.part().root())).isZero();
    }

    @Test
    void aFamilyHasOneCostBasis() {
        Draft counted = Networks.with("'holdingRate': 0.2, ", "");
        assertThat(counted.toScenario().items()).extracting(Item::costBasis).containsOnly(CostBasis.PRICE);
        assertThatThrownBy(
                        counted.change(Place.item("Generator"), values -> values.with(Field.HOLDING_RATE, 0.2))
                                ::toScenario)
                .hasMessageContaining("part \"Card\", base \"Main\", holdingCost: the value is missing");
    }

    @Test
    void aFaultInOneMemberStopsItsFamilyOnly() {
        Inputs inputs = Inputs.of(Networks.with("'leadTime': 0.5", "'leadTime': 'soon'"));
        assertThatThrownBy(inputs.only(List.of("Generator"))::toScenario).hasMessageContaining("part \"Chip\"");
        assertThat(inputs.only(List.of("Pump")).toScenario().items()).hasSize(1);
    }

    @Test
    void hubsMayStandSixDeepAndNoDeeper() {
        assertThat(underHubs(Limits.HUB_LEVELS)
                        .toScenario()
                        .items()
                        .get(3)
                        .part()
                        .points())
                .anyMatch(point -> point.site().depth() == Limits.HUB_LEVELS + 1);
        assertThatThrownBy(underHubs(900)::toScenario)
                .hasMessageContaining("more than 6 hubs stand between this base and the depot");
    }

    private static Draft underHubs(int hubs) {
        DraftEditor editor = new DraftEditor(Networks.draft());
        for (int i = 0; i < hubs; i++) {
            Cell hub = new Cell.Name("H" + i);
            editor.add(Place.base("H" + i))
                    .change(Place.base(i == 0 ? "Far" : "H" + (i - 1)), values -> values.with(Field.SUPPLIER, hub));
        }
        return editor.build();
    }

    @Test
    void subPartsMayStandSixDeepAndNoDeeper() {
        int levels = Limits.SUB_PART_LEVELS;
        assertThat(parts(levels + 1, i -> i < levels ? "P" + (i + 1) : "")
                        .toScenario()
                        .items())
                .hasSize(levels + 1);
        assertThatThrownBy(parts(levels + 2, i -> i <= levels ? "P" + (i + 1) : "")::toScenario)
                .hasMessageContaining("more than 6 levels of sub-parts, which is the limit: \"P0\" contains \"P1\"");
    }

    @Test
    @Timeout(60)
    void hugeFilesAreRefusedQuickly() {
        int size = Limits.ITEMS;
        assertThatThrownBy(parts(size, i -> "P" + (i + 1) % size)::toScenario).hasMessageContaining("form a loop");
        assertThatThrownBy(parts(size, i -> "P" + i + "x")::toScenario).hasMessageContaining("Did you mean \"P");
        assertThatThrownBy(parts(size, i -> i == 1 ? "" : "P1")::toScenario)
                .hasMessageContaining("the limit is 300. \"P1\" is inside 49999 of them");
    }

    /** Only the first has a rate. Each contains the part of the name given, if any. */
    private static Draft parts(int count, IntFunction<String> inside) {
        FieldValues values = Networks.draft().items().get(3).values();
        FieldValues half = FieldValues.BLANK.with(Field.SUB_PART_SHARE, 0.5);
        return Networks.draft()
                .withItems(IntStream.range(0, count)
                        .mapToObj(i -> ItemDraft.named("P" + i)
                                .withValues(i == 0 ? values : values.without(Field.MTBUR))
                                .withSubParts(
                                        inside.apply(i).isEmpty()
                                                ? List.of()
                                                : List.of(new NamedRow(inside.apply(i), half))))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'unitPrice': 200, | 'unitPrice': 200, 'minFillRate': 0.9, | minimum fill rate stated for Chip has no effect. A sub-part is stocked only
            'unitPrice': 200, | 'unitPrice': 200, 'rateSpread': 0.5, | rate spread stated for Chip has no effect
            'unitPrice': 200, | 'unitPrice': 200, 'turnaround': 0.1, | they are not repaired at any base
            'spares': 2, | 'spares': 2, 'shortageCost': 5, | stated for Generator at Main has no effect. No units run at this hub
            'unitPrice': 200, | 'unitPrice': 200, 'groundsSystem': false, | The value of "Grounds the system" stated for Chip has no effect
            {'name': 'Main', 'baseRepairShare' | {'name': 'Main', 'minFillRate': 0.99, 'baseRepairShare' | stated for Main has no effect
            'shops': [ | 'pools': [{'name': 'P', 'bases': ['Main', 'Far'], 'time': 0.001}], 'shops': [ | Listing Main in pool P has no effect
            'share': 0.5 | 'share': 0 | No repair needs Chip
            """)
    void aValueWithNoEffectSaysSo(String passage, String replacement, String notice) {
        assertThat(Inputs.of(Networks.draft()).notices()).isEmpty();
        assertThat(Inputs.of(Networks.with(passage, replacement)).notices())
                .singleElement()
                .asString()
                .contains(notice);
    }
}
