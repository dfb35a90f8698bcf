package imes.analysis.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.SavingsText;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WaysTest {

    private static final Draft AIRLINE = Sample.REGIONAL_AIRLINE.read();
    private static final Result PLAN = Fixtures.solve(AIRLINE);
    private static final Savings SAVINGS = of(AIRLINE);

    private static Savings of(Draft draft) {
        return Savings.of(Inputs.of(draft), Fixtures.solve(draft), SolverOptions.EXACT, Progress.NONE);
    }

    private static Saving way(Savings savings, Proposal.Kind kind) {
        return savings.ways().stream()
                .filter(way -> way.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theAirlinesFirstWayIsDepotStock() {
        Saving first = SAVINGS.ways().get(0);

        assertThat(first.kind()).isEqualTo(Proposal.Kind.DEPOT_STOCK);
        assertThat(first.before().actions().purchase()).isEqualTo(3_262_400);
        assertThat(first.after().actions().purchase()).isEqualTo(866_800);
        assertThat(first.draft().items()).as("it is one cell of the defaults").isEqualTo(AIRLINE.items());
    }

    @Test
    void aWayThatIsTakenIsNotOfferedAgain() {
        assertThat(of(SAVINGS.ways().get(0).draft()).ways())
                .isNotEmpty()
                .noneMatch(way -> way.kind() == Proposal.Kind.DEPOT_STOCK);
    }

    @Test
    void whatIsNotPricedOrGivenUpIsSaid() {
        assertThat(SavingsText.terms(way(SAVINGS, Proposal.Kind.TURNAROUND))).contains("not priced");
        assertThat(SavingsText.terms(way(SAVINGS, Proposal.Kind.LENDING))).contains("1 day, and is not priced");
        Saving shared = way(SAVINGS, Proposal.Kind.CLASS_TARGET);
        Result own = Planner.evaluate(
                PLAN.scenario(),
                shared.comparison().after().items().stream()
                        .map(ItemResult::stock)
                        .toList(),
                SolverOptions.EXACT,
                Progress.NONE);

        assertThat(shared.givenUp()).isPositive().isEqualTo(Totals.of(own).missedTargets());
        assertThat(SavingsText.terms(shared)).contains("gives up " + shared.givenUp() + " of the parts' own targets");
    }

    @Test
    void aChannelsStatedCostIsTakenOffItsSaving() {
        double price = 500;
        Draft shops = Inputs.of(Sample.SHARED_SHOPS.read())
                .adjusted(List.of(
                        Adjustment.set(Field.DEPOT_CHANNEL_COST, price), Adjustment.set(Field.CHANNEL_COST, price)))
                .draft();
        Saving channel = way(of(shops), Proposal.Kind.CHANNEL);

        assertThat(channel.saving())
                .isCloseTo(
                        Fixtures.solve(shops).totalCost()
                                - Fixtures.solve(channel.draft()).totalCost()
                                - price,
                        within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySamplesWaysGiveValidTablesWithTheStatedCost(Sample sample) {
        for (Saving way : of(sample.read()).ways()) {
            assertThat(Fixtures.solve(way.draft()).totalCost())
                    .isCloseTo(way.after().cost(), withinPercentage(1e-9));
        }
    }

    @Test
    void oneChosenPartIsAllThatChanges() {
        Inputs one = Inputs.of(AIRLINE).only(List.of(AIRLINE.items().get(0).name()));
        Result plan = Planner.solve(one.toScenario(), SolverOptions.EXACT, Progress.NONE);
        Saving depot = way(Savings.of(one, plan, SolverOptions.EXACT, Progress.NONE), Proposal.Kind.DEPOT_STOCK);

        assertThat(Fixtures.solve(depot.draft()).totalCost())
                .isCloseTo(PLAN.totalCost() - depot.saving(), within(1e-6));
    }

    @Test
    void waysArriveOneByOneAndAnInterruptStopsTheRest() {
        List<Savings> heard = new ArrayList<>();

        assertThatThrownBy(() -> Savings.of(
                        Inputs.of(AIRLINE), PLAN, SolverOptions.EXACT, Savings.WHEN_ASKED, Progress.NONE, soFar -> {
                            heard.add(soFar);
                            if (heard.size() == 2) {
                                Thread.currentThread().interrupt();
                            }
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(heard).extracting(soFar -> soFar.ways().size()).containsExactly(1, 2);
    }

    @Test
    void aWayThatPassesTheLimitOfWorkIsNamed() {
        Savings none = Savings.of(Inputs.of(AIRLINE), PLAN, SolverOptions.EXACT, 0, Progress.NONE, soFar -> {});

        assertThat(none.ways()).isEmpty();
        assertThat(new SavingsText(none).summary()).contains("Not worked out, as that takes long: depot stock");
    }

    @Test
    void fixedLevelsAreNamedAsWhyNothingIsSaved() {
        Draft free = AIRLINE.withItems(AIRLINE.items().subList(0, 1));
        ItemResult planned = Fixtures.solve(free).items().get(0);
        Draft fixed = free;
        for (SiteResult base :
                SiteResult.all(planned).filter(SiteResult::isBase).toList()) {
            fixed = fixed.change(Place.row(base.itemName(), base.name()), row -> row.with(Field.FIXED_SPARES, 0));
        }
        SavingsText text = new SavingsText(
                new Savings(Fixtures.solve(fixed), List.of(), List.of(Proposal.Kind.DEPOT_STOCK), List.of(), 0));

        assertThat(text.summary())
                .startsWith("No way to save was found with " + planned.part().root()
                        + " levels fixed. Each way keeps the fixed levels, and may save more without them.");
        assertThat(new SavingsText(of(free)).summary()).doesNotContain("fixed");
    }

    @Test
    void withHubsTheFirstWayToBeFoundIsTheQuickOne() {
        Draft draft = Sample.HUBS_AND_SUB_PARTS.read();
        Result plan = Fixtures.solve(draft);
        List<Saving> heard = new ArrayList<>();

        assertThatThrownBy(() -> Savings.of(
                        Inputs.of(draft), plan, SolverOptions.EXACT, Savings.WHEN_ASKED, Progress.NONE, soFar -> {
                            heard.addAll(soFar.ways());
                            throw new CancellationException();
                        }))
                .isInstanceOf(CancellationException.class);

        assertThat(heard).extracting(way -> way.proposal().kind()).containsExactly(Proposal.Kind.TURNAROUND);
    }
}
