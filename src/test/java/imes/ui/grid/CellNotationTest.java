package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Base;
import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.ui.WithViewModels;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CellNotationTest extends WithViewModels {
    private Base base(int index) {
        return app.workspace.draft().toScenario().items().get(0).bases().get(index);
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
        assertThat(base(0).timeToDepot()).isCloseTo(0.2, within(1e-12));
        assertThat(app.cell(0, Field.FAILURE_RATE).text()).isEqualTo("102.2");
        app.type(0, Field.FAILURE_RATE, "0");
        assertThat(app.cell(0, Field.FAILURE_RATE).fault()).isPresent();
    }
}
