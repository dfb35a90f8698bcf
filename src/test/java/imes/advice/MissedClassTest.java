package imes.advice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import imes.testing.Run;
import org.junit.jupiter.api.Test;

/** Where a fixed level makes a class miss its target, a cheaper plan is not always a better one. */
class MissedClassTest {
    @Test
    void sizingKeepsTheChannelsThatLetAClassMeetItsTarget() {
        JsonNode sized = Advice.json("solve", "size-class-fixed", "--size-channels");

        assertThat(sized.at("/classes/0/fillRate").asDouble()).isGreaterThanOrEqualTo(0.98);
        assertThat(sized.get("totalCost").asDouble())
                .isLessThanOrEqualTo(Advice.totalCost("size-class-fixed") + 3 * 1_000);
    }

    @Test
    void fixedLevelsAreNotBlamedForAnOverloadedShop() {
        Run run = Advice.run("solve", "overloaded-class-fixed");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).doesNotContain("because of the fixed level");
    }

    @Test
    void aSavingSaysWhenOnlyOneOfItsPlansMeetsTheTarget() {
        assertThat(Advice.text("analyze", "channel-meets-class", "--kind", "capacity"))
                .contains("With one more repair bench at the depot for Pump, class Go meets its target");
        assertThat(Advice.text("analyze", "class-fixed", "--kind", "tornado", "--set", "groupFillRate=0.89"))
                .contains("matters most, but if it is higher, class Go misses its target");
        assertThat(Advice.text("analyze", "class-fixed-lending", "--kind", "lending"))
                .contains("Without lending", "(86.2% against 95%) because of the fixed level of");
    }

    @Test
    void aMissedClassHasNoBound() {
        assertThat(Advice.json("solve", "class-fixed")
                        .at("/classes/0/lowerBound")
                        .isNull())
                .isTrue();
    }

    @Test
    void onePartsPlanNamesTheLevelOfAnotherThatDefeatsItsClass() {
        assertThat(Advice.text("solve", "class-fixed", "--item", "Radio"))
                .contains("the fixed level of Pump at Bergen");
    }

    @Test
    void freeSparesInAnOverloadedShopStillGetAPlan() {
        JsonNode plan = Advice.json("solve", "free-overloaded-in-class");

        assertThat(plan.at("/classes/0/itemsLeftOut").asInt()).isZero();
        assertThat(plan.at("/classes/0/fillRate").asDouble()).isGreaterThanOrEqualTo(0.9);
    }
}
