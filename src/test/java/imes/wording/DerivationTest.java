package imes.wording;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Resolver;
import imes.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | Alder | OPERATING    | 9 Turboprop × 2 fitted + 2 Jet × 2 fitted = 22.",
                "1 | Birch | OPERATING    | It is fitted to no system here.",
                "0 | Birch | FAILURE_RATE | 2,600 hours run ÷ 4,200 = 0.619",
                "2 | Birch | FAILURE_RATE | 3,400 cycles run ÷ 3,900 = 0.87",
                "3 | Birch | FAILURE_RATE | 2,600 hours run ÷ (4,600 × (1 − 30% no fault found)) = 0.8075",
                "0 | Birch | HOLDING_COST | 20% × the price of 106,200 = 21,240",
                "4 | Alder | REPAIR_RATE  | 1 ÷ 5 days = 73",
                "0 | Cedar | SHORTAGE_COST | From class No-go.",
                "2 | Cedar | SHORTAGE_COST | From base Cedar."
            })
    void showsTheSumBehindAValue(int part, String base, Field field, String words) {
        Draft draft = Fixtures.mixedFleet();

        assertThat(new Derivation(new Resolver(draft).row(draft.items().get(part), base), draft.info()).of(field))
                .contains(words);
    }
}
