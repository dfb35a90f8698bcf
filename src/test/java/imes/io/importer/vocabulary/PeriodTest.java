package imes.io.importer.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NOV24;DEC24;JAN25|MONTH",
                "Nov;Dec;Jan|MONTH",
                "2025-02;2025-01;2024-12|MONTH",
                "12/2024;01/2025|MONTH",
                "202412;202501|MONTH",
                "Dec-24;Jan-25|MONTH",
                "Demand M1;Demand M2|MONTH",
                "2025-01-31;2025-02-28;2025-03-31|MONTH",
                "1/1/2025;2/1/2025;3/1/2025|MONTH",
                "2025-01-06;2025-01-13|WEEK",
                "2020-W53;2021-W01|WEEK",
                "Q4 2024;Q1 2025|QUARTER",
                "2025-01-01;2025-04-01|QUARTER",
                "Removals 2023;Removals 2024|YEAR",
                "Jan;Mar|",
                "Jan;Jan|",
                "Price 2023;Price 2024|",
                "Alder;Birch|"
            })
    void aRunHasOneLength(String headers, ColumnUnit length) {
        assertThat(Period.lengthOfRun(List.of(headers.split(";")))).isEqualTo(Optional.ofNullable(length));
    }
}
