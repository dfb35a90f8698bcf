package imes.wording;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MeasuredErrorTest {

    static Stream<Arguments> studies() {
        return Stream.of(
                Arguments.of(MeasuredError.DEPOT_STOCK, "with depot stock"),
                Arguments.of(MeasuredError.SHOPS, "with shared shops and pools"),
                Arguments.of(MeasuredError.POOLS, "with shared shops and pools"),
                Arguments.of(MeasuredError.SHOPS_AND_POOLS, "with shared shops and pools"),
                Arguments.of(MeasuredError.UNCERTAIN, "with shared shops and pools"),
                Arguments.of(MeasuredError.BATCHES, "with batches"),
                Arguments.of(MeasuredError.BATCHES_IN_POOLS, "with batches"),
                Arguments.of(MeasuredError.NETWORKS, "with hubs and sub-parts"),
                Arguments.of(MeasuredError.MIXED_NETWORKS, "with hubs and sub-parts"),
                Arguments.of(MeasuredError.BATCHES_IN_NETWORKS, "with hubs and sub-parts"),
                Arguments.of(MeasuredError.PLANNED_MONTHS, "over time"),
                Arguments.of(MeasuredError.HELD_MONTHS, "over time"));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theReportQuotesTheManualsFigures(MeasuredError.Study study, String subject) throws IOException {
        String section = Files.readString(Path.of("docs/methods/validation.md"))
                .split("## The error " + subject, 2)[1]
                .split("\n## ", 2)[0];
        List<Double> figures = Pattern.compile("(\\d+\\.\\d+)(%?)")
                .matcher(section)
                .results()
                .map(found -> new BigDecimal(found.group(1))
                        .movePointLeft(2 * found.group(2).length())
                        .doubleValue())
                .toList();

        assertThat(figures)
                .containsAll(Stream.of(study.meanFill(), study.worstFill(), study.meanCost(), study.worstCost())
                        .filter(figure -> !figure.isNaN())
                        .toList());
    }

    @Test
    void aPlanWithHubsQuotesTheStudyOfNetworks() {
        assertThat(MeasuredError.of(Fixtures.evaluate(Fixtures.scenario("reference/network/hubs.imes"))))
                .contains(
                        "cases with hubs and sub-parts, fill rates were off by 0.09 points on average and 1.1 at worst");
    }
}
