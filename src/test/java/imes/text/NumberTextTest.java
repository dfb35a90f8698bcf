package imes.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Seeds;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.30|de|1.3",
                "7,5|en|7.5",
                "7,5|de|7.5",
                "1,250|en|1250",
                "1,250|de|1.25",
                "0.900|de|0.9",
                "1.800,5|en|1800.5",
                "$ 38,000|en|38000",
                "12 500,5 €|de|12500.5",
                "95 %|de|0.95",
                "0.7%|en|0.007",
                "1e-6|de|0.000001",
                ".5|en|0.5",
                "−3|en|-3",
                "1’000|de|1000"
            })
    void reads(String text, String language, double expected) {
        assertThat(NumberText.parse(text, Locale.forLanguageTag(language))).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "abc",
                "12abc",
                "1.2.3",
                "1,23,4",
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "5d",
                "1 2",
                "--1",
                "%",
                "1,000.000,0"
            })
    void refuses(String text) {
        assertThat(NumberText.parse(text, Locale.US)).isEmpty();
        assertThat(NumberText.parse(text, Locale.GERMANY)).isEmpty();
    }

    @Seeds
    void readsBackWhatAnyLocaleWrites(int seed) {
        Random random = new Random(seed);
        for (Locale locale :
                List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.KOREA, Locale.forLanguageTag("de-CH"))) {
            BigDecimal number =
                    BigDecimal.valueOf(random.nextLong(1_000_000_000_000L) >> random.nextInt(40), random.nextInt(7));
            NumberFormat format = NumberFormat.getNumberInstance(locale);
            format.setMaximumFractionDigits(9);
            assertThat(NumberText.parse(format.format(number), locale)).hasValue(number.doubleValue());
        }
        double any = Math.scalb(random.nextDouble(), random.nextInt(-80, 80));
        assertThat(NumberText.parse(NumberText.plain(any), '.')).hasValue(any);
    }

    @Seeds
    void junkIsRefusedOrKeepsItsDigits(int seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 300; i++) {
            String text = random.ints(1 + random.nextInt(7), 0, 9)
                    .mapToObj(k -> "1234.,, x".substring(k, k + 1))
                    .collect(joining());
            NumberText.parse(text, Locale.US).ifPresent(number -> {
                assertThat(text).doesNotContain("x");
                assertThat(NumberText.plain(number).replaceAll("[0.]", "")).isEqualTo(text.replaceAll("\\D", ""));
            });
        }
    }
}
