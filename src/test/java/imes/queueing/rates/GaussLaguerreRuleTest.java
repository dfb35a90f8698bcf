package imes.queueing.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussLaguerreRuleTest {
    private static double mean(double spread, DoubleUnaryOperator figure) {
        return new GaussLaguerreRule<>(spread, figure::applyAsDouble)
                .refinedFor(node -> new double[] {node.value()}).nodes().stream()
                        .mapToDouble(node -> node.weight() * node.value())
                        .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.1, 0.5, 1})
    void theFactorHasAMeanOfOneAndTheStatedSpread(double spread) {
        assertThat(mean(spread, factor -> factor)).isCloseTo(1, within(1e-9));
        assertThat(mean(spread, factor -> Math.pow((factor - 1) / spread, 2))).isCloseTo(1, within(1e-6));
    }

    /** The mean is the Gamma's Laplace transform. A steep fall needs the adaptive rule. */
    @ParameterizedTest
    @CsvSource({"0.3, 1", "0.5, 3", "1, 2", "1, 12"})
    void theChanceOfNoDemandIsThatOfTheNegativeBinomial(double spread, double demand) {
        double variance = spread * spread;

        assertThat(mean(spread, factor -> Math.exp(-demand * factor)))
                .isCloseTo(Math.pow(1 + demand * variance, -1 / variance), within(5e-4));
    }
}
