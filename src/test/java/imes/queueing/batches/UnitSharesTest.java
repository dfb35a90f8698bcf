package imes.queueing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitSharesTest {
    @Test
    void theChanceOfNoneIsTheProductOverTheUnits() {
        double[] shapes = {1e-4, 0.3, 1, 7.5, 11.9, 12, 400, 1e9};
        for (int units : new int[] {1, 2, 11, 12, 13, 100, 5_000}) {
            for (double alpha : shapes) {
                for (double beta : shapes) {
                    double expected = IntStream.range(0, units)
                            .mapToDouble(k -> -Math.log1p(alpha / (beta + k)))
                            .sum();

                    assertThat(UnitShares.logChanceOfNone(units, alpha, beta))
                            .as("%d units, %s, %s", units, alpha, beta)
                            .isCloseTo(expected, within(1e-11 * Math.max(1, -expected)));
                }
            }
        }
    }
}
