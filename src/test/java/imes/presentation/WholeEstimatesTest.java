package imes.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WholeEstimatesTest {
    @Test
    void anEstimateLosesItsCentsAndAPriceKeepsThem() {
        Table table = Table.of("Sums", List.of(485.92))
                .estimate("gain", "Gain", "", sum -> sum)
                .money("price", "Price", "", sum -> sum)
                .build();

        assertThat(table.inWholeEstimates().columns())
                .extracting(column -> column.at(0).show())
                .containsExactly("486", "485.92");
    }
}
