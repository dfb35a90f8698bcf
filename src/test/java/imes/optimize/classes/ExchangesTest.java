package imes.optimize.classes;

import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.classes.Exchanges.Option;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExchangesTest {
    private record Sum(double cost, double unmet) {}

    @Test
    void keepsTheCombinationsThatNoOtherBeatsCheapestFirst() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            List<List<Option<Integer>>> lists = Stream.generate(
                            () -> Stream.generate(() -> new Option<>(0, random.nextInt(20), random.nextInt(20)))
                                    .limit(5)
                                    .toList())
                    .limit(3)
                    .toList();
            List<Sum> all = List.of(new Sum(0, 0));
            for (List<Option<Integer>> options : lists) {
                all = all.stream()
                        .flatMap(sum -> options.stream()
                                .map(option -> new Sum(sum.cost + option.cost(), sum.unmet + option.unmet())))
                        .distinct()
                        .toList();
            }

            assertThat(Exchanges.combine(lists, 1, 1_000, 1_000).map(found -> new Sum(found.cost(), found.unmet())))
                    .containsExactlyElementsOf(unbeaten(all));
        }
    }

    @Test
    void keepsThoseWithTheLeastPricedCostWhereThereAreTooMany() {
        List<Option<String>> options = List.of(
                new Option<>("dear", 9, 0),
                new Option<>("tied", 6, 1),
                new Option<>("best", 3, 2),
                new Option<>("tied and cheaper", 2, 5),
                new Option<>("short", 0, 10));

        assertThat(Exchanges.combine(List.of(options), 1, 100, 2)
                        .map(found -> found.value().get().get(0)))
                .containsExactly("tied and cheaper", "best");
    }

    private static List<Sum> unbeaten(List<Sum> all) {
        return all.stream()
                .filter(sum -> all.stream()
                        .noneMatch(other -> !other.equals(sum) && other.cost <= sum.cost && other.unmet <= sum.unmet))
                .sorted(Comparator.comparingDouble(Sum::cost))
                .toList();
    }
}
