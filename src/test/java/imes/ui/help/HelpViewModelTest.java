package imes.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.ui.support.Glossary;
import org.junit.jupiter.api.Test;

class HelpViewModelTest {
    private final HelpViewModel help = new HelpViewModel();

    @Test
    void everyInputIsExplained() {
        assertThat(help.entries())
                .allMatch(entry -> !entry.meaning().isBlank())
                .extracting(Glossary.Entry::term)
                .containsAll(Field.ALL.stream().map(Field::label).toList());
    }

    @Test
    void theSearchReadsTheMeaningsInAnyCase() {
        help.search().set(" PER AIRCRAFT ");

        assertThat(help.entries())
                .extracting(Glossary.Entry::term)
                .contains("QPA")
                .doesNotContain("NRTS");
    }
}
