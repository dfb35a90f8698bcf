package imes.ui.supply;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Decisions;
import imes.chart.Exhibit;
import imes.io.scenario.Sample;
import imes.presentation.Table;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import imes.ui.curves.CurvesViewModel;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.plan.PlanViewModel;
import org.junit.jupiter.api.Test;

class SupplyViewModelTest extends WithViewModels {
    private void open(String part) {
        app.open(Sample.HUBS_AND_SUB_PARTS);
        app.workspace.select(part);
        app.settle();
    }

    @Test
    void eachSiteOfAPartCanBeExplained() {
        SupplyViewModel model = new SupplyViewModel(app.workspace);
        open("24-110");

        assertThat(app.shown(model.analysis()).note())
                .startsWith("The depot holds")
                .contains("With one fewer");
        model.site().set("North store");
        assertThat(app.shown(model.analysis()).note())
                .startsWith("North store holds")
                .contains("at Fjord")
                .doesNotContain("at Cliff");
        model.site().set("Fjord");
        assertThat(app.shown(model.analysis()).note())
                .startsWith("Fjord needs")
                .contains("waiting for the hub North store");
    }

    @Test
    void aPartsPageHasItsBreakdownAndASubPartsPageItsParents() {
        PlanViewModel model = new PlanViewModel(app.workspace);
        open("24-110");
        assertThat(Fixtures.shown(breakdown(app.shown(model.analysis())), "item"))
                .containsExactly("24-111", "24-112");

        app.workspace.select("24-900");
        Exhibit page = app.shown(model.analysis());

        assertThat(Fixtures.shown(breakdown(page), "parent")).containsExactly("24-112", "34-210");
        assertThat(page.note()).contains("so that repairs of 24-112 and 34-210 wait less");
        assertThat(app.main.headline().headline().getValue().snag()).isEqualTo(HeadlineViewModel.Snag.NONE);
    }

    @Test
    void aSubPartHasNoLevelAtABaseToTry() {
        CurvesViewModel model = new CurvesViewModel(app.workspace, CurvesViewModel.View.TRY);
        open("24-111");
        model.analysis().setActive(true);
        model.adopt();
        app.settle();

        assertThat(model.analysis().obstacle().get()).contains("24-111 is a sub-part");
        assertThat(app.workspace.draft().items()).noneMatch(Decisions::anyIn);
    }

    @Test
    void theCardsInsideOneUnitEndWithAFigure() {
        open("24-110");

        assertThat(app.shown(SupplyViewModel.value(app.workspace)).note())
                .matches("Spare sub-parts save about [\\d,]+ EUR a year.*");
    }

    @Test
    void adoptingAPlanFixesItsHubsAndSubPartsToo() {
        app.open(Sample.HUBS_AND_SUB_PARTS);
        Result plan = app.result();

        app.workspace.adopt("the plan", Decisions.adopt(app.workspace.draft(), plan));

        assertThat(app.result().plans())
                .allMatch(each ->
                        each.item().objective().fixedLevels() == each.part().size())
                .map(Plan::stock)
                .isEqualTo(plan.plans().stream().map(Plan::stock).toList());

        app.workspace.select("24-111");
        app.workspace.releaseFixedLevels();

        assertThat(app.workspace.draft().items())
                .filteredOn(Decisions::anyIn)
                .map(ItemDraft::name)
                .containsExactly("29-340");
    }

    private static Table breakdown(Exhibit exhibit) {
        return exhibit.tables().stream()
                .filter(table -> table.title().equals("Breakdown"))
                .findFirst()
                .orElseThrow();
    }
}
