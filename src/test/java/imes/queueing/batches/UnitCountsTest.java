package imes.queueing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UnitCountsTest {
    @Test
    void aProductBetweenTwoCountsIsSharedByThem() {
        double[] chances = {0.125, 0.25, 0.5, 0.125};
        assertThat(UnitCounts.shrunk(chances, 0.75, 9)).containsExactly(0.1875, 0.4375, 0.34375, 0.03125);
        assertThat(UnitCounts.shrunk(chances, 0.75, 1)).containsExactly(0.1875, 0.4375);
        assertThat(UnitCounts.shrunk(chances, 1, 3)).containsExactly(chances);
    }

    @Test
    void shrinkingKeepsTheTotalAndScalesTheMean() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] weights = random.doubles(1 + random.nextInt(60)).toArray();
            double factor = random.nextDouble(0.01, 1);

            double[] shrunk = UnitCounts.shrunk(weights, factor, 100);

            assertThat(UnitCounts.total(shrunk, 0, shrunk.length))
                    .isCloseTo(UnitCounts.total(weights, 0, weights.length), within(1e-10));
            assertThat(UnitCounts.mean(shrunk)).isCloseTo(factor * UnitCounts.mean(weights), within(1e-10));
        }
    }
}
