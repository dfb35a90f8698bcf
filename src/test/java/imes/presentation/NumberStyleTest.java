package imes.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberStyleTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1029.21 | 472.75 | 1,029.21 472.75 -556.46",
                "472.75 | 52345.6 | 473 52,300 +51,900",
                "5204321 | 4381234 | 5,200,000 4,380,000 -823,000"
            })
    void twoCostsAndTheirDifferenceShareOneRounding(double from, double to, String shown) {
        NumberStyle style = NumberStyle.ESTIMATE.forBoth(from, to);

        assertThat(String.join(
                        " ", style.show(from), style.show(to), style.change().show(to - from)))
                .isEqualTo(shown);
    }
}
