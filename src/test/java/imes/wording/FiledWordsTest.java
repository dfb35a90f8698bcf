package imes.wording;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FiledWordsTest {
    @Test
    void aWarningKeepsItsEarlierWordsAndTheUsersNames() {
        assertThat(FiledWords.warning("Shop repair bench is full. Give it 2 repair benches in place of 1."))
                .isEqualTo("Shop repair bench is full. Give it 2 channels in place of 1.");
        assertThat(FiledWords.warning("Give it 1 repair bench.")).isEqualTo("Give it 1 channel.");
    }

    @Test
    void aSubjectCountsItemsButKeepsAPartsName() {
        assertThat(FiledWords.subject("All 2,000 parts")).isEqualTo("All 2,000 items");
        assertThat(FiledWords.subject("3 of 4 parts · approximate")).isEqualTo("3 of 4 items · approximate");
        assertThat(FiledWords.subject("1,860 of 2,000 parts")).isEqualTo("1860 of 2000 items");
        assertThat(FiledWords.subject("Kit of 4 parts")).isEqualTo("Kit of 4 parts");
    }

    @Test
    void aShopWithNoLimitIsReadInEitherWordAndFiledAsAmple() {
        Cell none = new Cell.None();

        assertThat(CellText.read(Field.CHANNELS, "Ample", Locale.ROOT)).contains(none);
        assertThat(CellText.read(Field.DEPOT_CHANNELS, "No limit", Locale.ROOT)).contains(none);
        assertThat(CellText.show(Field.CHANNELS, none)).isEqualTo("no limit");
        assertThat(CellText.filed(Field.CHANNELS, none)).isEqualTo("ample");
    }
}
