package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.Totals;
import imes.io.scenario.ScenarioFiles;
import imes.model.Scenario;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.BruteForce;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BudgetAdviceTest {
    @Test
    void aFreeMoveComesBeforeAPurchase() {
        JsonNode inPlace = Advice.json("frontier", "from-owned", "--from-owned", "--availability", 0.995)
                .get("plan");
        JsonNode moved = Advice.json("frontier", "from-owned", "--from-owned", "--allow-moves", "--availability", 0.995)
                .get("plan");

        assertThat(inPlace.get("spend").asDouble()).isEqualTo(100_000);
        assertThat(moved.get("spend").asDouble()).isZero();
        assertThat(moved.get("availability").asDouble()).isGreaterThan(0.995);
        assertThat(moved.get("actions").findValuesAsText("kind")).containsExactly("move");
    }

    @Test
    void fixedLevelsAreKeptAndPaidFor() {
        JsonNode plan =
                Advice.json("frontier", "frontier-fixed", "--budget", 100_000).get("plan");

        assertThat(plan.at("/items/0/bases").findValuesAsText("spares")).containsExactly("3", "0");
        assertThat(plan.get("spend").asDouble()).isEqualTo(60_000);
        assertThat(Advice.run("frontier", "frontier-fixed", "--budget", 59_000).refusal())
                .contains("the fixed levels alone take 60,000 EUR");
        assertThat(Advice.run("frontier", "frontier-fixed", "--availability", 0.999)
                        .errors())
                .contains("with the levels that are fixed");
    }

    @Test
    void aPartThatGroundsNothingGetsNoMoneyForAvailability(@TempDir Path folder) {
        Path file = folder.resolve("cabin.imes");
        ScenarioFiles.write(
                Fixtures.draft(Advice.file("avail-coffee"))
                        .change(Place.ofClass("Cabin"), row -> row.with(Field.GROUNDS_SYSTEM, 0)),
                file);

        assertThat(sparesByItem(Run.json("frontier", file, "--budget", 40_000))).containsExactly(2.0, 0.0);
        assertThat(Run.json("frontier", file, "--budget", 0, "--allow-moves")
                        .at("/plan/availability")
                        .asDouble())
                .isGreaterThan(0.9997);
    }

    @Test
    void aBudgetCanRankByShortageCost() {
        Scenario scenario = Fixtures.draft(Advice.file("avail-coffee")).toScenario();
        double least = BruteForce.points(2, 2, 3, 3)
                .filter(each -> 20_000 * (each[0] + each[1]) + 2_000 * (each[2] + each[3]) <= 46_000)
                .mapToDouble(each -> Totals.of(Fixtures.evaluate(Fixtures.scenarioOf(
                                Items.withSpares(scenario.items().get(0), each[0], each[1]),
                                Items.withSpares(scenario.items().get(1), each[2], each[3]))))
                        .shortage())
                .min()
                .orElseThrow();

        JsonNode chosen = Advice.json("frontier", "avail-coffee", "--budget", 46_000, "--rank-by", "shortage-cost");

        assertThat(sparesByItem(chosen)).containsExactly(2.0, 3.0);
        assertExact(chosen.at("/plan/shortageCost").asDouble(), least, "shortage cost");
        assertThat(Advice.run("frontier", "frontier-fixed", "--rank-by", "shortage-cost")
                        .refusal())
                .contains("no shortage cost to remove");
    }

    private static List<Double> sparesByItem(JsonNode frontier) {
        return frontier.at("/plan/items")
                .valueStream()
                .map(item -> Advice.sum(item.get("bases"), "spares"))
                .toList();
    }
}
