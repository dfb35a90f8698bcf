package imes.queueing.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final int UNITS = 150;

    /** Shops of up to 16 channels take the short way. */
    @ParameterizedTest
    @CsvSource({"1, 0.7, 3", "1, 0.01, 60", "3, 2.9, 0.001", "5, 40, 2", "16, 12, 25", "17, 12, 25"})
    void aShopAndTravelHaveTheRatiosOfTheirConvolution(int channels, double work, double travel) {
        Pipeline both =
                Pipeline.shop(work, new Congestion.OwnChannels(channels)).plus(Pipeline.ample(travel));
        BigDecimal[] inShop = weights(work, channels);
        BigDecimal[] travelling = weights(travel, UNITS + 1);

        for (int units = 0; units < UNITS; units++) {
            double ratio = convolved(inShop, travelling, units + 1)
                    .divide(convolved(inShop, travelling, units), DIGITS)
                    .doubleValue();

            assertThat(both.ratio(units)).as("at %d", units).isCloseTo(ratio, withinPercentage(1e-11));
        }
    }

    private static BigDecimal[] weights(double work, int channels) {
        BigDecimal[] weights = new BigDecimal[UNITS + 1];
        weights[0] = BigDecimal.ONE;
        for (int units = 1; units <= UNITS; units++) {
            weights[units] = weights[units - 1]
                    .multiply(BigDecimal.valueOf(work))
                    .divide(BigDecimal.valueOf(Math.min(units, channels)), DIGITS);
        }
        return weights;
    }

    private static BigDecimal convolved(BigDecimal[] some, BigDecimal[] others, int units) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int own = 0; own <= units; own++) {
            sum = sum.add(some[own].multiply(others[units - own]), DIGITS);
        }
        return sum;
    }
}
