package imes.analysis.overview;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Action;
import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.optimize.solver.SolverOptions;
import imes.presentation.OverviewText;
import imes.result.Plan;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverviewTest {
    private static Overview of(Draft draft) {
        return Overview.of(draft, Fixtures.solve(draft), SolverOptions.EXACT, Progress.NONE);
    }

    @Test
    void theGainAndTheMissedTargetsAreThoseOfTheFormulasInLogSpace() {
        Overview overview = of(Fixtures.flatAirline());

        double today = overview.result().items().stream()
                .mapToDouble(item -> LogSpaceModel.cost(item.item(), Items.spares(item.item())))
                .sum();
        assertExact(overview.gain(), today - overview.result().totalCost(), "gain");
        assertThat(new OverviewText(overview).summary())
                .contains("buy 51 for 1,934,600 EUR", "saves 483,000 EUR a year", "missed targets from 25 to 0");
    }

    @Test
    void fleetAvailabilityIsTheShareOfSystemsThatLackNoPart() {
        Overview overview = of(Fixtures.draft("""
{'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'depot': {'turnaround': 0.25}}, 'fleets': [{'base': 'A', 'systems': 5}],
 'items': [{'name': 'P', 'failureRate': 1, 'perSystem': 2}, {'name': 'Q', 'failureRate': 4}]}
"""));

        // With no spares, a position runs for 1/λ and then stands empty for the turnaround.
        assertExact(overview.today().availability(), 0.8 * 0.8 * 0.5, "availability");
        assertThat(overview.gain()).isNaN();
    }

    @Test
    void aSubPartsPurchaseShowsTheServiceOfThePartThatItIsInside() {
        Overview overview = of(Fixtures.draft("""
{'formatVersion': 3, 'defaults': {'minFillRate': 0.9, 'holdingRate': 0.2}, 'fleets': [{'base': 'A', 'systems': 10}],
 'items': [{'name': 'Unit', 'unitPrice': 50000, 'failureRate': 2, 'depot': {'turnaround': 0.05},
            'bases': [{'name': 'A', 'spares': 2}], 'subParts': [{'name': 'Card', 'share': 0.8}]},
           {'name': 'Card', 'unitPrice': 500, 'depot': {'turnaround': 0.2, 'holdsStock': true}}]}
"""));

        ValuedAction cards = overview.actions().stream()
                .filter(each -> each.reason() == ValuedAction.Reason.SUB_PART)
                .findFirst()
                .orElseThrow();

        assertExact(cards.fillRateBefore(), overview.today().totals().lowestFillRate(), "today");
        assertExact(cards.fillRateAfter(), overview.planned().totals().lowestFillRate(), "planned");
        assertThat(cards.fillRateAfter()).isGreaterThan(0.9).isGreaterThan(cards.fillRateBefore());
    }

    @Test
    void theTotalsByBaseAndByClassAddUpToTheWhole() {
        Overview overview = of(Sample.REGIONAL_AIRLINE.read());

        for (List<? extends Subtotal<?>> groups : List.of(overview.sites(), overview.classes())) {
            assertThat(groups.stream().map(Subtotal::actions).reduce(Action.Sum::plus))
                    .contains(overview.planned().totals().actions());
            assertExact(
                    groups.stream()
                            .mapToDouble(group ->
                                    group.today().cost() - group.planned().cost())
                            .sum(),
                    overview.gain(),
                    "gain");
        }
        assertThat(overview.sites())
                .allSatisfy(site -> assertThat(
                                site.planned().spares() - site.today().spares())
                        .isEqualTo(site.actions().toMove()
                                - site.movedOut()
                                + site.actions().toBuy()
                                - site.actions().toRelease()));
    }

    @Test
    void movesComeFirstAndPurchasesByTheirGainForTheMoney() {
        List<ValuedAction> actions = of(Fixtures.flatAirline()).actions();

        assertThat(actions).extracting(each -> each.action().kind()).isSorted();
        assertThat(actions.stream()
                        .filter(each -> each.action().kind() == Action.Kind.BUY)
                        .map(each -> -each.gain() / each.action().price())
                        .toList())
                .hasSizeGreaterThan(10)
                .isSorted();
    }

    @Test
    void eachActionHasItsReason() {
        Overview overview = of(Fixtures.draft("""
{'formatVersion': 2, 'defaults': {'minFillRate': 0.5, 'holdingCost': 1, 'failureRate': 1, 'depot': {'turnaround': 0.1}},
 'fleets': [{'base': 'A', 'systems': 10}],
 'items': [{'name': 'Short'}, {'name': 'Dear', 'shortageCost': 1000, 'bases': [{'name': 'A', 'spares': 2}]},
           {'name': 'Ample', 'bases': [{'name': 'A', 'spares': 9}]}, {'name': 'Fixed', 'bases': [{'name': 'A', 'fixedSpares': 1}]},
           {'name': 'Closed', 'bases': [{'name': 'A', 'spares': 2}, {'name': 'B', 'spares': 1}]}]}
"""));

        assertThat(overview.actions())
                .extracting(each -> each.action().item().name(), ValuedAction::reason)
                .containsExactlyInAnyOrder(
                        tuple("Short", ValuedAction.Reason.BELOW_TARGET),
                        tuple("Dear", ValuedAction.Reason.SAVES_SHORTAGE),
                        tuple("Ample", ValuedAction.Reason.NOT_NEEDED),
                        tuple("Fixed", ValuedAction.Reason.FIXED),
                        tuple("Closed", ValuedAction.Reason.NOT_RUN));
    }

    @Test
    void whatNeedsAttentionComesMostUrgentFirst() {
        Draft draft = Fixtures.mixedFleet()
                .change(
                        Place.item("P-2"),
                        part -> part.with(Field.DEPOT_TURNAROUND, Cell.Time.of(2300, CalendarUnit.DAY)))
                .change(
                        Place.item("P-4"),
                        part -> part.with(Field.DEPOT_REPAIR_TIME, Cell.Time.of(60, CalendarUnit.DAY)))
                .change(Place.row("P-1", "Birch"), row -> row.with(Field.FIXED_SPARES, 1));

        assertThat(new OverviewText(of(draft)).concerns(5))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("P-4: The depot is the bottleneck"),
                        line -> assertThat(line)
                                .isEqualTo("P-2: Its depot turnaround is 53 times the usual one. Check its unit."),
                        line -> assertThat(line).startsWith("P-1: Birch is fixed at 1 spare"));
        assertThat(of(Sample.REGIONAL_AIRLINE.read()).concerns())
                .extracting(Concern::kind, concern -> concern.site().itemName())
                .containsExactly(tuple(Concern.Kind.BUSY_SHOP, "21-7320"));
    }

    @Test
    void anActionAtTheDepotShowsTheFillRateOfItsBasesByTheirRemovals() {
        Overview overview = of(Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.9, 'holdingCost': 10, 'timeFromDepot': 0.01},
                 'fleets': [{'base': 'A', 'systems': 30}, {'base': 'B', 'systems': 10}],
                 'items': [{'name': 'P', 'failureRate': 1, 'depot': {'turnaround': 0.2, 'holdingCost': 1}}]}
                """));
        Plan plan = overview.result().plans().get(0);

        ValuedAction depot = overview.actions().stream()
                .filter(ValuedAction::isAtDepot)
                .findFirst()
                .orElseThrow();

        assertThat(depot.fillRateBefore()).isZero();
        Fixtures.assertExact(depot.fillRateAfter(), 0.75 * plan.served(0) + 0.25 * plan.served(1), "fill rate");
    }

    @Test
    void aBaseHasNoTargetMarkWhereAClassSharesItsTargetWithOtherBases() {
        assertThat(of(Sample.NEW_FLEET.read()).sites())
                .allSatisfy(site -> assertThat(site.service().target()).isNaN());
        assertThat(of(Sample.KIM_TABLE_1.read()).sites().get(0).service().target())
                .isCloseTo(0.95, within(1e-12));
    }
}
