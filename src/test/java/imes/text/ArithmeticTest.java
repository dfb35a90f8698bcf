package imes.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8*2|16",
                "2+3*4|14",
                "(2+3)*4|20",
                "10-4-3|3",
                "36/6/2|3",
                "-2*-3|6",
                "0.1*3|0.3",
                "38000*20%|7600",
                "1e-3*2|0.002",
                " 1,250.5 + 1 |1251.5"
            })
    void worksOut(String text, double value) {
        assertThat(Arithmetic.evaluate(text, Locale.US)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1/0", "(1+2", "1+2)", "2*", "SUM(A1)", "2(3)", "A1*2"})
    void refuses(String text) {
        assertThat(Arithmetic.evaluate(text, Locale.US)).isEmpty();
    }

    @Test
    void followsTheLocalesDecimalMark() {
        assertThat(Arithmetic.evaluate("1,5*2", Locale.GERMANY)).hasValue(3);
    }
}
