package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Scenario;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.testing.Cases;
import imes.testing.Items;
import imes.work.Interim;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetPlansTest {
    private static final List<Double> TARGETS = List.of(0.95, 0.6, 0.0);

    private final Scenario catalogue = new Cases(3)
            .catalogue(60, 3)
            .map(item -> item.name().endsWith("1") ? item : Items.withDepotHolding(item, 25));
    private final WhatIf whatIf =
            new WhatIf(Inputs.of(Flattening.of(catalogue)), SolverOptions.EXACT.toCompare(), false);

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "Base 2")
    void eachPlanIsThatOfItsOwnSolve(String base) {
        List<Adjustment> steps = Sweep.over(Field.MIN_FILL_RATE, Optional.ofNullable(base), false, TARGETS);

        List<Result> plans =
                TargetPlans.of(whatIf, catalogue, steps, Progress.NONE).orElseThrow();

        for (int i = 0; i < steps.size(); i++) {
            Result alone = whatIf.with(List.of(steps.get(i)), Progress.NONE);
            assertThat(plans.get(i).scenario()).isEqualTo(alone.scenario());
            assertThat(plans.get(i).items().stream().map(ItemResult::stock))
                    .isEqualTo(alone.items().stream().map(ItemResult::stock).toList());
            assertExact(plans.get(i).totalCost(), alone.totalCost(), "cost");
        }
    }

    @Test
    void aSweepIsTheSameWhetherOrNotItsPointsComeOneByOne() {
        List<Adjustment> steps = Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, TARGETS);

        Sweep together = Sweep.run(whatIf, steps, Progress.NONE);

        assertThat(together)
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> one.equals(other) || Math.abs(one - other) < 1e-6, Double.class)
                .ignoringFields("bindsAbove")
                .isEqualTo(Sweep.run(whatIf, steps, Progress.NONE, Interim.none()));
        assertExact(
                together.bindsAbove().orElseThrow(),
                together.points().get(2).totals().orElseThrow().lowestFillRate(),
                "the fill rate with no target");
    }
}
