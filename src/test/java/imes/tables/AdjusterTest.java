package imes.tables;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.Scenario;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.testing.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdjusterTest {
    private static final Inputs FLEET = Inputs.of(Fixtures.mixedFleet());

    private static Adjustment scale(Field field, double factor) {
        return new Adjustment(
                field, Optional.empty(), Optional.empty(), Adjustment.Mode.FACTOR, factor, Optional.empty());
    }

    private static List<PointView> bases(Inputs inputs) {
        return inputs.toScenario().items().stream()
                .flatMap(item -> Items.bases(item).stream())
                .toList();
    }

    @Test
    void scalingTheFailureRateReachesEveryTermOnce() {
        assertThat(bases(FLEET.adjusted(List.of(scale(Field.FAILURE_RATE, 1.3)))))
                .zipSatisfy(
                        bases(FLEET), (now, old) -> assertExact(now.failureRate(), 1.3 * old.failureRate(), "rate"));
    }

    @Test
    void moreHoursReachOnlyThePartsThatCountHours() {
        Scenario before = FLEET.toScenario();
        Scenario after = FLEET.adjusted(List.of(scale(Field.HOURS_RUN, 2))).toScenario();
        ToDoubleFunction<String> factor =
                name -> Items.bases(Fixtures.item(after, name)).get(0).failureRate()
                        / Items.bases(Fixtures.item(before, name)).get(0).failureRate();

        assertThat(Stream.of("P-1", "P-3", "P-4", "P-6").mapToDouble(factor)).containsExactly(2.0, 1.0, 2.0, 1.0);
    }

    @Test
    void aHoldingRateFollowsThePrice() {
        Scenario dearer = FLEET.adjusted(List.of(scale(Field.UNIT_PRICE, 2), Adjustment.set(Field.HOLDING_RATE, 0.25)))
                .toScenario();

        assertThat(Items.bases(Fixtures.item(dearer, "P-1")))
                .extracting(PointView::holdingCost)
                .containsOnly(53_100.0);
    }

    @Test
    void oneFleetGrowsForEveryPartOnIt() {
        Adjustment grow = new Adjustment(
                Field.SYSTEMS, Optional.of("Alder"), Optional.of("Jet"), Adjustment.Mode.SET, 5, Optional.empty());

        assertThat(FLEET.adjusted(List.of(grow)).toScenario().items())
                .extracting(item -> Items.bases(item).get(0).operating())
                .containsExactly(28, 15, 38, 28, 28, 28);
    }

    @Test
    void aChangeToOneItemLeavesTheOthersThatShareTheValue() {
        Draft changed = FLEET.only(List.of("P-2"))
                .adjusted(List.of(scale(Field.SHORTAGE_COST, 2)))
                .draft();

        assertThat(changed.toScenario().items())
                .extracting(item -> Items.bases(item).get(0).shortageCost())
                .containsExactly(700_000.0, 500_000.0, 250_000.0, 250_000.0, 250_000.0, 250_000.0);
    }

    @Test
    void aTimeMayComeInAnotherUnit() {
        Adjustment days = new Adjustment(
                Field.DEPOT_TURNAROUND,
                Optional.empty(),
                Optional.empty(),
                Adjustment.Mode.SET,
                73,
                Optional.of(CalendarUnit.DAY));

        assertExact(
                Items.depot(Fixtures.item(FLEET.adjusted(List.of(days)).toScenario(), "P-1"))
                        .repairRate()
                        .orElseThrow(),
                5,
                "rate");
    }

    @Test
    void aFactorOnTheRateMovesABelievedRateByAllOfIt() {
        Inputs known = Inputs.of(Sample.NEW_FLEET.read());

        assertThat(bases(known.adjusted(List.of(scale(Field.MTBUR, 0.5)))))
                .zipSatisfy(bases(known), (now, old) -> assertExact(now.failureRate(), 2 * old.failureRate(), "rate"));
    }

    @Test
    void theFlagsSayWhatTheyCannotConfine() {
        Run run = Run.imes(
                "solve",
                Fixtures.path("advice/class-missed.imes"),
                "--min-fill-rate",
                "0.8",
                "--scale",
                "depotTurnaround@Oslo=2");

        assertThat(run.errors())
                .contains("The classes' targets hold as well", "depotTurnaround has one value for all bases");
    }
}
