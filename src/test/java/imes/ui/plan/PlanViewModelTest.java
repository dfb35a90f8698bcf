package imes.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import imes.presentation.Table;
import imes.result.Method;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanViewModelTest extends WithViewModels {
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
    void theDepotHasARowOnlyIfItHoldsStockAndThenTheFirst() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        assertThat(Fixtures.shown(app.shown(model.analysis()).tables().get(0), "site"))
                .containsExactly("Base 1", "Base 2");

        app.workspace.adjust("stock", List.of(Adjustment.set(Field.DEPOT_HOLDING_COST, 20)));

        assertThat(Fixtures.shown(app.shown(model.analysis()).tables().get(0), "site"))
                .containsExactly("Depot", "Base 1", "Base 2");
    }

    @Test
    void aShortageCostThatIsNotStatedIsNotShownAs0() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        assertThat(app.shown(model.analysis()).tables().get(0).has("shortage")).isTrue();

        app.workspace.adjust("no shortage cost", List.of(Adjustment.set(Field.SHORTAGE_COST, 0)));

        assertThat(app.shown(model.analysis()).tables().get(0).has("shortage")).isFalse();
        assertThat(app.main.items().summary().has("shortage")).isFalse();
    }

    @Test
    void theNoteSaysApproximateOnceAndNamesEachCause() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        app.workspace.adjust(
                "stock",
                List.of(Adjustment.set(Field.DEPOT_HOLDING_COST, 20), Adjustment.set(Field.VARIANCE_RATIO, 2)));

        assertThat(app.shown(model.analysis()).note())
                .containsOnlyOnce("Approximate")
                .contains("depot stock", "batches of removals");
    }
}
