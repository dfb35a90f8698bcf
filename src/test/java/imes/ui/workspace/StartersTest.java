package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Level;
import imes.ui.WithViewModels;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartersTest extends WithViewModels {
    @ParameterizedTest
    @CsvSource({"3, 3", "2 weeks, 14", "=2*3, 6"})
    void newAsksForTheFirstBasesTravelTime(String typed, double days) {
        app.prompts.willAnswer(Map.of("base", "Oslo", "travel", typed));
        app.main.files().create();

        FieldValues oslo = app.workspace.draft().tables().bases().get(0).values();
        assertThat(oslo.number(Field.TIME_TO_DEPOT, CalendarUnit.YEAR) * 365).isCloseTo(days, within(1e-9));
        assertThat(oslo.number(Field.TIME_FROM_DEPOT, CalendarUnit.YEAR) * 365).isCloseTo(days, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"yes, true", "no, false"})
    void newAsksWhetherTheDepotHoldsStock(String answer, boolean holds) {
        app.prompts.willAnswer(Map.of("base", "Oslo", "systems", "8", "hours", "2400", "depot-stock", answer));
        app.main.files().create();
        app.type(Level.ITEM, "", "item", "Pump");
        app.type(Level.ITEM, "Pump", Field.MTBUR.id(), "3000");
        app.type(Level.ITEM, "Pump", Field.DEPOT_TURNAROUND.id(), "30");

        assertThat(app.result().items().get(0).part().depot().holdsStock()).isEqualTo(holds);
    }

    @Test
    void newAsksWhatTheSystemsAreCalled() {
        app.prompts.willAnswer(Map.of("systems-name", "trams", "base", "Oslo", "systems", "8"));

        app.main.files().create();

        assertThat(app.grid(Level.FLEET).columns())
                .extracting(column -> column.title().label())
                .contains("Trams");
    }
}
