package imes.ui.headline;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadlineViewModelTest extends WithViewModels {
    private HeadlineViewModel.Headline headline() {
        app.settle();
        return new HeadlineViewModel(app.workspace).headline().getValue();
    }

    @Test
    void thePurchaseIsWhatIsLeftAfterMoving() {
        app.open(Fixtures.flatAirline());

        assertThat(headline().figures())
                .extracting(HeadlineViewModel.Figure::value)
                .contains("7 / 51 / 7", "1,934,600");
    }

    @Test
    void aPlanThatNothingAsksForIsNotCalledProvenAndATargetIsOffered() {
        app.open(Inputs.of(Sample.KIM_TABLE_1.read())
                .adjusted(List.of(Adjustment.set(Field.MIN_FILL_RATE, 0), Adjustment.set(Field.SHORTAGE_COST, 0)))
                .draft());
        PlanViewModel plan = new PlanViewModel(app.workspace);
        plan.analysis().setActive(true);

        assertThat(headline().tone()).isEqualTo(HeadlineViewModel.Tone.CAUTION);
        assertThat(headline().status()).isEqualTo("No target");
        assertThat(app.shown(plan.analysis()).note()).containsIgnoringCase("nothing asks for stock");

        assertThat(plan.lacksTarget().getValue()).isTrue();
        plan.setTarget();

        assertThat(headline().status()).isEqualTo("Proven optimal");
        assertThat(app.result().plans().get(0).lowestFillRate()).isGreaterThanOrEqualTo(0.95);
    }
}
