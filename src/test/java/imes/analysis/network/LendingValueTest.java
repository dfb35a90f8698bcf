package imes.analysis.network;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class LendingValueTest {
    @Test
    void theSavingIsThatOfRemovingThePools() {
        Draft draft = Sample.LENDING.read();
        Result plan = Fixtures.solve(draft);

        LendingValue value = LendingValue.of(plan, Progress.NONE);

        Result alone =
                Fixtures.solve(Renaming.without(Renaming.without(draft, Place.pool("Norway")), Place.pool("Scotland")));
        Fixtures.assertExact(
                value.parts().stream().mapToDouble(LendingValue.Saving::saving).sum(),
                alone.totalCost() - plan.totalCost(),
                "saving");
        assertThat(value.members().stream().map(LendingValue.Member::base))
                .containsExactly("Stavanger", "Bergen", "Florø", "Aberdeen", "Sumburgh");
        Totals totals = Totals.of(plan);
        Fixtures.assertExact(
                totals.holding() + totals.shortage() + totals.loans(), totals.cost(), "the parts of the cost");
    }
}
