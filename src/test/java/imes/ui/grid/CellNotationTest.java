package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.tables.Level;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.WithViewModels;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellNotationTest extends WithViewModels {
    private PointView base(int index) {
        return Items.bases(app.workspace.draft().toScenario().items().get(0)).get(index);
    }

    @Test
    void numbersFollowAGermanLocale() {
        Locale.setDefault(Locale.GERMANY);

        app.type(0, Field.FAILURE_RATE, "1.30");
        app.type(0, Field.REPAIR_RATE, "7,5");
        app.type(0, Field.SHORTAGE_COST, "1.250");

        assertThat(List.of(base(0).failureRate(), base(0).repairRate().orElseThrow(), base(0).shortageCost()))
                .containsExactly(1.3, 7.5, 1250.0);
        assertThat(app.cell(0, Field.REPAIR_RATE).text()).isEqualTo("7,5");
    }

    @Test
    void ratesCanBeShownAndTypedAsMeanTimes() {
        app.workspace.settings().meanTimeUnit().set(Optional.of(CalendarUnit.DAY));
        app.type(1, Field.REPAIR_RATE, app.cell(1, Field.REPAIR_RATE).full());
        assertThat(app.workspace.document().changed().get()).isFalse();

        app.type(0, Field.REPAIR_RATE, "36.5");
        app.type(0, Field.TIME_TO_DEPOT, "73");

        assertThat(base(0).repairRate().orElseThrow()).isCloseTo(10, within(1e-12));
        assertThat(base(0).timeToSupplier()).isCloseTo(0.2, within(1e-12));
        assertThat(app.cell(0, Field.FAILURE_RATE).text()).isEqualTo("102.2");
        app.type(0, Field.FAILURE_RATE, "0");
        assertThat(app.cell(0, Field.FAILURE_RATE).fault()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "P-3, scrapRate, 5, 5%",
        "P-3, scrapRate, 0.05, 5%",
        "P-3, scrapRate, =1/8, 12.5%",
        "P-1, perSystem, =8*2, 16",
        "P-1, depotTurnaround, =6*7, 42",
        "P-1, depotTurnaround, =2*3 weeks, 6 weeks",
        "P-1, depotTurnaround, 30 days, 30"
    })
    void aCellTakesASpreadsheetsHabits(String part, String column, String typed, String shown) {
        app.open(Fixtures.mixedFleet());

        app.type(Level.ITEM, part, column, typed);

        assertThat(app.cell(Level.ITEM, part, column))
                .extracting(GridColumn.Content::text, GridColumn.Content::fault)
                .containsExactly(shown, Optional.empty());
    }

    @Test
    void pastedSharesOnBothSidesOfOneAreRefused() {
        app.open(Fixtures.mixedFleet());

        app.goTo(Level.ITEM, "P-1", "scrapRate").edits().paste("5\n1\n");

        assertThat(app.prompts.heard()).singleElement().asString().contains("Scrap rate: 5 must be a percentage");
        assertThat(app.workspace.draft()).isEqualTo(Fixtures.mixedFleet());
    }

    @Test
    void aMessageUsesTheColumnsNameAndOrdinaryNumbers() {
        PlanViewModel plan = new PlanViewModel(app.workspace);
        plan.analysis().setActive(true);

        app.type(0, Field.HOLDING_COST, "1e20");
        app.settle();

        assertThat(plan.analysis().obstacle().get())
                .contains(
                        "base \"Base 1\", holding cost: \"1e20\" is not allowed. Enter a number from 0 to a thousand trillion.");
    }
}
