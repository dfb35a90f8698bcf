package imes.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VisualOrderTest {
    @Test
    void hebrewIsDrawnFromItsLastLetterWithNumbersStillForwards() {
        assertThat(VisualOrder.of("מנוע 12")).isEqualTo("12 עונמ");
        assertThat(VisualOrder.of("Buy 2 for חיפה.")).isEqualTo("Buy 2 for הפיח.");
    }

    @Test
    void arabicLettersAreJoined() {
        // Lam final, ya medial and beh initial, from the left.
        assertThat(VisualOrder.of("\u0628\u064a\u0644")).isEqualTo("\ufede\ufef4\ufe91");
    }
}
