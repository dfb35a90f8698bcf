package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import imes.analysis.network.ShopValues;
import imes.analysis.rates.RateRisk;
import imes.io.scenario.Sample;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ShopValueTables;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.work.Progress;
import org.junit.jupiter.api.Test;

class SavingsTest {
    @Test
    void aChannelInAClassSavesWhatSolvingAgainGives() {
        JsonNode best = Advice.rows(Advice.json("analyze", "capacity-class", "--kind", "capacity"), "One more channel")
                .get(0);
        Draft draft = Fixtures.draft(Advice.file("capacity-class"));
        double again = Fixtures.solve(draft).totalCost()
                - Fixtures.solve(draft.change(Place.item("P3"), part -> part.with(Field.DEPOT_CHANNELS, 3)))
                        .totalCost();

        assertThat(best.get("saving").asDouble()).isCloseTo(53_569, within(0.5));
        assertExact(best.get("saving").asDouble(), again, "saving");
    }

    @Test
    void lendingIsSetAgainstAPlanThatKeepsTheClassTarget() {
        double saving = Advice.sum(
                Advice.rows(Advice.json("analyze", "class-fixed-lending", "--kind", "lending"), "What lending saves"),
                "saving");

        assertThat(saving).isPositive();
        assertExact(saving, Advice.totalCost("class-fixed") - Advice.totalCost("class-fixed-lending"), "saving");
    }

    @Test
    void certaintyInAClassSavesWhatSolvingAgainGives() {
        Result plan = Fixtures.solve(Sample.NEW_FLEET.read());
        RateRisk.Row first =
                RateRisk.of(plan, SolverOptions.EXACT, 1, Progress.NONE).parts().get(0);
        Scenario known = plan.scenario()
                .map(item -> item.equals(first.planned().item()) ? Items.withCertainRates(item, 1) : item);

        assertExact(
                first.worthOfCertainty(),
                plan.totalCost()
                        - Planner.solve(known, SolverOptions.EXACT, Progress.NONE)
                                .totalCost(),
                "saving");
    }

    @Test
    void shopsThatTheLimitLeavesOutAreCountedAndNotGuessed() {
        ShopValues values = ShopValues.of(
                Fixtures.solve(Fixtures.draft(Advice.file("capacity-class"))), SolverOptions.EXACT, 0, Progress.NONE);

        assertThat(values.channels()).isEmpty();
        assertThat(new ShopValueTables(values, Fixtures.UNITS).summary()).contains("leaves out the 2 least busy shops");
    }
}
