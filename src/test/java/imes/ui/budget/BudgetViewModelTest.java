package imes.ui.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Totals;
import imes.analysis.budget.Allocation;
import imes.analysis.overview.Overview;
import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Sheets;
import imes.text.Numbers;
import imes.ui.WithViewModels;
import imes.ui.support.FileType;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class BudgetViewModelTest extends WithViewModels {
    @Test
    void aBudgetOrAnAvailabilityPicksAPlan() {
        app.open(Sample.BUDGET);
        BudgetViewModel model = new BudgetViewModel(app.workspace);
        model.fromOwned().set(false);
        app.shown(model.analysis());
        assertThat(model.budget().get()).isEqualTo(2_274_600, within(900.0));

        model.availability().set(0.9);
        app.shown(model.analysis());
        double needed = model.budget().get();
        model.dragTo(needed / 2);
        app.shown(model.analysis());

        assertThat(needed).isLessThan(2_000_000);
        assertThat(model.availability().get()).isLessThan(0.9);
    }

    @Test
    void withAmpleSparesTheCurveStartsAtWhatNoMoneyBuysAndItsShareIsShort() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(airline.withItems(airline.items().subList(0, 1))
                .change(Place.item("61-9313"), part -> part.with(Field.MTBUR, 24_500)));
        BudgetViewModel model = new BudgetViewModel(app.workspace);
        model.budget().set(0);

        XYDataset curve = app.shown(model.analysis())
                .draw(app.workspace.chartStyle())
                .getXYPlot()
                .getDataset(0);

        assertThat(Numbers.target(model.availability().get())).isEqualTo("99.998%");
        assertThat(curve.getXValue(0, 0)).isZero();
        assertThat(curve.getYValue(0, 0)).isCloseTo(model.availability().get(), within(1e-5));
    }

    @Test
    void newMoneyIsTypedAdoptedReportedAndReleased() throws IOException {
        app.open(Fixtures.mixedFleet());
        BudgetViewModel model = new BudgetViewModel(app.workspace);
        app.shown(model.analysis());
        model.budget().set(500_000);
        app.shown(model.analysis());
        Allocation chosen = model.analysis().value().orElseThrow().allocation().orElseThrow();

        model.adopt();

        Overview overview = Overview.of(app.workspace.draft(), app.result(), SolverOptions.EXACT, Progress.NONE);
        assertThat(new OverviewText(overview).fixedLevels())
                .startsWith("This is the plan that was adopted for a budget");
        assertThat(Fixtures.shown(new OverviewTables(overview).actions(), "reason"))
                .containsOnly("adopted budget");

        assertThat(Totals.of(app.result()).actions().purchase())
                .isEqualTo(chosen.point().spend())
                .isBetween(490_000.0, 500_000.0);
        assertThat(app.result().plans()).zipSatisfy(chosen.plan().plans(), (now, wanted) -> {
            assertThat(now.stock()).isEqualTo(wanted.stock());
            // Two searches may measure one stock differently in the last digit.
            assertThat(now.service())
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-14, Double.class)
                    .isEqualTo(wanted.service());
        });
        Path report = home.resolve("report.xlsx");
        app.prompts.willAnswer(report);
        app.main.exports().report(FileType.XLSX);
        app.settle();
        assertThat(Sheets.rows(report, "Summary"))
                .anyMatch(row -> row.cells().get(1).number() == chosen.point().spend());

        app.workspace.releaseFixedLevels();
        assertThat(app.workspace.draft().toScenario())
                .isEqualTo(Fixtures.mixedFleet().toScenario());
    }
}
