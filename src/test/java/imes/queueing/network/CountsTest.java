package imes.queueing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.queueing.model.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CountsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] weights() {
        return random.doubles(random.nextInt(1, 14)).toArray();
    }

    @Test
    void convolvesAsTheDoubleSumDoes() {
        for (int trial = 0; trial < 500; trial++) {
            double[] some = weights();
            double[] others = weights();
            int most = random.nextInt(28);
            double[] sums = new double[some.length + others.length - 1];
            for (int i = 0; i < some.length; i++) {
                for (int j = 0; j < others.length; j++) {
                    sums[i + j] += some[i] * others[j];
                }
            }

            assertThat(Counts.convolved(some, others, most, new Meter()))
                    .containsExactly(Arrays.copyOf(sums, Math.min(sums.length, most + 1)), within(1e-12));
        }
    }

    @Test
    void multipliesFromAnOffsetAsFarAsBothGo() {
        for (int trial = 0; trial < 500; trial++) {
            double[] some = weights();
            double[] others = weights();
            int offset = random.nextInt(others.length + 1);

            assertThat(Counts.dot(some, others, offset))
                    .isCloseTo(Counts.dot(some, Arrays.copyOfRange(others, offset, others.length)), within(1e-12));
        }
    }
}
