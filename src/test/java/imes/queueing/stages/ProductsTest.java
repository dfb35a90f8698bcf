package imes.queueing.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ProductsTest {
    /** Whole numbers keep every sum exact, whatever its order. */
    @Test
    void addsEveryProductOfTheRangesThatTheSumsReach() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] some = random.ints(12, 1, 100).asDoubleStream().toArray();
            double[] others = random.ints(12, 1, 100).asDoubleStream().toArray();
            double[] sums =
                    random.ints(random.nextInt(26), 0, 100).asDoubleStream().toArray();
            int from = random.nextInt(13);
            int to = random.nextInt(13);
            int count = random.nextInt(13);
            double[] expected = sums.clone();
            for (int i = from; i < to; i++) {
                for (int j = 0; j < count && i + j < sums.length; j++) {
                    expected[i + j] += some[i] * others[j];
                }
            }

            Products.add(sums, some, from, to, others, count);

            assertThat(sums).containsExactly(expected);
        }
    }
}
