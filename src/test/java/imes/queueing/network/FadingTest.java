package imes.queueing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.queueing.model.Meter;
import java.util.List;
import org.junit.jupiter.api.Test;

class FadingTest {
    private static final Span FIRST_MONTH = new Span(0, 1);

    /** One order comes in a month, and its unit is away for five. */
    private static Lowering fromFour(double... away) {
        return fromFour(List.of(new Leg(1, 5, 0, 0)), away);
    }

    private static Lowering fromFour(List<Leg> legs, double... away) {
        double[] one = {1};
        Slowdown steady =
                new Slowdown(new SpanFleets(Span.TODAY, new int[] {1}, one), one, one, one, new double[1], null);
        return new Lowering(0, 0, 4, Fading.NONE, away, legs, steady, 0, false);
    }

    @Test
    void givesUpAtOnceTheUnitsThatAreAllButNeverAway() {
        assertThat(Fading.of(fromFour(0.7, 0, 0, 0.3, 1e-18), FIRST_MONTH, 3, 1, new Meter()))
                .isEqualTo(Fading.NONE);
    }

    /** Five are away on a route of five months, so one order waits. After a month, each is back with a chance of 0.2. */
    @Test
    void keepsTheOrdersThatWaitedUntilEnoughUnitsAreBack() {
        Lowering.Pending pending = fromFour(0, 0, 0, 0, 0, 1).pendingAt(1, 2, 1);
        double noneBack = Math.pow(0.8, 5);
        double oneBack = 5 * 0.2 * Math.pow(0.8, 4);

        assertThat(pending.away()).containsExactly(new double[] {0, 0, 0, 0, oneBack, noneBack}, within(1e-7));
        assertThat(pending.waited()).containsExactly(new double[] {0, noneBack + oneBack}, within(1e-7));
    }

    @Test
    void fadesFromMonthToMonthWhileAQueueGivesItsUnitsBack() {
        Fading first = Fading.of(fromFour(0.5, 0.1, 0.1, 0.1, 0.2), FIRST_MONTH, 1, 1, new Meter());
        Fading second = first.during(new Span(1, 2), 1, 1, new Meter());

        assertThat(first.left())
                .as("more than one unit is away with a chance of 0.4")
                .isStrictlyBetween(0.2, 0.4);
        assertThat(second.left()).isStrictlyBetween(0.0, first.left());
        assertThat(first.during(new Span(1, 2), 4, 1, new Meter()))
                .as("the former level is back")
                .isEqualTo(Fading.NONE);
    }
}
