package imes.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.overview.Overview;
import imes.io.scenario.Sample;
import imes.model.Site;
import imes.optimize.solver.SolverOptions;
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
        OverviewViewModel model = new OverviewViewModel(app.main.overviews());
        int all = app.shown(model.analysis()).tables().get(0).rows();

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

    @Test
    void eachActionIsOneLineWithTheServiceThatItBrings() {
        app.open(Sample.REGIONAL_AIRLINE);
        Table actions = app.shown(new OverviewViewModel(app.main.overviews()).analysis())
                .tables()
                .get(0);

        Table lines = ActionLines.of(actions);

        assertThat(Fixtures.shown(lines, "kind"))
                .hasSize(actions.rows())
                .startsWith("Move 2: Bergen → Kirkenes")
                .contains("Buy 7 for Tromsø")
                .anyMatch(line -> line.matches("Release \\d+ at Bergen"));
        assertThat(lines.column("fillRateAfter").at(0).show())
                .isEqualTo(actions.column("fillRateBefore").at(0).show() + " → "
                        + actions.column("fillRateAfter").at(0).show());
    }

    @Test
    void aStatedValueWithNoEffectNeedsAttention() {
        app.open(Sample.BUDGET);
        String part = app.workspace.draft().items().get(0).name();
        app.open(app.workspace
                .draft()
                .change(
                        Place.item(part),
                        values -> values.without(Field.DEPOT_REPAIR_RATE)
                                .without(Field.DEPOT_REPAIR_TIME)
                                .with(Field.DEPOT_TURNAROUND, 0.1)
                                .with(Field.DEPOT_CHANNELS, 2)));

        assertThat(app.main.headline().hasConcerns().get()).isTrue();
        assertThat(app.shown(OverviewViewModel.concerns(app.main.overviews())).note())
                .contains("turnaround", part);
    }
}
