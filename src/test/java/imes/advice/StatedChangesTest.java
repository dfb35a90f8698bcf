package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** Every flag has its effect, or a notice, and every figure says what it covers. */
class StatedChangesTest {
    @Test
    void twoFactorsOnOneFieldBothCount() {
        assertExact(
                Advice.totalCost("from-owned", "--scale", "failureRate=2", "--scale", "failureRate=0.5"),
                Advice.totalCost("from-owned"),
                "cost");
    }

    @Test
    void aFieldThatNothingDependsOnGetsANotice() {
        assertThat(Advice.run("evaluate", "from-owned", "--set", "noFaultFound=0.5")
                        .errors())
                .contains("changes nothing");
    }

    @Test
    void aBudgetSaysThatItSizesNoChannelsAndThatAShopIsFull() {
        assertThat(Advice.run("frontier", "size", "--size-channels", "--set", "depotChannels=1")
                        .errors())
                .contains("--size-channels plays no part", "A shop cannot keep up");
    }

    @Test
    void aBaseThatAWhatIfClosesHasItsChangeInCost() {
        JsonNode rows = Advice.rows(
                Advice.json("analyze", "closed-base", "--kind", "what-if", "--set", "systems@Bergen=0"), "Results");

        assertExact(
                Advice.sum(rows, "costChange"),
                Advice.totalCost("closed-base", "--set", "systems@Bergen=0") - Advice.totalCost("closed-base"),
                "change");
    }

    @Test
    void figuresSayWhatTheyAreSetAgainst() {
        assertThat(Advice.text("solve", "closed-base", "--set", "depotFixedSpares=1"))
                .contains("against a plan that may hold stock at the depot");
        assertThat(Advice.text("solve", "size", "--size-channels", "--item", "Radio"))
                .contains("only for the chosen parts");
        assertThat(Advice.text("analyze", "size", "--size-channels", "--kind", "growth"))
                .contains("their cost is left out");
        assertThat(Advice.text("solve", "pool-fixed")).contains("serves its pool");
    }
}
