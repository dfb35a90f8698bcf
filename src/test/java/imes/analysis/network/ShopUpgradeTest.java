package imes.analysis.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Replanning;
import imes.io.scenario.Sample;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShopUpgradeTest {
    @Test
    void theSavingIsThatOfEditingTheShopAndCountsAllItsParts() {
        Draft draft = Sample.SHARED_SHOPS.read();
        Result one = Planner.solve(
                Inputs.of(draft).only(List.of("AL-505")).toScenario(), SolverOptions.EXACT, Progress.NONE);

        ShopUpgrade upgrade = ShopValues.of(one, SolverOptions.EXACT, Replanning.WHEN_ASKED, Progress.NONE)
                .shared()
                .get(0);

        double before = Fixtures.solve(draft).totalCost();
        Fixtures.assertExact(
                upgrade.oneMore().cost(),
                before
                        - Fixtures.solve(draft.change(Place.shop("Heavy", ""), shop -> shop.with(Field.CHANNELS, 4)))
                                .totalCost(),
                "one more");
        Inputs faster = Inputs.of(draft)
                .only(one.all().stream().map(item -> item.item().name()).toList())
                .adjusted(List.of(
                        new Adjustment(Field.DEPOT_REPAIR_TIME, Optional.empty(), Adjustment.Mode.FACTOR, 0.9)));
        assertThat(upgrade.faster().cost())
                .isCloseTo(before - Fixtures.solve(faster.draft()).totalCost(), within(0.01));
    }
}
