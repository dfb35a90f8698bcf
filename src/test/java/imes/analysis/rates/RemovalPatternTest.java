package imes.analysis.rates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemovalPatternTest {
    private static long flagged(RemovalPattern pattern, Function<SplittableRandom, DoubleStream> log) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 1000)
                .filter(i -> RemovalPattern.of(log.apply(random).toArray()) == pattern)
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 40, 400})
    void fewerThanOneSteadyPartInAHundredIsFlagged(int removals) {
        assertThat(flagged(RemovalPattern.STEADY, random -> random.doubles(removals)))
                .isGreaterThan(990);
    }

    @Test
    void mostDriftsAndClustersAre() {
        assertThat(flagged(RemovalPattern.RISING, random -> random.doubles(60).map(Math::sqrt)))
                .isGreaterThan(900);
        assertThat(flagged(RemovalPattern.FALLING, random -> random.doubles(60).map(time -> time * time)))
                .isGreaterThan(900);
        assertThat(flagged(
                        RemovalPattern.STEADY,
                        random -> random.doubles(12).flatMap(time -> DoubleStream.of(time, time, time, time))))
                .isLessThan(100);
    }
}
