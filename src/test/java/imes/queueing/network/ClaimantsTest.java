package imes.queueing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.queueing.model.Meter;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class ClaimantsTest {
    private static final Throttle NEVER_SLOWS = Throttle.ofFleet(50, empty -> 1);

    /** With no throttle, each order that waits is the claimant's with the chance that its odds give. */
    @Test
    void dividesEachLengthOfQueueByItsOwnOdds() {
        Claimants claimants =
                new Claimants(new double[] {1, 3}, new Throttle[] {NEVER_SLOWS, NEVER_SLOWS}, new Meter());
        double[] waiting = {0.4, 0.3, 0.2, 0.1};
        double[] odds = {1, 0.5, 1, 3};
        claimants.upTo(3);

        double[] own = claimants.share(0, waiting, odds);

        for (int count = 0; count < waiting.length; count++) {
            double expected = 0;
            for (int all = 0; all < waiting.length; all++) {
                expected +=
                        waiting[all] * new BinomialDistribution(all, odds[all] / (odds[all] + 3)).probability(count);
            }
            assertThat(own[count]).isCloseTo(expected, within(1e-9));
        }
    }

    @Test
    void givesALoneFleetItsOwnThrottleAndEveryOrderThatWaits() {
        Throttle[] fleet = {Throttle.ofFleet(4, empty -> 1 - empty / 4.0)};
        Claimants claimants = new Claimants(new double[] {2}, fleet, new Meter());
        double[] waiting = {0.4, 0.3, 0.2, 0.1};

        assertThat(claimants.upTo(4)).containsExactly(new double[] {1, 1, 0.75, 0.375, 0.09375}, within(1e-12));
        assertThat(claimants.share(0, waiting)).containsExactly(waiting, within(1e-12));
    }

    @Test
    void agreesWithThePlainSplitAtEvenOdds() {
        Throttle[] fleets = {
            Throttle.ofFleet(4, empty -> 1 - empty / 4.0), Throttle.ofFleet(9, empty -> 1 - empty / 9.0)
        };
        Claimants claimants = new Claimants(new double[] {2, 3}, fleets, new Meter());
        double[] waiting = {0.4, 0.3, 0.2, 0.1};
        claimants.upTo(3);

        assertThat(claimants.share(0, waiting, new double[] {1, 1, 1, 1}))
                .containsExactly(claimants.share(0, waiting), within(1e-12));
    }
}
