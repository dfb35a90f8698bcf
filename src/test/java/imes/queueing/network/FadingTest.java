package imes.queueing.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FadingTest {
    private static final Span FIRST_MONTH = new Span(0, 1);

    private static Waits.AtNode withLevelOfFour(double... away) {
        return new Waits.AtNode(4, 0, Ages.NONE, 1, 0, away);
    }

    @Test
    void givesUpAtOnceTheUnitsThatAreAllButNeverAway() {
        assertThat(Fading.NONE.next(FIRST_MONTH, withLevelOfFour(0.7, 0, 0, 0.3, 1e-18), 3))
                .isEqualTo(Fading.NONE);
    }

    @Test
    void fadesFromMonthToMonthWhileAQueueGivesItsUnitsBack() {
        Fading first = Fading.NONE.next(FIRST_MONTH, withLevelOfFour(0.5, 0.1, 0.1, 0.1, 0.2), 1);
        Fading second = first.next(new Span(1, 2), new Waits.AtNode(1, 1, Ages.NONE, 1, 0, Counts.NONE), 1);

        assertThat(first.left()).isStrictlyBetween(0.5, 1.0);
        assertThat(second.left()).isStrictlyBetween(0.0, first.left());
    }
}
