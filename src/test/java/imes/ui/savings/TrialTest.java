package imes.ui.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.CombinedCurve;
import imes.analysis.Totals;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Stress;
import imes.analysis.savings.Proposal;
import imes.analysis.savings.Saving;
import imes.io.scenario.Sample;
import imes.presentation.CaseText;
import imes.presentation.SavingsText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.ui.ViewModels;
import imes.ui.budget.BudgetViewModel;
import imes.ui.compare.CompareViewModel;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialTest {
    private ViewModels app;

    @BeforeEach
    void open(@TempDir Path home) {
        app = new ViewModels(home);
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(airline.withItems(airline.items().subList(0, 3)));
    }

    private Saving way(Proposal.Kind kind) {
        app.main.savings().setActive(true);
        app.settle();
        return app.main.savings().savings().getValue().orElseThrow().ways().stream()
                .filter(way -> way.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private Overview overview() {
        return app.main.overviews().of(app.result()).apply(Progress.NONE).overview();
    }

    @Test
    void aTriedChangeLeavesTodayAloneAndAddsItsSavingToTheGain() {
        Overview before = overview();
        Saving faster = way(Proposal.Kind.TURNAROUND);

        app.main.savings().apply(faster);
        Overview tried = overview();

        assertThat(tried.today()).isEqualTo(before.today());
        assertThat(tried.gain() - before.gain()).isCloseTo(faster.saving(), within(1e-6));
        assertThat(new CaseText(app.workspace.draft(), tried, List.of())
                        .answers()
                        .get(0)
                        .text())
                .startsWith("Repair 61-9313 Propeller assembly and 2 more in 20% less time.");
        assertThat(SavingsText.terms(faster)).contains("61-3028 Propeller control unit", "24-3181 Starter generator");
    }

    @Test
    void todayKeepsItsOwnRepairTimesWhenTheMtbursAreOff() {
        Stress before =
                Stress.of(overview(), app.workspace.options(), Progress.NONE).get(1);

        app.main.savings().apply(way(Proposal.Kind.TURNAROUND));
        Stress tried =
                Stress.of(overview(), app.workspace.options(), Progress.NONE).get(1);

        assertThat(tried.gain() + tried.cost()).isCloseTo(before.gain() + before.cost(), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CAPACITY")
    void aLaterEditReachesTodayAndTheTriedChangeDoesNot(Proposal.Kind kind) {
        app.open(Sample.REGIONAL_AIRLINE);
        app.type(Level.ITEM, "61-9313", "unitPrice", "250000");
        Overview.Side edited = overview().today();
        app.workspace.undo();
        Overview.Side unedited = overview().today();
        app.main.savings().apply(way(kind));

        app.type(Level.ITEM, "61-9313", "unitPrice", "250000");

        assertThat(overview().today()).isEqualTo(edited).isNotEqualTo(unedited);
        assertThat(overview().tried()).hasSize(1);
        app.workspace.undo();
        assertThat(overview().today()).isEqualTo(unedited);
        app.workspace.undo();
        assertThat(overview().tried()).isEmpty();
    }

    @Test
    void aTriedPoolStaysOnTrialWhenItsTermsChangeAndEndsWhenItIsRemoved() {
        Overview before = overview();
        app.main.savings().apply(way(Proposal.Kind.LENDING));
        Place pool = Place.pool("Lending bases");

        app.workspace.edit("price", app.workspace.draft().change(pool, values -> values.with(Field.LOAN_COST, 50)));
        assertThat(overview().today()).isEqualTo(before.today());
        assertThat(overview().planned().totals().loans()).isPositive();

        app.workspace.edit("remove", Renaming.without(app.workspace.draft(), pool));
        assertThat(overview().tried()).isEmpty();
    }

    @Test
    void aRenamedRowEndsTheTrial() {
        app.main.savings().apply(way(Proposal.Kind.TURNAROUND));
        Draft tried = app.workspace.draft();

        app.workspace.edit("rename", tried.withItem(0, tried.items().get(0).withName("P")));

        assertThat(overview().tried()).isEmpty();
    }

    @Test
    void aPartWithNoPlanIsOfferedTheBenchesThatGiveItOne() {
        app.open(Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'holdingCost': 10}, 'fleets': [{'base': 'A', 'systems': 100}],
                 'items': [{'name': 'P', 'description': 'Pump', 'unitPrice': 500, 'failureRate': 1, 'depot': {'repairRate': 40, 'channels': 1}}]}
                """));
        Saving cure = way(Proposal.Kind.CAPACITY);

        app.main.savings().apply(cure);

        assertThat(SavingsText.title(cure)).isEqualTo("Give the depot for P Pump 3 repair benches");
        assertThat(cure.wholePurchase())
                .isEqualTo(500.0 * app.result().plans().get(0).stock().total());
        assertThat(SavingsText.figures(cure)).startsWith("Gives a plan to 1 part");
    }

    @Test
    void aSharedShopThatCannotKeepUpIsCuredOnceForAllItsParts() {
        app.open(Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'holdingCost': 10}, 'fleets': [{'base': 'A', 'systems': 100}],
                 'shops': [{'name': 'Heavy', 'channels': 1}],
                 'items': [{'name': 'P', 'failureRate': 1, 'depot': {'repairRate': 80, 'shop': 'Heavy'}},
                           {'name': 'Q', 'failureRate': 1, 'depot': {'repairRate': 80, 'shop': 'Heavy'}}]}
                """));
        Saving cure = way(Proposal.Kind.CAPACITY);

        app.main.savings().apply(cure);

        assertThat(SavingsText.title(cure)).isEqualTo("Give shop Heavy at the depot 3 repair benches");
        assertThat(app.result().plans()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CAPACITY")
    void theExplorePagesShowTheHeadlinesToday(Proposal.Kind kind) {
        app.open(Sample.REGIONAL_AIRLINE);
        Saving way = way(kind);
        app.main.savings().setActive(false);
        Overview.Side today = overview().today();
        app.main.savings().apply(way);
        CompareViewModel compare = new CompareViewModel(app.workspace);
        BudgetViewModel budget = new BudgetViewModel(app.workspace);

        app.shown(compare.analysis());
        app.shown(budget.analysis());

        assertThat(Totals.of(compare.analysis().value().orElseThrow().before())).isEqualTo(today.totals());
        assertThat(budget.analysis()
                        .value()
                        .orElseThrow()
                        .curve()
                        .today()
                        .orElseThrow()
                        .availability())
                .isCloseTo(today.availability(), within(1e-12));
        assertThat(CombinedCurve.of(app.result(), overview().ofToday(), app.workspace.options(), Progress.NONE)
                        .today()
                        .orElseThrow()
                        .cost())
                .isCloseTo(today.totals().cost(), within(1e-3));
    }
}
