package imes.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.Scenario;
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
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class VariationsTest {
    private static final SolverOptions OPTIONS = SolverOptions.EXACT.toCompare();

    private final AtomicLong work = new AtomicLong();
    private final Progress counted = Progress.of(share -> {}, work::addAndGet);

    private static Variations of(Draft draft) {
        return new Variations(new WhatIf(Inputs.of(draft), OPTIONS, false), Fixtures.solve(draft));
    }

    @Test
    void aChangeToAFewPartsSolvesThoseAloneAndGivesTheWholeSolvesTotals() {
        Draft draft = Sample.REGIONAL_AIRLINE.read();
        Scenario changed = Inputs.of(draft)
                .adjusted(List.of(new Adjustment(Field.LEAD_TIME, Optional.empty(), Adjustment.Mode.FACTOR, 1.2)))
                .toScenario();
        Result whole = Planner.solve(changed, OPTIONS, counted);
        long ofWhole = work.getAndSet(0);

        assertThat(of(draft).of(changed, counted).totals())
                .contains(Totals.of(whole))
                .isNotEqualTo(of(draft).none().totals());
        assertThat(work.get()).isPositive().isLessThan(ofWhole);
    }

    @Test
    void aPartOutOfReachEndsTheMatterWithoutASearch() {
        Draft draft = Sample.REGIONAL_AIRLINE.read();
        Scenario changed = Inputs.of(draft)
                .adjusted(List.of(new Adjustment(Field.MTBUR, Optional.empty(), Adjustment.Mode.FACTOR, 0.8)))
                .toScenario();

        assertThat(of(draft).of(changed, counted).totals()).isEmpty();
        assertThat(work.get()).isZero();
        assertThat(Fixtures.solve(Fixtures.item(changed, "21-7320")).plans()).isEmpty();
    }

    @Test
    void aClassThatLosesItsTargetIsNamedEvenIfAnotherPartIsOutOfReach() {
        Draft draft = Fixtures.draft("""
                {"formatVersion": 2, "timeUnit": "year",
                 "defaults": {"holdingRate": 0.2, "timeToDepot": "4 days", "timeFromDepot": "2 days"},
                 "fleets": [{"base": "Oslo", "systems": 10, "hoursRun": 2500}],
                 "classes": [{"name": "Go", "groupFillRate": 0.9}],
                 "items": [
                  {"name": "Pump", "class": "Go", "unitPrice": 20000, "mtbur": 5000, "depot": {"turnaround": "30 days"},
                   "bases": [{"name": "Oslo", "fixedSpares": 2}]},
                  {"name": "Valve", "unitPrice": 8000, "mtbur": 5000, "minFillRate": 0.9,
                   "depot": {"repairTime": "30 days", "channels": 1}}]}
                """);
        Scenario changed = draft.change(Place.item("Pump"), row -> row.with(Field.MTBUR, 500))
                .change(Place.item("Valve"), row -> row.with(Field.MTBUR, 500))
                .toScenario();
        assertThat(Planner.isOutOfReach(Fixtures.item(changed, "Valve"), OPTIONS))
                .isTrue();

        Variations.Effect effect = of(draft).of(changed, counted);

        assertThat(effect.totals()).isEmpty();
        assertThat(effect.classes().missed())
                .hasSize(1)
                .isEqualTo(Planner.solve(changed, OPTIONS, Progress.NONE).classes());
    }
}
