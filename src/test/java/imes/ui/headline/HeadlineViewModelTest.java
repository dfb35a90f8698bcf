package imes.ui.headline;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Action;
import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.text.Numbers;
import imes.ui.WithViewModels;
import imes.ui.plan.PlanViewModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadlineViewModelTest extends WithViewModels {
    private HeadlineViewModel.Headline headline() {
        app.settle();
        return app.main.headline().headline().getValue();
    }

    private List<String> figures() {
        return app.main.headline().figures().getValue().stream()
                .map(figure -> figure.lead() + figure.plan())
                .toList();
    }

    @Test
    void thePurchaseIsWhatIsLeftAfterMoving() {
        app.open(Fixtures.flatAirline());

        assertThat(figures()).contains("1,934,600", "4.0 years", "25 → 0");
        assertThat(Totals.of(app.result()).actions())
                .extracting(Action.Sum::toMove, Action.Sum::toBuy, Action.Sum::toRelease)
                .containsExactly(7L, 51L, 7L);
    }

    @Test
    void withNoStockOwnedThePlansOwnCostLeads() {
        assertThat(figures()).startsWith("472.75", "15").noneMatch(figure -> figure.contains("→"));
    }

    @Test
    void theFiguresAreStaleFromAnEditUntilTheNewOnesCome() {
        app.type(0, Field.OPERATING, "20");
        assertThat(app.main.headline().stale().get()).isTrue();
        assertThat(figures()).startsWith("472.75");

        app.settle();
        assertThat(app.main.headline().stale().get()).isFalse();
        assertThat(figures())
                .startsWith(Numbers.money(app.result().totalCost()))
                .doesNotContain("472.75");
    }

    @Test
    void aBadCellLeavesNoFiguresAndIsPointedTo() {
        app.type(1, Field.FAILURE_RATE, "lots");

        assertThat(headline().snag()).isEqualTo(HeadlineViewModel.Snag.BAD_CELL);
        assertThat(figures()).isEmpty();
        assertThat(app.main.headline().badCell().orElseThrow().place()).isEqualTo(Place.row("Engine", "Base 2"));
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

        assertThat(headline().snag()).isEqualTo(HeadlineViewModel.Snag.NO_TARGET);
        app.main.headline().setTarget();

        assertThat(headline().status()).isEqualTo("Proven optimal");
        assertThat(app.result().plans().get(0).lowestFillRate()).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void aClosedBaseIsNotCountedThoughItStillOwnsSpares() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(Renaming.withoutBase(airline.withItems(airline.items().subList(0, 2)), "Kirkenes"));

        assertThat(app.workspace.baseNames()).contains("Kirkenes");
        assertThat(headline().subtitle()).isEqualTo("2 parts at 5 bases");
    }
}
