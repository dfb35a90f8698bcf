package imes.ui.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import imes.chart.Exhibit;
import imes.io.scenario.Sample;
import imes.optimize.time.Scheduler;
import imes.presentation.Table;
import imes.result.ItemSchedule;
import imes.result.Method;
import imes.result.PurchaseOrder;
import imes.result.Schedule;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.tables.TimeEdits;
import imes.ui.WithViewModels;
import imes.ui.grid.TimeActions;
import imes.ui.headline.HeadlineFigure;
import imes.work.Progress;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScheduleViewModelTest extends WithViewModels {
    private static final Place FOUR_MORE = Place.fleetChange("Lakeside", "Jet", YearMonth.of(2027, 11));
    private static final String BRAKE = "32-120";
    private static final String DISPLAY = "31-700";

    private ScheduleViewModel model;
    private TimeSliders sliders;

    /** The two parts that share a shop take most of the sample's time. */
    @BeforeEach
    void openTheSamplesSimpleParts() {
        Draft sample = Sample.GROWING_FLEET.read();
        app.open(sample.withItems(sample.items().subList(2, 5)));
        model = app.main.schedule();
        sliders = model.sliders();
    }

    private Schedule shown() {
        app.shown(model.analysis());
        return model.analysis().value().orElseThrow().timeline().schedule();
    }

    private static List<List<PurchaseOrder>> orders(Schedule schedule) {
        return schedule.items().stream().map(ItemSchedule::orders).toList();
    }

    private static List<List<PurchaseOrder>> ordersOf(Draft draft) {
        return orders(Scheduler.plan(draft.toTimedScenario(), Progress.NONE));
    }

    private List<String> findings() {
        return model.findings().getValue().stream().map(Finding::text).toList();
    }

    private void set(String part, Field field, String text) {
        app.workspace.edit(
                "edit", app.workspace.draft().change(Place.item(part), values -> values.typed(field, text, Locale.US)));
    }

    @Test
    void showsTheSchedulersOrdersFirstAndItsFindings() {
        assertThat(orders(shown())).isEqualTo(ordersOf(app.workspace.draft()));
        assertThat(app.shown(model.analysis()).tables().stream().map(Table::title))
                .startsWith("Order list", "Moves and releases")
                .contains("Last orders", "Spend by year");
        assertThat(findings().get(0)).startsWith("Today's stock first misses a target in");
        assertThat(findings()).anyMatch(text -> text.startsWith("The last order of 31-700, in June 2027"));
    }

    @Test
    void anEditThatLeavesTodayAsItIsMakesItStaleAndPlansOnlyThatPart() {
        Schedule before = shown();

        set(DISPLAY, Field.LAST_ORDER, "Sep 2027");

        assertThat(model.analysis().stale().get()).isTrue();
        assertThat(model.analysis().exhibit().getValue()).isPresent();
        Schedule after = shown();
        assertThat(after.items().get(0)).isSameAs(before.items().get(0));
        assertThat(orders(after)).isEqualTo(ordersOf(app.workspace.draft())).isNotEqualTo(orders(before));
    }

    @Test
    void waitsForTodaysPlanAndCanBeCancelledAndResumed() {
        shown();
        set(BRAKE, Field.MTBUR, "2000");
        app.computeOnly();
        app.deliver();
        assertThat(app.workspace.focus().getValue()).isPresent();
        assertThat(model.analysis().stale().get()).isTrue();

        app.workspace.background().cancelAll();
        app.settle();
        assertThat(model.analysis().obstacle().get()).startsWith("Cancelled");
        assertThat(findings()).isEmpty();

        app.workspace.resume();
        assertThat(orders(shown())).isEqualTo(ordersOf(app.workspace.draft()));
    }

    @Test
    void aPartHasTheOrdersThatItHasAmongAll() {
        app.workspace.select(DISPLAY);

        assertThat(orders(shown()))
                .containsExactly(ordersOf(app.workspace.draft()).get(2));
        assertThat(model.figures().getValue().stream().map(HeadlineFigure::caption))
                .contains("Last order, Jun 2027");
    }

    @Test
    void aTryChangesNothingUntilItIsAppliedAndThenIsOneUndoStep() {
        Draft stated = app.workspace.draft();
        Draft wanted = TimeEdits.withPeakScaled(TimeEdits.moved(stated, FOUR_MORE, 3), 2);

        sliders.chosen().set(FOUR_MORE);
        sliders.shiftTo(5);
        sliders.shiftTo(3);
        sliders.scaleTo(2.01);

        assertThat(orders(shown())).isEqualTo(ordersOf(wanted));
        assertThat(app.workspace.draft()).isEqualTo(stated);
        assertThat(findings().get(0))
                .startsWith(
                        "Only a try: Jet at Lakeside changes in February 2028, not November 2027; the season peaks at 1.70, not 1.35.");
        assertThat(app.shown(model.analysis())
                        .draw(app.workspace.chartStyle())
                        .getTitle()
                        .getText())
                .startsWith("What-if: ");
        assertThat(app.shown(model.analysis()).tables().get(0).title()).isEqualTo("Order list (what-if)");

        sliders.apply();
        assertThat(app.workspace.draft()).isEqualTo(wanted);
        assertThat(orders(shown())).isEqualTo(ordersOf(wanted));
        assertThat(sliders.trying().get()).isFalse();
        assertThat(sliders.month()).isEqualTo("Feb 2028");

        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(stated);
    }

    @Test
    void droppingATryBringsBackTheStatedSchedule() {
        Schedule stated = shown();
        sliders.scaleTo(0);
        assertThat(orders(shown())).isNotEqualTo(orders(stated));

        sliders.reset();

        assertThat(shown().items().get(0)).isSameAs(stated.items().get(0));
        assertThat(findings()).noneMatch(text -> text.contains("try"));
    }

    @Test
    void aChangeStopsAtTheHorizonAndAtItsFleetsNextChangeWhereverThatWasSlidTo() {
        sliders.chosen().set(Place.fleetChange("Lakeside", "Jet", YearMonth.of(2029, 4)));
        sliders.shiftTo(99);
        assertThat(sliders.month()).isEqualTo("Dec 2029");

        sliders.chosen().set(FOUR_MORE);
        sliders.shiftTo(99);
        assertThat(sliders.month()).isEqualTo("Nov 2029");
        sliders.shiftTo(-99);
        assertThat(sliders.month()).isEqualTo("Jan 2027");
    }

    @Test
    void aTryOutlivesAnEditOfAPartButNotAnotherScenario() {
        sliders.scaleTo(1.5);
        set(BRAKE, Field.MTBUR, "2000");
        assertThat(sliders.tried()).isEqualTo(TimeEdits.withPeakScaled(app.workspace.draft(), 1.5));

        app.open(Sample.BUDGET);
        assertThat(sliders.trying().get()).isFalse();
        assertThat(sliders.changes().getValue()).isEmpty();
    }

    @Test
    void aLastOrderIsSetAgainstQuantitiesAroundItUntilItIsCleared() {
        shown();
        model.topic().set(model.topics().getValue().get(2));
        assertThat(app.shown(model.analysis()).tables().get(0).title()).startsWith("Last order of 31-700");

        set(DISPLAY, Field.LAST_ORDER, "");

        assertThat(app.shown(model.analysis()).tables().get(0).title()).isEqualTo("Order list");
        assertThat(model.topic().get()).isEqualTo(ScheduleViewModel.Topic.TIMELINE);
    }

    @Test
    void aLastOrderWithNoScrapStillHasItsQuantity() {
        set(BRAKE, Field.SCRAP_RATE, "");
        set(BRAKE, Field.LAST_ORDER, "Jun 2027");

        int inJune = orders(shown()).get(0).stream()
                .filter(order -> order.orderIn() == 5)
                .mapToInt(PurchaseOrder::quantity)
                .sum();

        assertThat(findings())
                .anyMatch(text -> text.startsWith("The last order of 32-120, in June 2027, is " + inJune + " units."));
    }

    @Test
    void aChanceThatStaysAtZeroHasNoAxisBelowZero() {
        set(BRAKE, Field.SCRAP_RATE, "0.001%");
        set(BRAKE, Field.LAST_ORDER, "Jun 2027");
        shown();
        model.topic().set(ScheduleViewModel.Topic.lastOrderOf(BRAKE));

        CombinedDomainXYPlot panels = (CombinedDomainXYPlot)
                app.shown(model.analysis()).draw(app.workspace.chartStyle()).getPlot();

        ValueAxis chance = ((XYPlot) panels.getSubplots().get(0)).getRangeAxis();
        assertThat(chance.getLabel()).isEqualTo("Run out");
        assertThat(chance.getLowerBound()).isZero();
        assertThat(chance.getUpperBound()).isGreaterThanOrEqualTo(0.01);
    }

    @Test
    void theFormForALastOrderLeadsToThatPartsQuantity() {
        app.prompts.willAnswer(Map.of("part", BRAKE, "lastOrder", "June 2027"));

        new TimeActions(app.workspace).setLastOrder();

        assertThat(shown().items()).hasSize(1);
        assertThat(findings()).anyMatch(text -> text.startsWith("The last order of 32-120, in June 2027, is"));
    }

    @Test
    void saysWhatItLeavesOut() {
        set(BRAKE, Field.MTBUR, "soon");
        app.workspace.method().set(Method.METRIC);

        assertThat(shown().items()).hasSize(2);
        assertThat(findings().get(0)).startsWith("The schedule leaves out 32-120");
        assertThat(findings().get(1)).startsWith("A schedule uses the exact method");
    }

    @Test
    void theSimulationPlaysTheStatedScheduleAndNotATry() {
        app.workspace.select(BRAKE);
        ScheduleCheckViewModel check = new ScheduleCheckViewModel(model);
        Exhibit stated = app.shown(check.analysis());
        assertThat(stated.note()).startsWith("The computed service is").endsWith("Seed 1.");
        assertThat(stated.draw(app.workspace.chartStyle())
                        .getXYPlot()
                        .getDataset(0)
                        .getItemCount(0))
                .isEqualTo(36);

        sliders.scaleTo(2);
        check.analysis().refresh();
        assertThat(app.shown(check.analysis()).note()).isEqualTo(stated.note());
    }
}
