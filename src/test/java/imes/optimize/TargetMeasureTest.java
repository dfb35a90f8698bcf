package imes.optimize;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Item;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.optimize.solver.SolverOptions;
import imes.presentation.PlanTables;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.simulation.RepairTimes;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Run;
import imes.testing.Seeds;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetMeasureTest {
    private static final String UNCERTAIN = """
            {"formatVersion": 3, "defaults": {"minFillRate": 0.9},
             "items": [{"name": "ECU", "history": {"removals": 0, "unitHours": 300000}, "depot": {"turnaround": "73 days"},
                        "bases": [{"name": "Home", "operating": 100, "hoursRun": 3000}]}]}""";

    private static Item measuredBy(TargetMeasure measure, Item item) {
        return Items.withTerms(
                item,
                terms -> new Terms(
                        terms.holdingCost(),
                        terms.shortageCost(),
                        terms.loanCost(),
                        0,
                        terms.minFillRate(),
                        measure,
                        terms.levels(),
                        terms.channelCost()));
    }

    @Seeds
    void thePlanIsTheCheapestThatMeetsTheTargetAsItIsMeasured(int seed) {
        TargetMeasure measure = seed % 2 == 0 ? TargetMeasure.REMOVALS : TargetMeasure.PROTECTION;
        Item item = measuredBy(
                measure, new Cases(seed).fleets(2, 5).targets(0.8, 0.95, 0.99).item(2));

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertExact(
                result.plan().orElseThrow().cost(),
                BruteForce.cheapest(BruteForce.plans(item, 45)).orElseThrow().cost(),
                "cost");
    }

    @Seeds
    void anOverloadedShopRulesOutJustTheTargetsThatNoStockMeets(int seed) {
        TargetMeasure measure = seed % 2 == 0 ? TargetMeasure.REMOVALS : TargetMeasure.PROTECTION;
        Item item = measuredBy(
                measure,
                new Cases(seed)
                        .fleets(2, 6)
                        .depotLoads(1.05, 1.4)
                        .targets(0.4, 0.6, 0.8)
                        .item(1));

        ItemResult result = Planner.solve(item, SolverOptions.EXACT);

        assertThat(result.status() == Status.UNREACHABLE)
                .isEqualTo(BruteForce.cheapest(BruteForce.plans(item, 400)).isEmpty());
    }

    @Test
    void anUncertainRateNeedsASecondSpareToMeetItsShareOfRemovals() {
        Draft draft = Fixtures.draft(UNCERTAIN);
        Draft byRemovals = draft.change(
                Place.DEFAULTS, values -> values.with(Field.TARGET_MEASURE, TargetMeasure.REMOVALS.ordinal()));

        assertThat(Items.spares(Fixtures.solve(draft).plans().get(0))).containsExactly(1);
        assertThat(Fixtures.shown(PlanTables.sites(Fixtures.solve(draft)), "demandFillRate")
                        .get(0))
                .startsWith("76.");
        assertThat(Items.spares(Fixtures.solve(byRemovals).plans().get(0))).containsExactly(2);
    }

    @Test
    void aConfidenceLevelIsAFillRateWithAnOfferOfProtection() {
        Path list = Fixtures.path("demand/confidence.csv");
        Run run = Run.imes("solve", list, "--format", "json").succeeded();

        assertThat(run.errors()).contains("--set targetMeasure=protection");
        assertThat(run.json().at("/items/0/bases/0/spares").asInt()).isEqualTo(2);
        assertThat(Run.json("solve", list, "--set", "targetMeasure=protection")
                        .at("/items/0/bases/0/spares")
                        .asInt())
                .isOne();
    }

    @Test
    void protectionInAPoolIsCloseToASimulation() {
        Plan plan = Fixtures.solve(Fixtures.draft(Path.of("sample-scenarios/lending.imes"))
                        .change(
                                Place.DEFAULTS,
                                values -> values.with(Field.TARGET_MEASURE, TargetMeasure.PROTECTION.ordinal())))
                .plans()
                .get(0);

        Simulated seen = Simulator.run(
                        List.of(Items.stocked(plan)),
                        new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.001, SimulationOptions.MOST_EVENTS),
                        Progress.NONE)
                .get(0);

        assertThat(plan.part().lends()).isTrue();
        for (int base = 0; base < plan.size(); base++) {
            assertThat(plan.served(base))
                    .isCloseTo(seen.bases().get(base).protection().mean(), within(0.005));
        }
    }

    @Test
    void theMeasureIsSavedAsAWordAndSurvivesACsvFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("in.imes"), UNCERTAIN.replace("0.9}", "0.9, \"targetMeasure\": \"Removals\"}"));
        Run.imes("convert", file, folder.resolve("out.imes")).succeeded();
        Run.imes("convert", file, folder.resolve("out.csv")).succeeded();

        assertThat(folder.resolve("out.imes")).content().contains("\"targetMeasure\": \"removals\"");
        assertThat(Run.json("solve", folder.resolve("out.csv"))
                        .at("/items/0/bases/0/spares")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.json("solve", file, "--set", "targetMeasure=shelf")
                        .at("/items/0/bases/0/spares")
                        .asInt())
                .isOne();
        assertThat(Run.imes("solve", file, "--set", "targetMeasure=1").refusal())
                .contains("shelf, removals or protection");
    }
}
