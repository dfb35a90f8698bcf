package imes.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void theRestOfALongListIsCountedAsOtherNumbersAre() {
        assertThat(Words.list(Collections.nCopies(1_948, "A"), 2)).isEqualTo("A, A and 1,946 more");
    }

    @Test
    void onlyANameThatIsLikeTheGivenOneIsSuggested() {
        List<String> bases = List.of("Porto", "Faro", "Madeira Airport");

        assertThat(Words.suggestion("5", bases)).isEmpty();
        assertThat(Words.suggestion("Bergen", bases)).isEmpty();
        assertThat(Words.suggestion("Faro", List.of())).isEmpty();
        assertThat(Words.suggestion("fAor", bases)).isEqualTo("Did you mean \"Faro\"? ");
        assertThat(Words.suggestion("Madeira", bases)).isEqualTo("Did you mean \"Madeira Airport\"? ");
    }
}
