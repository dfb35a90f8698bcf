package imes.optimize.box;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Bounds;
import imes.model.Terms;
import imes.testing.SmallSharing;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstSplitTest {
    /** Loans are free, so every spare that is not fixed belongs at the base that holds it most cheaply. */
    @ParameterizedTest
    @ValueSource(ints = {7, 262, 263, 1001, 49_999})
    void aTotalOfAnySizeIsPlacedInFullAroundAFixedLevel(int total) {
        List<Terms> terms = List.of(
                Terms.NONE.withCosts(1, 0, 0).withLevels(Bounds.fixed(7)),
                Terms.NONE.withCosts(30, 0, 0),
                Terms.NONE.withCosts(20, 0, 0));
        FirstSplit rule = new FirstSplit(SmallSharing.pool(1, 3, false).part().bases(), terms, total);

        assertThat(rule.borrowing(member -> 2).cheapest(0)).containsExactly(7, 0, total - 7);
    }
}
