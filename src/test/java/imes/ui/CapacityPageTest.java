package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.chart.Exhibit;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.ui.capacity.CapacityViewModel;
import org.junit.jupiter.api.Test;

class CapacityPageTest extends WithViewModels {
    private static Draft pumps(boolean depotHoldsStock) {
        return Fixtures.draft("""
                {"formatVersion": 2, "timeUnit": "year",
                 "defaults": {"minFillRate": 0.95, "holdingRate": 0.2, "timeToDepot": "1 day", "timeFromDepot": "1 day", "hoursRun": 3000},
                 "bases": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
                 "fleets": [{"base": "A", "systems": 5}, {"base": "B", "systems": 5}, {"base": "C", "systems": 5}],
                 "items": [{"name": "Pump", "unitPrice": 9000, "mtbur": 2000, "depot": {"turnaround": "60 days", "holdsStock": %s}}]}
                """.formatted(depotHoldsStock));
    }

    private boolean needsFirstStep() {
        return new FirstSteps(app.main, page -> {})
                .benchesOrDepotStock()
                .needed()
                .getAsBoolean();
    }

    @Test
    void withNeitherBenchesNorDepotStockItOffersAFirstStep() {
        assertThat(needsFirstStep()).isFalse();

        app.open(pumps(false));
        assertThat(needsFirstStep()).isTrue();
    }

    @Test
    void withDepotStockAloneItShowsWhatThatSaves() {
        app.open(pumps(true));
        assertThat(needsFirstStep()).isFalse();

        Exhibit shown = app.shown(CapacityViewModel.channels(app.workspace));
        assertThat(shown.draw(app.workspace.chartStyle()).getTitle().getText())
                .isEqualTo("Stock at the depot saves about 3,600 a year");
        assertThat(shown.tables()).singleElement().matches(table -> table.rows() == 1);
    }
}
