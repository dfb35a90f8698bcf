package imes.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.overview.Overview;
import imes.model.Site;
import imes.optimize.solver.SolverOptions;
import imes.presentation.OverviewText;
import imes.presentation.Table;
import imes.result.FixedLevels;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverviewViewModelTest extends WithViewModels {
    @Test
    void pickingASiteListsItsActionsAndPickingItAgainAll() {
        app.open(Fixtures.flatAirline());
        OverviewViewModel model = new OverviewViewModel(app.workspace);
        int all = app.shown(model.analysis()).tables().get(0).rows();
        assertThat(model.figures().getValue())
                .extracting(OverviewText.Figure::value)
                .contains("1,934,600", "4.0 years", "25 → 0");

        model.pick(Site.base("Bodø"));

        Table actions = app.shown(model.analysis()).tables().get(0);
        assertThat(actions.rows()).isBetween(1, all - 1);
        assertThat(Fixtures.shown(actions, "from"))
                .zipSatisfy(
                        Fixtures.shown(actions, "to"),
                        (from, to) -> assertThat(List.of(from, to)).contains("Bodø"));
        model.pick(Site.base("Bodø"));
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(all);
    }

    @Test
    void fixedLevelsOfSeveralPartsAreAddedUpAndTheirMissesNamed() {
        Draft fixed = Fixtures.mixedFleet()
                .change(Place.row("P-1", "Alder"), row -> row.with(Field.FIXED_SPARES, 1))
                .change(Place.row("P-2", "Alder"), row -> row.with(Field.FIXED_SPARES, 9));
        Result result = Fixtures.solve(fixed);

        FixedLevels levels = FixedLevels.in(Overview.of(fixed, result, SolverOptions.EXACT, Progress.NONE)
                        .result())
                .orElseThrow();

        assertThat(levels.count()).isEqualTo(2);
        assertThat(levels.missing())
                .extracting(miss -> miss.site().name() + " for " + miss.item())
                .containsExactly("Alder for P-1");
        Fixtures.assertExact(
                levels.extraCost(),
                result.totalCost() - Fixtures.solve(Fixtures.mixedFleet()).totalCost(),
                "cost");
    }
}
