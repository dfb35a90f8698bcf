package imes.ui;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Comparison;
import imes.io.scenario.Sample;
import imes.presentation.Table;
import imes.result.Method;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.testing.Fixtures;
import imes.ui.budget.BudgetViewModel;
import imes.ui.check.CheckViewModel;
import imes.ui.compare.CompareViewModel;
import imes.ui.curves.CurvesViewModel;
import imes.ui.plan.PlanViewModel;
import imes.ui.sensitivity.SensitivityViewModel;
import imes.ui.support.FileType;
import imes.ui.sweep.TargetSweepViewModel;
import imes.ui.whatif.SliderViewModel;
import imes.ui.whatif.WhatIfViewModel;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnalysisViewModelsTest extends WithViewModels {
    private static SliderViewModel input(WhatIfViewModel model, Field field) {
        return model.sliders().getValue().stream()
                .filter(input -> input.field() == field)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anUnreachableTargetOffersTheFewestChannels() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        app.shown(model.analysis());
        app.type(0, Field.CHANNELS, "1");
        app.settle();

        assertThat(model.analysis().obstacle().get()).contains("The shop at Base 1 is the bottleneck");
        model.remedies().getValue().get(0).action().run();

        assertThat(app.cell(0, Field.CHANNELS).text()).isEqualTo("2");
        assertThat(app.shown(model.analysis()).note()).contains("its own, at 78% load");
    }

    @Test
    void kimsRefusalOffersTheExactMethod() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        app.workspace.method().set(Method.KIM);
        assertThat(app.shown(model.analysis()).tables())
                .extracting(Table::title)
                .contains("Kim's descent");
        app.type(0, Field.CHANNELS, "1");
        app.settle();

        model.remedies().getValue().get(0).action().run();

        assertThat(app.workspace.method().get()).isEqualTo(Method.EXACT);
    }

    @Test
    void aSweepsPointCanBeAdopted() {
        TargetSweepViewModel model = new TargetSweepViewModel(app.workspace);
        model.from().set(0.8);
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(4);

        model.adopt(2);

        assertThat(app.plan()).containsExactly(7, 6);
    }

    @Test
    void aWhatIfTouchesNothingUntilItIsAppliedAsOneStep() {
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        Draft before = app.workspace.draft();
        app.shown(model.analysis());

        input(model, Field.FAILURE_RATE).slideTo(1.4999);
        input(model, Field.DEPOT_CHANNELS).slideTo(4.2);
        app.shown(model.analysis());
        double promised = model.analysis().value().orElseThrow().after().totalCost();
        assertThat(app.workspace.draft()).isSameAs(before);

        model.apply();
        app.settle();
        assertThat(app.cell(0, Field.FAILURE_RATE).text()).isEqualTo("5.355");
        assertThat(app.workspace.focus().getValue().orElseThrow().totalCost())
                .isEqualTo(promised)
                .isGreaterThan(600);
        assertThat(model.changed().get()).isFalse();
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(before);
    }

    @Test
    void aHeldStockShowsTheServiceThatItWouldGive() {
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        model.base().value().set(Optional.of("Base 2"));
        model.holdsStock().set(true);
        app.shown(model.analysis());

        input(model, Field.FAILURE_RATE).value().set(5);

        assertThat(app.shown(model.analysis()).note()).contains("Spares: 15, unchanged", "Missed targets: 0 → 1");
        model.reset();
        assertThat(app.shown(model.analysis()).note()).contains("472.75 a year, unchanged");
    }

    @Test
    void everyFieldCanBeSweptOverItsSuggestedRange() {
        app.workspace.load(Flattening.of(Fixtures.scenario("formats/version-1.imes")), false);
        SensitivityViewModel model = new SensitivityViewModel(app.workspace);
        assertThat(app.shown(model.analysis()).note()).contains("matters most");
        model.sweeping().set(true);

        for (Field field : Field.ALL) {
            model.field().set(field);
            assertThat(app.shown(model.analysis()).tables().get(0).rows())
                    .as(field.id())
                    .isBetween(6, 11);
        }
    }

    @Test
    void aLevelCanBeTried() {
        CurvesViewModel model = new CurvesViewModel(app.workspace);
        model.view().set(CurvesViewModel.View.TRY);

        model.stepLevel(-1);

        assertThat(app.shown(model.analysis()).note()).contains("Spares: 15 → 14", "Missed targets: 0 → 1");
    }

    @Test
    void laterEditsAreComparedWithThePinnedBaseline() {
        CompareViewModel model = new CompareViewModel(app.workspace);
        model.pin();

        app.type(1, Field.HOLDING_COST, "43");

        assertThat(app.shown(model.analysis()).tables().get(1).rows()).isEqualTo(1);
        Comparison comparison = model.analysis().value().orElseThrow();
        assertExact(comparison.after().totalCost() - comparison.before().totalCost(), 70, "change");
    }

    @Test
    void aBudgetOrAnAvailabilityPicksAPlan() {
        app.open(Sample.BUDGET);
        BudgetViewModel model = new BudgetViewModel(app.workspace);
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
    void thePlanIsSimulatedOnRequest() {
        CheckViewModel model = new CheckViewModel(app.workspace);
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(5);

        model.simulate();

        assertThat(app.shown(model.analysis()).note()).contains("of 2 computed fill rates", "Seed 1");
    }

    @Test
    void anExportedApproximationSaysThatItIsOne() {
        app.workspace.method().set(Method.METRIC);
        app.prompts.willAnswer(home.resolve("plan.csv"));

        app.main
                .exports()
                .table(app.shown(new PlanViewModel(app.workspace).analysis())
                        .tables()
                        .get(0));
        app.settle();

        assertThat(home.resolve("plan.csv")).content().contains(",basis", ",approximate (METRIC)");
    }

    @Test
    void aReportWithBadCellsIsRefusedAndAFailedExportSaysWhy() {
        app.prompts.willAnswer(home.resolve("gone/report.pdf"));
        app.main.exports().report(FileType.PDF);
        app.settle();
        app.type(0, Field.OPERATING, "x");
        app.main.exports().report(FileType.PDF);

        assertThat(app.prompts.heard())
                .satisfiesExactly(
                        asked -> assertThat(asked).isEqualTo("Export"),
                        failed -> assertThat(failed).contains("The export failed", "folder does not exist"),
                        refused -> assertThat(refused).contains("would be incomplete", "operating"));
    }
}
