package imes.optimize.classes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ClassTables;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Run;
import imes.testing.Seeds;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassSearchTest {
    private static final Draft GO_IF = Fixtures.draft(Fixtures.path("reference/fleet/group-target.imes"));

    private static Draft inClass(Scenario scenario, double target) {
        return Flattening.of(scenario)
                .map(item -> item.withClass("C"))
                .change(Place.ofClass("C"), row -> row.with(Field.GROUP_FILL_RATE, target));
    }

    @Test
    void meetsTheIntegerProgramsLeastCost() {
        double least = Fixtures.json(Fixtures.path("reference/fleet/group-target.expected.json"))
                .get("leastCost")
                .asDouble();

        JsonNode whole = Run.json("solve", Fixtures.path("reference/fleet/group-target.imes"))
                .at("/classes/0");

        assertThat(whole.get("cost").asDouble()).isBetween(least, 1.005 * least);
        assertThat(whole.get("lowerBound").asDouble()).isBetween(0.995 * least, least);
        assertThat(whole.get("fillRate").asDouble()).isBetween(0.95, 0.951);
    }

    @Seeds
    void comesWithinHalfAPercentOfBruteForceAndItsBoundIsNotAboveIt(int seed) {
        double target = new double[] {0.85, 0.93, 0.98}[seed % 3];
        Scenario scenario = inClass(
                        new Cases(seed)
                                .fleets(2, 6)
                                .depotLoads(0.3, 0.7)
                                .shopLoadsUpTo(0.5)
                                .targets(0, 0, 0.6)
                                .catalogue(3, 2),
                        target)
                .toScenario();
        double allowed = (1 - target)
                * scenario.items().stream()
                        .mapToDouble(item -> item.part().demand())
                        .sum();
        List<List<double[]>> options = scenario.items().stream()
                .map(item -> BruteForce.plans(item, 13)
                        .filter(plan -> plan.missedTargets() == 0 && plan.unmetDemand() <= allowed)
                        .map(plan -> new double[] {plan.cost(), plan.unmetDemand()})
                        .toList())
                .toList();
        double least = Double.POSITIVE_INFINITY;
        for (double[] a : options.get(0)) {
            for (double[] b : options.get(1)) {
                for (double[] c : options.get(2)) {
                    least = a[1] + b[1] + c[1] <= allowed ? Math.min(least, a[0] + b[0] + c[0]) : least;
                }
            }
        }

        Result result = Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE);

        ClassResult whole = result.classes().get(0);
        assertThat(result.totalCost()).isBetween(least * (1 - 1e-9), least * 1.005);
        assertThat(whole.lowerBound().orElseThrow()).isLessThanOrEqualTo(least * (1 + 1e-9));
        assertThat(whole.fillRate()).isGreaterThanOrEqualTo(target);
        assertThat(result.plans()).allMatch(plan -> plan.missedTargets() == 0);
    }

    @Test
    void likeItemsDoNotAllGetTheLastSpare() {
        ItemDraft part = GO_IF.items().get(1);

        ClassResult whole = Fixtures.solve(GO_IF.withItems(IntStream.range(0, 200)
                        .mapToObj(i -> part.withName("P" + i))
                        .toList()))
                .classes()
                .get(0);

        assertThat(whole.gap()).isLessThan(0.001);
    }

    @Test
    void onePartIsPlannedWithItsClassmates() {
        Plan amongAll = Fixtures.solve(GO_IF).plans().get(1);

        Result alone = Planner.solve(
                Inputs.of(GO_IF).only(List.of(amongAll.part().name())).toScenario(),
                SolverOptions.EXACT,
                Progress.NONE);

        assertThat(alone.plans()).singleElement().extracting(Plan::service).isEqualTo(amongAll.service());
    }

    @Test
    void aTargetThatTheFloorsAlreadyMeetLeavesEveryProof() {
        assertThat(Fixtures.solve(inClass(new Cases(1).targets(0.95).catalogue(3, 2), 0.9))
                        .items())
                .extracting(ItemResult::status)
                .containsOnly(Status.OPTIMAL);
    }

    @Test
    void anUnreachableTargetNamesItsShopAndItsCure() {
        Draft choked = GO_IF.change(
                Place.item("P-1"),
                part -> part.with(Field.DEPOT_REPAIR_TIME, 0.5).with(Field.DEPOT_CHANNELS, 1));

        Result result = Fixtures.solve(choked);

        Caution.ClassOutOfReach reach =
                (Caution.ClassOutOfReach) result.items().get(1).cautions().get(0);
        assertThat(result.items()).extracting(ItemResult::status).containsOnly(Status.UNREACHABLE);
        assertThat(Warnings.of(reach)).contains("No stock lifts class Go-if above", "The bottleneck is P-1: the depot");
        assertThat(Fixtures.solve(choked.change(
                                Place.item("P-1"), part -> part.with(Field.DEPOT_CHANNELS, reach.channelsNeeded())))
                        .classes()
                        .get(0)
                        .fillRate())
                .isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void fixedLevelsAreKeptAndMayOverruleTheTarget() {
        Result around = Fixtures.solve(GO_IF.change(Place.row("P-1", "Cedar"), row -> row.with(Field.FIXED_SPARES, 1)));
        Result none = Fixtures.solve(Inputs.of(GO_IF)
                .adjusted(List.of(Adjustment.set(Field.FIXED_SPARES, 1)))
                .draft());

        assertThat(around.plans().get(0).spares(2)).isEqualTo(1);
        assertThat(around.classes().get(0).fillRate()).isGreaterThanOrEqualTo(0.95);
        assertThat(new ClassTables(none).summary()).contains("misses its target of 95%");
    }

    @Test
    void theCostRisesWithTheTarget() {
        List<Double> costs = Run.json(
                        "sweep",
                        Fixtures.path("reference/fleet/group-target.imes"),
                        "--parameter",
                        "groupFillRate",
                        "--from",
                        0.9,
                        "--to",
                        0.98,
                        "--step",
                        0.04)
                .get("points")
                .valueStream()
                .map(point -> point.get("totalCost").asDouble())
                .toList();

        assertThat(costs).hasSize(3).isSorted().doesNotHaveDuplicates();
    }
}
