package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathRuleTest {
    @Test
    void risesLateAndKeepsWhatALaterMonthNeeds() {
        assertThat(new PathRule(2, PathRule.ALWAYS, PathRule.ALWAYS).covering(new int[] {1, 4, 3, 5, 2, 3, 0}))
                .containsExactly(2, 4, 4, 5, 3, 3, 0);
    }

    @Test
    void staysAfterItsLastFall() {
        assertThat(new PathRule(6, PathRule.ALWAYS, 1).covering(new int[] {5, 4, 3, 0}))
                .containsExactly(5, 4, 4, 4);
    }

    @Test
    void takesAllThatItWillNeedByItsLastRise() {
        assertThat(new PathRule(0, 1, PathRule.ALWAYS).covering(new int[] {1, 1, 2, 5, 3}))
                .containsExactly(1, 5, 5, 5, 3);
    }

    @Test
    void aSuccessorHoldsNothingForTheScrapThatItWillBePassed() {
        PathRule rule = new PathRule(9, 1, 0, PathRule.ALWAYS, Set.of(3));
        int[] needs = {1, 2, 3, 7, 8};

        assertThat(rule.covering(needs)).containsExactly(3, 3, 3, 8, 8);
        assertThat(rule.risingFreely().covering(needs)).containsExactly(3, 3, 3, 7, 8);
    }

    @Test
    void findsTheSamePathBetweenEachMonthsBoundsAsWhereOtherLevelsAreForbidden() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            PathRule rule = new PathRule(random.nextInt(4), random.nextInt(8), random.nextInt(8));
            double[] costs = random.doubles(5 * 6).toArray();
            int[] floor = random.ints(5, 0, 3).toArray();
            int[] ceiling =
                    Arrays.stream(floor).map(level -> level + random.nextInt(4)).toArray();
            PathRule.Cost cost = (month, level) -> costs[6 * month + level];
            PathRule.Cost forbidding = (month, level) ->
                    level < floor[month] || level > ceiling[month] ? Double.POSITIVE_INFINITY : cost.of(month, level);

            assertThat(rule.cheapest(floor, ceiling, cost).map(Arrays::toString))
                    .isEqualTo(rule.cheapest(5, 0, 5, forbidding).map(Arrays::toString));
        }
    }

    @Test
    void findsTheCheapestOfAllPaths() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1000; trial++) {
            int lastFall = random.nextInt(6);
            PathRule rule = new PathRule(
                    random.nextInt(4),
                    random.nextInt(6),
                    lastFall,
                    lastFall + 1 + random.nextInt(4),
                    IntStream.range(lastFall + 1, 4)
                            .filter(month -> random.nextBoolean())
                            .boxed()
                            .collect(Collectors.toSet()));
            double[] costs = random.doubles(4 * 4).toArray();
            PathRule.Cost cost = (month, level) -> costs[4 * month + level];
            ToDoubleFunction<int[]> total = path -> IntStream.range(0, 4)
                    .mapToDouble(month -> cost.of(month, path[month]))
                    .sum();
            double least = IntStream.range(0, 256)
                    .mapToObj(code -> new int[] {code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6})
                    .filter(path -> Arrays.equals(rule.covering(path), path))
                    .mapToDouble(total)
                    .min()
                    .orElseThrow();

            assertThat(total.applyAsDouble(rule.cheapest(4, 0, 3, cost).orElseThrow()))
                    .isCloseTo(least, within(1e-12));
        }
    }
}
