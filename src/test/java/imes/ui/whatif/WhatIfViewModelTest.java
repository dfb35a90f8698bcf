package imes.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Totals;
import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.ui.WithViewModels;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WhatIfViewModelTest extends WithViewModels {
    private static SliderViewModel input(WhatIfViewModel model, Field field) {
        return model.sliders().getValue().stream()
                .filter(input -> input.field() == field)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aWhatIfTouchesNothingUntilItIsAppliedAsOneStep() {
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        Draft before = app.workspace.draft();
        app.shown(model.analysis());

        input(model, Field.FAILURE_RATE).slideTo(1.4999);
        input(model, Field.DEPOT_CHANNELS).slideTo(4.2);
        app.shown(model.analysis());
        double promised = model.analysis().value().orElseThrow().after().totalCost();
        assertThat(app.workspace.draft()).isSameAs(before);

        model.apply();
        app.settle();
        assertThat(app.cell(0, Field.FAILURE_RATE).text()).isEqualTo("5.355");
        assertThat(app.workspace.focus().getValue().orElseThrow().totalCost())
                .isEqualTo(promised)
                .isGreaterThan(600);
        assertThat(model.changed().get()).isFalse();
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(before);
    }

    @Test
    void aHeldStockShowsTheServiceThatItWouldGive() {
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        model.base().value().set(Optional.of("Base 2"));
        model.holdsStock().set(true);
        app.shown(model.analysis());

        input(model, Field.FAILURE_RATE).value().set(5);

        assertThat(app.shown(model.analysis()).note()).contains("Spares: 15, unchanged", "Missed targets: 0 → 1");
        model.reset();
        assertThat(app.shown(model.analysis()).note()).contains("472.75 a year, unchanged");
    }

    @Test
    void everyItemWithNoPlanIsNamedAndTheRestAreTotalled() {
        app.open(Fixtures.flatAirline());
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        app.shown(model.analysis());

        long spares = Totals.of(Fixtures.solve(Inputs.of(Fixtures.flatAirline())
                        .adjusted(List.of(
                                new Adjustment(Field.FAILURE_RATE, Optional.empty(), Adjustment.Mode.FACTOR, 1.3)))
                        .draft()))
                .spares();
        input(model, Field.FAILURE_RATE).value().set(1.3);

        assertThat(spares).isEqualTo(1_188);
        assertThat(app.shown(model.analysis()).note())
                .contains(
                        "no plan for 4 parts: 73-6146, 73-6604, 32-7233 and 30-8771",
                        String.format(Locale.US, "Spares: 530 → %,d ", spares));
    }

    @Test
    void theSlidersOfAFleetAreItsOwnFacts() {
        app.open(Fixtures.mixedFleet());
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        model.base().value().set(Optional.of("Birch"));
        app.shown(model.analysis());
        assertThat(model.sliders().getValue())
                .extracting(SliderViewModel::field)
                .contains(Field.SYSTEMS, Field.HOURS_RUN, Field.MTBUR, Field.DEPOT_TURNAROUND, Field.HOLDING_RATE);

        input(model, Field.SYSTEMS).value().set(10);
        app.shown(model.analysis());
        model.apply();

        assertThat(app.workspace.draft())
                .isEqualTo(Fixtures.mixedFleet()
                        .change(Place.fleet("Birch", "Turboprop"), fleet -> fleet.with(Field.SYSTEMS, 10)));
    }

    @Test
    void aSliderAtOneBaseLeavesTheOthersAndTheHistoryAlone() {
        app.open(Fixtures.draft(Fixtures.path("advice/history-scale.imes")));
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        model.base().value().set(Optional.of("Oslo"));
        app.shown(model.analysis());

        input(model, Field.MTBUR).value().set(2000);
        model.apply();
        app.settle();

        Inputs flat = Inputs.of(Flattening.of(app.workspace.draft().toScenario()));
        assertThat(Drivers.values(flat, Field.FAILURE_RATE, Optional.empty(), Optional.empty()))
                .containsExactly(1.25, 0.625);
        assertThat(app.workspace.draft().items().get(0).values().number(Field.HISTORY_HOURS, CalendarUnit.YEAR))
                .isEqualTo(160_000);
    }

    @Test
    void itOpensWithTheMainInputsAndNeverHidesOneThatIsMoved() {
        WhatIfViewModel whatIf = new WhatIfViewModel(app.workspace);
        app.shown(whatIf.analysis());
        assertThat(whatIf.shown().getValue())
                .extracting(SliderViewModel::field)
                .hasSize(5)
                .contains(Field.FAILURE_RATE, Field.MIN_FILL_RATE)
                .doesNotContain(Field.SHORTAGE_COST);

        whatIf.showsAll().set(true);
        assertThat(whatIf.shown().getValue()).isEqualTo(whatIf.sliders().getValue());
        whatIf.shown().getValue().stream()
                .filter(each -> each.field() == Field.SHORTAGE_COST)
                .forEach(each -> each.value().set(2));
        whatIf.showsAll().set(false);

        assertThat(whatIf.shown().getValue())
                .extracting(SliderViewModel::field)
                .hasSize(6)
                .contains(Field.SHORTAGE_COST);
    }

    @Test
    void aPartHasNoSliderForATypeThatDoesNotCarryIt() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(airline.withItems(airline.items().subList(0, 4)));
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        app.shown(model.analysis());
        assertThat(model.sliders().getValue().stream().flatMap(slider -> slider.type().stream()))
                .containsExactly("Turboprop", "Jet");

        app.workspace.selection().set(0);
        app.shown(model.analysis());
        assertThat(model.sliders().getValue().stream().flatMap(slider -> slider.type().stream()))
                .containsExactly("Turboprop");
    }

    @Test
    void theTotalsAreThoseOfThePlanBeforeAndAfterTheChangeIsApplied() {
        WhatIfViewModel model = new WhatIfViewModel(app.workspace);
        app.shown(model.analysis());
        input(model, Field.FAILURE_RATE).slideTo(0.8);
        Table totals = app.shown(model.analysis()).tables().get(1);

        model.apply();
        app.settle();

        Totals applied = Totals.of(app.workspace.focus().getValue().orElseThrow());
        assertThat(totals.column("figure").at(2).show()).startsWith("Total cost");
        assertThat(totals.column("before").at(2).show()).isEqualTo("472.75");
        assertThat(totals.column("after").at(2).show()).isEqualTo(NumberStyle.ESTIMATE.show(applied.cost()));
        assertThat(totals.column("figure").at(3).show()).isEqualTo("Spares");
        assertThat(totals.column("difference").at(3).show()).isEqualTo(String.valueOf(applied.spares() - 15));
    }
}
