package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryEditsTest {
    private static final Place PUMP = Place.item("Pump");
    private static final String TOTALS =
            "'history': {'from': '2024-01', 'counts': [1, 2], 'removals': 3, 'unitHours': 1000}";

    private static ItemDraft typed(String part, Place place, Field field, String text) throws IOException {
        Draft before = PeriodHistoriesTest.draft(part);
        Draft after = HistoryEdits.each(
                before,
                before.change(place, values -> values.typed(field, text, Locale.GERMANY)),
                HistoryEdits::followed);
        assertThat(after.toScenario().items()).hasSize(1);
        return after.items().get(0);
    }

    private static List<String> shown(ItemDraft item, Field... fields) {
        return Stream.of(fields)
                .map(field -> CellText.editable(field, item.values().get(field).orElseThrow()))
                .toList();
    }

    @Test
    void theTotalsFollowTheCountsAndTheirSpan() throws IOException {
        assertThat(shown(
                        typed(TOTALS, PUMP, Field.HISTORY_COUNTS, "1; 2; 4"),
                        Field.HISTORY_REMOVALS,
                        Field.HISTORY_HOURS))
                .containsExactly("7", "1500");
        assertThat(shown(
                        typed(TOTALS, PUMP, Field.HISTORY_PERIOD_HOURS, "300 400"),
                        Field.HISTORY_REMOVALS,
                        Field.HISTORY_HOURS))
                .containsExactly("3", "700");
    }

    @Test
    void thePartFollowsTheDatesOfABase() throws IOException {
        String part =
                "'history': {'from': '2024-01', 'counts': [1, 0], 'dates': ['2024-01-05'], 'removals': 1}, 'bases': [{'name': 'Oslo', 'history': {'counts': [1, 0], 'dates': ['2024-01-05']}}]";

        assertThat(shown(
                        typed(part, Place.row("Pump", "Oslo"), Field.BASE_HISTORY_DATES, "2024-02-09 x2, 2024-01-05"),
                        Field.HISTORY_COUNTS,
                        Field.HISTORY_DATES,
                        Field.HISTORY_REMOVALS))
                .containsExactly("1 2", "2024-01-05, 2024-02-09 x2", "3");
    }

    @Test
    void aBaseThatIsRemovedKeepsItsRemovals() throws IOException {
        Draft draft = PeriodHistoriesTest.draft(
                "'history': {'from': '2024-01'}, 'bases': [{'name': 'Bergen', 'operating': 1, 'hoursRun': 9, 'history': {'counts': [4]}}]");

        assertThat(PeriodHistories.of(
                        Renaming.withoutBase(draft, "Bergen").items().get(0)))
                .isPresent()
                .isEqualTo(PeriodHistories.of(draft.items().get(0)));
    }
}
