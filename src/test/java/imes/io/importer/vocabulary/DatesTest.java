package imes.io.importer.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.sheet.SheetCell;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-31",
                "2025/3/31",
                "2025.03.31",
                "20250331",
                "2025-03-31T14:05:00Z",
                "2025-03-31 14:05",
                "31.03.2025",
                "31.3.25",
                "31/03/2025",
                "3/31/2025",
                "3/31/25 2:05 PM",
                "31-Mar-25",
                "31MAR2025",
                "31mar25",
                "March 31, 2025",
                "Mon, 31st March 2025",
                "31. März 2025",
                "31 de marzo de 2025",
                "2025年3月31日",
                "2025년 3월 31일",
                "２０２５/０３/３１",
                "45747",
                "45747.6"
            })
    void reads(String text) {
        Dates.Readings readings = Dates.read(SheetCell.text(text));

        assertThat(Stream.of(readings.dayFirst(), readings.monthFirst()).flatMap(Optional::stream))
                .containsOnly(LocalDate.of(2025, 3, 31));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "2025-02-30", "2025-13-01", "31/31/2025", "March 2025", "12", "1/2/3"})
    void refuses(String text) {
        assertThat(Dates.read(SheetCell.text(text))).isEqualTo(Dates.Readings.NONE);
    }
}
