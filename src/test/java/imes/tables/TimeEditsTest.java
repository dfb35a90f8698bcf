package imes.tables;

import static imes.tables.TimedScenarioTest.sample;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Horizon;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class TimeEditsTest {
    private static final Place AUTUMN = Place.fleetChange("Alder", "Prop", "2027-10");

    @Test
    void aChangeMovesWithItsValuesAndStopsAtItsNeighboursAndTheHorizon() {
        Draft moved = TimeEdits.moved(sample(), AUTUMN, -2);

        assertThat(moved.tables().values(Place.fleetChange("Alder", "Prop", "2027-08")))
                .isEqualTo(sample().tables().values(AUTUMN));
        assertThat(moved.toScenario()).isEqualTo(sample().toScenario());
        assertThat(TimeEdits.room(sample(), AUTUMN)).isEqualTo(new TimeEdits.Room(-5, 4));
        assertThat(TimeEdits.room(sample(), Place.fleetChange("Birch", "Jet", "2028-01")))
                .isEqualTo(new TimeEdits.Room(-12, 5));
        assertThat(TimeEdits.moved(sample(), AUTUMN, 40)).isEqualTo(TimeEdits.moved(sample(), AUTUMN, 4));
    }

    @Test
    void aPeakIsScaledInEverySeasonAndNeverBelowZero() {
        SharedTables tables = TimeEdits.withPeakScaled(sample(), 3).tables();

        assertThat(CellText.editable(
                        Field.SEASON, tables.defaults().get(Field.SEASON).orElseThrow()))
                .isEqualTo("1 1 1 1 1 2.5 2.5 2.5 1 1 1 0");
        assertThat(CellText.editable(
                        Field.SEASON,
                        tables.values(Place.fleetChange("Alder", "Jet", "2027-04"))
                                .get(Field.SEASON)
                                .orElseThrow()))
                .isEqualTo("1 1 1 1 1 1 4 1 1 1 1 1");
        assertThat(tables.values(AUTUMN).get(Field.SEASON)).contains(new Cell.None());
    }

    @Test
    void aLikelyHorizonHoldsEveryChangeAndAYearMore() {
        assertThat(TimeEdits.likelyHorizon(sample(), YearMonth.of(2024, 12)))
                .isEqualTo(new Horizon(YearMonth.of(2025, 1), YearMonth.of(2029, 2)));
        assertThat(TimeEdits.likelyHorizon(sample(), YearMonth.of(2027, 9)))
                .isEqualTo(new Horizon(YearMonth.of(2027, 4), YearMonth.of(2030, 3)));
    }
}
