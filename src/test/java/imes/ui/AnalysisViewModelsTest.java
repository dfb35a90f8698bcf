package imes.ui;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Comparison;
import imes.analysis.Table;
import imes.io.Sample;
import imes.model.Draft;
import imes.model.Field;
import imes.model.Method;
import imes.testing.Fixtures;
import imes.ui.budget.BudgetViewModel;
import imes.ui.check.CheckViewModel;
import imes.ui.compare.CompareViewModel;
import imes.ui.curves.CurvesViewModel;
import imes.ui.plan.PlanViewModel;
import imes.ui.sensitivity.SensitivityViewModel;
import imes.ui.support.FileType;
import imes.ui.sweep.TargetSweepViewModel;
import imes.ui.whatif.Dial;
import imes.ui.whatif.WhatIfViewModel;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AnalysisViewModelsTest extends AtDesk {
    private static Dial dial(WhatIfViewModel model, Field field) {
        return model.dials().stream()
                .filter(dial -> dial.field() == field)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anUnreachableTargetOffersTheFewestChannels() {
        PlanViewModel model = new PlanViewModel(desk.workspace);
        desk.shown(model.analysis());
        desk.type(0, Field.CHANNELS, "1");
        desk.settle();

        assertThat(model.analysis().obstacle().get()).contains("The shop at Base 1 is the bottleneck");
        model.remedies().getValue().get(0).action().run();

        assertThat(desk.cell(0, Field.CHANNELS).text()).isEqualTo("2");
        assertThat(desk.shown(model.analysis()).note()).contains("its own, at 78% load");
    }

    @Test
    void kimsRefusalOffersTheExactMethod() {
        PlanViewModel model = new PlanViewModel(desk.workspace);
        desk.workspace.method().set(Method.KIM);
        assertThat(desk.shown(model.analysis()).tables())
                .extracting(Table::title)
                .contains("Kim's descent");
        desk.type(0, Field.CHANNELS, "1");
        desk.settle();

        model.remedies().getValue().get(0).action().run();

        assertThat(desk.workspace.method().get()).isEqualTo(Method.EXACT);
    }

    @Test
    void aSweepsPointCanBeAdopted() {
        TargetSweepViewModel model = new TargetSweepViewModel(desk.workspace);
        model.from().set(0.8);
        assertThat(desk.shown(model.analysis()).tables().get(0).rows()).isEqualTo(4);

        model.adopt(2);

        assertThat(desk.plan()).containsExactly(7, 6);
    }

    @Test
    void aWhatIfTouchesNothingUntilItIsAppliedAsOneStep() {
        WhatIfViewModel model = new WhatIfViewModel(desk.workspace);
        Draft before = desk.workspace.draft();
        desk.shown(model.analysis());

        dial(model, Field.FAILURE_RATE).slideTo(1.4999);
        dial(model, Field.DEPOT_CHANNELS).slideTo(4.2);
        desk.shown(model.analysis());
        double promised = model.analysis().value().orElseThrow().after().totalCost();
        assertThat(desk.workspace.draft()).isSameAs(before);

        model.apply();
        desk.settle();
        assertThat(desk.cell(0, Field.FAILURE_RATE).text()).isEqualTo("5.355");
        assertThat(desk.workspace.focus().getValue().orElseThrow().totalCost())
                .isEqualTo(promised)
                .isGreaterThan(600);
        assertThat(model.changed().get()).isFalse();
        desk.workspace.undo();
        assertThat(desk.workspace.draft()).isEqualTo(before);
    }

    @Test
    void aHeldStockShowsTheServiceThatItWouldGive() {
        WhatIfViewModel model = new WhatIfViewModel(desk.workspace);
        model.base().value().set(Optional.of("Base 2"));
        model.holdsStock().set(true);
        desk.shown(model.analysis());

        dial(model, Field.FAILURE_RATE).value().set(5);

        assertThat(desk.shown(model.analysis()).note()).contains("Spares: 15, unchanged", "Missed targets: 0 → 1");
        model.reset();
        assertThat(desk.shown(model.analysis()).note()).contains("472.75 a year, unchanged");
    }

    @Test
    void everyFieldCanBeSweptOverItsSuggestedRange() {
        desk.workspace.load(Draft.of(Fixtures.scenario("formats/version-1.imes")), false);
        SensitivityViewModel model = new SensitivityViewModel(desk.workspace);
        assertThat(desk.shown(model.analysis()).note()).contains("matters most");
        model.sweeping().set(true);

        for (Field field : Field.ALL) {
            model.field().set(field);
            assertThat(desk.shown(model.analysis()).tables().get(0).rows())
                    .as(field.id())
                    .isBetween(6, 11);
        }
    }

    @Test
    void aLevelCanBeTried() {
        CurvesViewModel model = new CurvesViewModel(desk.workspace);
        model.view().set(CurvesViewModel.View.TRY);

        model.stepLevel(-1);

        assertThat(desk.shown(model.analysis()).note()).contains("Spares: 15 → 14", "Missed targets: 0 → 1");
    }

    @Test
    void laterEditsAreComparedWithThePinnedBaseline() {
        CompareViewModel model = new CompareViewModel(desk.workspace);
        model.pin();

        desk.type(1, Field.HOLDING_COST, "43");

        assertThat(desk.shown(model.analysis()).tables().get(1).rows()).isEqualTo(1);
        Comparison comparison = model.analysis().value().orElseThrow();
        assertExact(comparison.after().totalCost() - comparison.before().totalCost(), 70, "change");
    }

    @Test
    void aBudgetOrAnAvailabilityPicksAPlan() {
        desk.open(Sample.BUDGET);
        BudgetViewModel model = new BudgetViewModel(desk.workspace);
        desk.shown(model.analysis());
        assertThat(model.budget().get()).isEqualTo(2_274_600, within(900.0));

        model.availability().set(0.9);
        desk.shown(model.analysis());
        double needed = model.budget().get();
        model.dragTo(needed / 2);
        desk.shown(model.analysis());

        assertThat(needed).isLessThan(2_000_000);
        assertThat(model.availability().get()).isLessThan(0.9);
    }

    @Test
    void thePlanIsSimulatedOnRequest() {
        CheckViewModel model = new CheckViewModel(desk.workspace);
        assertThat(desk.shown(model.analysis()).tables().get(0).rows()).isEqualTo(5);

        model.simulate();

        assertThat(desk.shown(model.analysis()).note()).contains("of 2 computed fill rates", "Seed 1");
    }

    @Test
    void anExportedApproximationSaysThatItIsOne() {
        desk.workspace.method().set(Method.METRIC);
        desk.prompts.willAnswer(home.resolve("plan.csv"));

        desk.main
                .exports()
                .table(desk.shown(new PlanViewModel(desk.workspace).analysis())
                        .tables()
                        .get(0));
        desk.settle();

        assertThat(home.resolve("plan.csv")).content().contains(",basis", ",approximate (METRIC)");
    }

    @Test
    void aReportWithBadCellsIsRefusedAndAFailedExportSaysWhy() {
        desk.prompts.willAnswer(home.resolve("gone/report.pdf"));
        desk.main.exports().report(FileType.PDF);
        desk.settle();
        desk.type(0, Field.OPERATING, "x");
        desk.main.exports().report(FileType.PDF);

        assertThat(desk.prompts.heard())
                .satisfiesExactly(
                        asked -> assertThat(asked).isEqualTo("Export"),
                        failed -> assertThat(failed).contains("The export failed", "folder does not exist"),
                        refused -> assertThat(refused).contains("would be incomplete", "operating"));
    }
}
