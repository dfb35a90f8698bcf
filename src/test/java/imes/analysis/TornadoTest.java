package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.solver.SolverOptions;
import imes.presentation.TornadoTables;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TornadoTest {
    @Test
    void aTornadoRanksInputsByTheirEffect() {
        Tornado tornado = Tornado.of(
                WhatIf.from(Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, true),
                Measure.COST,
                0.2,
                Progress.NONE);

        Tornado.Bar first = tornado.bars().get(0);
        assertThat(first.field()).isEqualTo(Field.HOLDING_COST);
        assertExact(first.raised() - tornado.baseline(), 0.2 * (8 * 29 + 7 * 33), "holding");
        assertThat(tornado.bars())
                .extracting(Tornado.Bar::field)
                .contains(Field.DEPOT_CHANNELS)
                .doesNotContain(Field.MIN_FILL_RATE, Field.CHANNEL_COST);
    }

    @Test
    void theOtherMeasuresAreRankedAsIfEachHadBeenAskedFor() {
        WhatIf whatIf = WhatIf.from(Fixtures.inputs(table1()), solve(table1()), SolverOptions.EXACT, false);

        Tornado beside =
                Tornado.of(whatIf, Measure.COST, 0.2, Progress.NONE).others().get(0);

        Tornado asked = Tornado.of(whatIf, Measure.SPARES, 0.2, Progress.NONE);
        assertThat(beside.bars()).isNotEmpty().isEqualTo(asked.bars());
        assertThat(beside.baseline()).isEqualTo(asked.baseline());
    }

    @Test
    void aClassTargetMovesByAShareOfItsGap() {
        Draft draft = Fixtures.draft(Fixtures.path("advice/class-missed.imes"));
        DoubleUnaryOperator cost = target -> Measure.COST.of(Totals.of(
                solve(draft.change(Place.ofClass("Go"), values -> values.with(Field.GROUP_FILL_RATE, target)))));

        Tornado tornado = Tornado.of(
                WhatIf.from(Inputs.of(draft), solve(draft), SolverOptions.EXACT, false),
                Measure.COST,
                0.2,
                Progress.NONE);

        assertThat(tornado.bars())
                .contains(new Tornado.Bar(
                        Field.GROUP_FILL_RATE,
                        cost.applyAsDouble(0.94),
                        cost.applyAsDouble(0.96),
                        new ClassShift(List.of(), List.of()),
                        new ClassShift(List.of(), List.of())));
    }

    @Test
    void anInputInThePluralMakesAWholeSentence() {
        ClassShift none = new ClassShift(List.of(), List.of());
        Tornado tornado =
                new Tornado(Measure.COST, 0.2, 10, List.of(new Tornado.Bar(Field.DEPOT_CHANNELS, 12, 9, none, none)));

        assertThat(new TornadoTables(tornado, Fixtures.UNITS).summary())
                .isEqualTo("The number of depot benches matters most.");
    }
}
