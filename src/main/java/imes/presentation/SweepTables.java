package imes.presentation;

import imes.analysis.Measure;
import imes.analysis.Sweep;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A sweep as tables and a summary. */
public record SweepTables(Sweep sweep, Units units) {

    /** Names the values that were swept. */
    public String label() {
        return sweep.field().label() + (sweep.factor() ? " factor" : "");
    }

    public String unit() {
        return sweep.factor()
                ? ""
                : sweep.field()
                        .quantity()
                        .unit(units.currency(), sweep.change().unit().orElse(units.timeUnit()));
    }

    public NumberStyle style() {
        return sweep.factor() ? NumberStyle.PLAIN : NumberStyle.of(sweep.field());
    }

    /** Where the target starts to cost money, what the points give up, and how many points have no plan. */
    public String summary() {
        long missing = sweep.points().stream()
                .filter(point -> point.totals().isEmpty())
                .count();
        return ((sweep.bindsAbove().orElse(0) > 0
                                ? "A target of up to "
                                        + Numbers.percent(sweep.bindsAbove().getAsDouble())
                                        + " adds no cost, as the cheapest stock meets it anyway. "
                                : "")
                        + givenUp()
                        + (missing > 0 ? "No plan was found at " + Words.count(missing, "point") + "." : ""))
                .strip();
    }

    /** Of the highest value that misses a stated target, since that is the one that most looks like a better plan. */
    private String givenUp() {
        return sweep.points().stream()
                .filter(point -> point.givenUp().count() > 0)
                .max(Comparator.comparingDouble(Sweep.Point::value))
                .map(point -> "The lower points give up stated targets. At " + style().show(point.value())
                        + " the stock misses " + TargetsText.of(point.givenUp()) + ". ")
                .orElse("");
    }

    /** One row for each point, with the price of the step that led to it. */
    public Table table(boolean withBases) {
        String unit = units.costUnit();
        Table.Builder<Integer> table = Table.of(
                        label() + " sweep",
                        IntStream.range(0, sweep.points().size()).boxed().toList())
                .value(
                        "value",
                        label(),
                        unit(),
                        i -> Value.of(sweep.points().get(i).value(), style()))
                .number("spares", "Spares", NumberStyle.COUNT, i -> total(Measure.SPARES, i))
                .cost("cost", "Total cost", units, i -> total(Measure.COST, i))
                .value(
                        "step",
                        "Price of step",
                        unit,
                        i -> Value.of(
                                i == 0 ? Double.NaN : total(Measure.COST, i) - total(Measure.COST, i - 1),
                                NumberStyle.ofCost(units).change()))
                .number("lowestFillRate", "Lowest fill rate", NumberStyle.PERCENT, i -> total(Measure.FILL_RATE, i))
                .words("note", "Note", i -> note(sweep.points().get(i)));
        for (String base : withBases ? sweep.bases() : List.<String>of()) {
            for (Measure measure : List.of(Measure.SPARES, Measure.FILL_RATE, Measure.COST)) {
                table.value(
                        base + " " + measure.key(),
                        MeasureLabels.atOneBase(measure),
                        base,
                        i -> Value.of(measure.of(sweep.points().get(i).at(base)), MeasureLabels.style(measure)));
            }
        }
        return table.build();
    }

    /** One row for each point and base. */
    public Table byBase() {
        record Row(Sweep.Point point, String base) {}
        return Table.of(
                        "At each base",
                        sweep.points().stream()
                                .flatMap(point -> sweep.bases().stream().map(base -> new Row(point, base)))
                                .toList())
                .value("value", label(), unit(), row -> Value.of(row.point().value(), style()))
                .text("base", "Base", Row::base)
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> Measure.SPARES.of(row.point().at(row.base())))
                .number(
                        "fillRate",
                        "Fill rate",
                        NumberStyle.PERCENT,
                        row -> Measure.FILL_RATE.of(row.point().at(row.base())))
                .cost("cost", "Cost", units, row -> Measure.COST.of(row.point().at(row.base())))
                .build();
    }

    private double total(Measure measure, int index) {
        return measure.of(sweep.points().get(index).totals());
    }

    private Value note(Sweep.Point point) {
        if (point.totals().isEmpty()) {
            // A list of several parts' statuses is too long for a cell.
            return new Value.Warning(
                    point.status().contains(", ")
                            ? "no plan for " + Words.count(point.withoutPlan(), "part")
                            : point.status(),
                    point.status());
        }
        if (point.totals().get().missedTargets() > 0) {
            return new Value.Warning(
                    "misses " + Words.count(point.totals().get().missedTargets(), "target"));
        }
        boolean binds = point.value() > sweep.bindsAbove().orElse(Double.NaN);
        String filed = sweep.bindsAbove().isEmpty() ? "" : binds ? "binds" : "does not bind";
        if (point.givenUp().count() > 0) {
            return new Value.Term("gives up " + Words.count(point.givenUp().count(), "stated target"), filed);
        }
        return filed.isEmpty()
                ? Value.BLANK
                : new Value.Term(binds ? "the target adds cost" : "the target adds no cost", filed);
    }
}
