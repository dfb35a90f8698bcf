package imes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.history.History;
import imes.history.PeriodLength;
import imes.history.Periods;
import imes.history.Removal;
import imes.history.Tally;
import imes.model.CalendarUnit;
import imes.model.Item;
import imes.testing.Fixtures;
import imes.testing.Removals;
import imes.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Periods YEAR = Periods.of(Removals.FROM, PeriodLength.MONTH, 12);
    private static final Item ITEM = Fixtures.draft("""
            {'formatVersion': 3, 'defaults': {'failureRate': 0.1},
             'items': [{'name': 'P', 'depot': {'turnaround': '30 days'},
                        'bases': [{'name': 'A', 'operating': 3}, {'name': 'B', 'operating': 9}]}]}""").toScenario().items().get(0);

    private static Removal on(int month, int day, int quantity) {
        return new Removal(LocalDate.of(2020, month, day), quantity);
    }

    private static List<Replay.Seen> replay(History history, int from, int... spares) {
        return new Replay(Map.of("P", new Recording(history, from)), CalendarUnit.YEAR, 1)
                .run(List.of(ITEM), List.of(item -> item.owned().withLevels(spares)), Progress.NONE)
                .get("P");
    }

    private static History at(String base, Removal... log) {
        Tally tally = Tally.of(YEAR, List.of(log));
        return new History(YEAR, tally, Map.of(base, tally), List.of());
    }

    @Test
    void twoSparesMeetTwoOfABatchOfFiveThoughTheFleetIsSmaller() {
        assertThat(replay(at("A", on(8, 10, 5)), 6, 2, 9))
                .containsExactly(new Replay.Seen(5, List.of(2.0)), new Replay.Seen(0, List.of(0.0)));
    }

    @Test
    void unitsRemovedBeforeTheTestAreStillAwayUntilTheirTurnaroundEnds() {
        assertThat(replay(at("B", on(6, 20, 2), on(7, 19, 1)), 6, 0, 2).get(1))
                .isEqualTo(new Replay.Seen(1, List.of(0.0)));
        assertThat(replay(at("B", on(6, 20, 2), on(7, 21, 1)), 6, 0, 2).get(1))
                .isEqualTo(new Replay.Seen(1, List.of(1.0)));
    }

    @Test
    void removalsOfNoKnownBaseFallOnTheBasesByTheirRates() {
        int[] counts = new int[12];
        Arrays.fill(counts, 100);
        List<Replay.Seen> seen = replay(Removals.monthly(counts), 2, 0, 500);
        assertThat(seen.get(0).removals() + seen.get(1).removals()).isCloseTo(1000, within(1e-9));
        assertThat(seen.get(0).removals()).isCloseTo(250, within(10.0));
        assertThat(seen.get(0).met()).containsExactly(0.0);
        assertThat(seen.get(1).met()).containsExactly(seen.get(1).removals());
    }

    @Test
    void theRemovalsOfAClosedBaseAreNotLost() {
        assertThat(replay(at("Closed", on(8, 1, 3)), 6, 3, 3).stream()
                        .mapToDouble(Replay.Seen::removals)
                        .sum())
                .isCloseTo(3, within(1e-9));
    }
}
