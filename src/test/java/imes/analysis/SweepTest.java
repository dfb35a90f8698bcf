package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.table1;
import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.solver.SolverOptions;
import imes.presentation.SweepTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.testing.LogSpaceModel;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
    @Test
    void theFillRateSweepPricesEachStepAndSaysWhereTheTargetBinds() {
        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, Steps.between(0.6, 0.95, 0.05)),
                Progress.NONE);

        Table table = new SweepTables(sweep, Fixtures.UNITS).table(true);
        assertThat(Fixtures.shown(table, "Base 1 spares")).containsExactly("6", "6", "6", "6", "6", "7", "7", "8");
        assertThat(Fixtures.shown(table, "Base 2 spares")).containsExactly("4", "4", "5", "5", "5", "6", "6", "7");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row -> Value.filed(table.column("note").at(row))))
                .containsExactly("does not bind", "does not bind", "binds");
        assertThat(Fixtures.shown(table, "note")).endsWith("gives up 2 stated targets", "the target adds cost");
        assertExact(
                ((Value.Amount) table.column("step").at(7)).number(),
                LogSpaceModel.cost(table1(), 8, 7) - LogSpaceModel.cost(table1(), 7, 6),
                "step");
    }

    @Test
    void anUnreachablePointDoesNotEndASweep() {
        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.DEPOT_CHANNELS, Optional.empty(), false, Steps.between(1, 3, 1)),
                Progress.NONE);

        assertThat(sweep.points())
                .extracting(point -> point.totals().isPresent())
                .containsExactly(false, true, true);
        assertThat(Fixtures.shown(new SweepTables(sweep, Fixtures.UNITS).table(false), "note")
                        .get(0))
                .isEqualTo("Target unreachable");
    }

    @Test
    void theOffersOfASweepAreUnbrokenRunsOfItsPoints() {
        List<List<Sweep.Point>> offers = new CopyOnWriteArrayList<>();

        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.FAILURE_RATE, Optional.empty(), true, Steps.between(0.7, 1.2, 0.1)),
                Progress.NONE,
                soFar -> offers.add(soFar.get().points()));

        assertThat(sweep.points()).extracting(Sweep.Point::value).hasSize(6).isSorted();
        assertThat(offers)
                .hasSize(5)
                .allSatisfy(points -> assertThat(sweep.points()).containsSequence(points));
    }
}
