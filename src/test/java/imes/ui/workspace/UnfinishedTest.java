package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.chart.ChartStyle;
import imes.chart.Exhibit;
import imes.io.scenario.Sample;
import imes.presentation.Table;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.budget.BudgetViewModel;
import imes.ui.check.CheckViewModel;
import imes.ui.sensitivity.SensitivityViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnfinishedTest extends WithViewModels {
    private static List<List<String>> rows(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> column.at(row).show())
                        .toList())
                .toList();
    }

    /** Whatever was offered states no finding, cannot be exported, and has only rows that the whole has too. */
    private void assertTrueButUnfinished(Analysis<?> analysis) {
        List<Exhibit> offers = new ArrayList<>();
        List<Boolean> exportable = new ArrayList<>();
        analysis.unfinished()
                .addListener((property, old, now) -> now.ifPresent(soFar -> {
                    offers.add(soFar.exhibit());
                    exportable.add(
                            analysis.current().isPresent() || analysis.value().isPresent());
                }));

        Exhibit whole = app.shown(analysis);

        assertThat(exportable).containsOnly(false);
        assertThat(offers).isNotEmpty().allSatisfy(soFar -> {
            assertThat(soFar.note()).isEmpty();
            assertThat(soFar.draw(ChartStyle.forExport(List.of())).getTitle().getText())
                    .isEqualTo(Unfinished.TITLE);
            Table first = soFar.tables().get(0);
            Table same = whole.tables().stream()
                    .filter(table -> table.title().equals(first.title()))
                    .findFirst()
                    .orElse(whole.tables().get(0));
            assertThat(rows(first)).isNotEmpty().isSubsetOf(rows(same));
        });
        assertThat(whole.note()).isNotEmpty();
        assertThat(analysis.unfinished().getValue()).isEmpty();
    }

    @Test
    void theSecondChartIsDrawnTooAndStatesNoFinding() {
        Exhibit whole = app.shown(new SensitivityViewModel(app.workspace).analysis());

        Exhibit soFar = new Unfinished(() -> whole, () -> whole, 0.5).exhibit();

        assertThat(soFar.companion()
                        .orElseThrow()
                        .apply(ChartStyle.forExport(List.of()))
                        .getTitle()
                        .getText())
                .isEqualTo(Unfinished.TITLE);
    }

    @Test
    void theTornadoShowsTheInputsTriedSoFar() {
        assertTrueButUnfinished(new SensitivityViewModel(app.workspace).analysis());
    }

    @Test
    void theMethodsComeOneByOne() {
        assertTrueButUnfinished(new CheckViewModel(app.workspace, CheckViewModel.View.METHODS).analysis());
    }

    @Test
    void theSimulationShowsThePartsThatAreDone() {
        app.open(Sample.KIM_TABLE_3);
        app.workspace.selection().set(Workspace.ALL);
        assertTrueButUnfinished(new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION).analysis());
    }

    @Test
    void theBudgetCurveDoesNotWaitForWhatDepotStockWouldGain() {
        app.open(Sample.BUDGET);
        assertTrueButUnfinished(new BudgetViewModel(app.workspace).analysis());
    }

    @Test
    void aScheduleStartsWithTodaysStockThroughTheMonths() {
        app.open(Sample.GROWING_FLEET);
        app.workspace.select("32-120");
        Analysis<?> analysis = app.main.schedule().analysis();
        List<Table> offers = new ArrayList<>();
        analysis.unfinished()
                .addListener((property, old, now) ->
                        now.ifPresent(soFar -> offers.addAll(soFar.exhibit().tables())));

        Table months = app.shown(analysis).tables().stream()
                .filter(table -> table.title().equals(offers.get(0).title()))
                .findFirst()
                .orElseThrow();

        Table first = offers.get(0).forReading();
        assertThat(first.columns())
                .hasSizeGreaterThan(3)
                .allSatisfy(column -> assertThat(Fixtures.shown(first, column.key()))
                        .as(column.key())
                        .isEqualTo(Fixtures.shown(months, column.key())));
    }

    @Test
    void cancellingDropsWhatWasFound() {
        Analysis<?> analysis = new SensitivityViewModel(app.workspace).analysis();
        List<Boolean> present = new ArrayList<>();
        analysis.unfinished().addListener((property, old, now) -> {
            present.add(now.isPresent());
            if (now.isPresent()) {
                app.workspace.background().cancelAll();
            }
        });

        analysis.setActive(true);
        app.settle();

        assertThat(present).startsWith(true);
        assertThat(analysis.unfinished().getValue()).isEmpty();
        assertThat(analysis.exhibit().getValue()).isEmpty();
        assertThat(analysis.obstacle().get()).startsWith("Cancelled");
    }
}
