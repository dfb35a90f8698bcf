package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassAdviceTest {
    @Test
    void aFixedLevelThatDefeatsAClassLeavesTheRestOnTarget() {
        JsonNode plan = Advice.json("solve", "class-fixed");
        double demand = 0;
        double met = 0;
        for (int item = 0; item < 3; item++) {
            for (int base = 0; base < (item == 0 ? 1 : 2); base++) {
                double removals = (base == 0 ? 10 : 4)
                        * 2500.0
                        / List.of(5000, 4000, 8000).get(item);
                demand += removals;
                met += removals
                        * plan.at("/items/" + item + "/bases/" + base + "/demandFillRate")
                                .asDouble();
            }
        }

        assertThat(met / demand).isBetween(0.95, 0.97);
        assertExact(plan.at("/classes/0/unfixedFillRate").asDouble(), met / demand, "the rest");
        assertThat(Advice.text("solve", "class-fixed"))
                .contains("Class Go misses its target", "the fixed level of Pump at Bergen (0 spares)")
                .doesNotContain("No target is missed");
    }

    @Test
    void soDoesAFixedBaseInTheSample() {
        JsonNode plan = Run.json("solve", "sample-scenarios/new-fleet.imes", "--set", "fixedSpares@Funchal=0");

        assertThat(plan.get("classes"))
                .isNotEmpty()
                .allMatch(whole -> whole.get("unfixedFillRate").asDouble()
                        >= whole.get("groupFillRate").asDouble());
    }

    @Test
    void anUnrelatedFixedLevelLeavesAClassUnreachable() {
        Run run = Advice.run("solve", "unreachable-class", "--format", "json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("items").findValuesAsText("status")).containsOnly("unreachable");
    }

    @Test
    void aFixedLevelCostsTheDifferenceOfTheTwoPlans() {
        JsonNode plan = Advice.json("solve", "fixed-cost-in-class");

        assertThat(plan.get("fixedLevelsCost").asDouble()).isCloseTo(180_240, within(1e-6));
        assertThat(plan.at("/items/0/fixedLevelsCost").asDouble()).isCloseTo(180_240, within(1e-6));
    }

    @Test
    void aPartWithFreeSparesMeetsItsClassTargetByItself() {
        JsonNode plan = Advice.json("solve", "free-spares-in-class");

        assertThat(Advice.sum(plan.at("/items/0/bases"), "spares")).isEqualTo(12);
        assertThat(plan.at("/classes/0/fillRate").asDouble()).isGreaterThanOrEqualTo(0.95);
    }
}
