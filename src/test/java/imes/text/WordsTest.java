package imes.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void theRestOfALongListIsCountedAsOtherNumbersAre() {
        assertThat(Words.list(Collections.nCopies(1_948, "A"), 2)).isEqualTo("A, A and 1,946 more");
    }
}
