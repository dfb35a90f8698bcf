package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Field;
import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends WithViewModels {
    @Test
    void changingTheTimeUnitLeavesThePlan() {
        app.main.items().changeInfo(new ScenarioInfo("", "", "", CalendarUnit.DAY));

        assertThat(app.plan()).containsExactly(8, 7);
        assertThat(app.cell(0, Field.TIME_TO_DEPOT).text()).isEqualTo("10.66");
    }
}
