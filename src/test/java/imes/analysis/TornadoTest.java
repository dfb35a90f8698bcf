package imes.analysis;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.solve;
import static imes.testing.Fixtures.table1;
import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.SolverOptions;
import imes.tables.Field;
import imes.testing.Fixtures;
import imes.work.Progress;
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
}
