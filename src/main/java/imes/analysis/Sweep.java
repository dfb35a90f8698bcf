package imes.analysis;

import imes.model.Field;
import imes.model.Heading;
import imes.model.Numbers;
import imes.model.Result;
import imes.model.Words;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The answers as one input runs over a range.
 *
 * @param bindsAbove for a sweep of the target: up to this fill rate, cost alone sets the plan
 */
public record Sweep(
        Heading heading,
        Field field,
        boolean factor,
        List<String> bases,
        List<Point> points,
        OptionalDouble bindsAbove) {
    public Sweep {
        bases = List.copyOf(bases);
        points = List.copyOf(points);
    }

    /**
     * One value. Only sums are kept, so that a long sweep of a large catalogue stays small.
     *
     * @param totals empty where some item has no plan
     */
    public record Point(double value, Optional<Totals> totals, Map<String, Totals> byBase, String status) {
        public Optional<Totals> at(String base) {
            return Optional.ofNullable(byBase.get(base));
        }
    }

    /** The changes to try, all of one field. Throws before any work is done if a value is not allowed. */
    public static List<Adjustment> over(Field field, Optional<String> base, boolean factor, List<Double> values) {
        return values.stream()
                .map(value -> new Adjustment(field, base, factor ? Adjustment.Mode.FACTOR : Adjustment.Mode.SET, value))
                .toList();
    }

    public static Sweep run(WhatIf whatIf, List<Adjustment> steps, Progress progress) {
        return of(whatIf, steps, i -> whatIf.with(List.of(steps.get(i)), progress.part(i, steps.size())));
    }

    /** {@code solve} answers the step at an index. */
    public static Sweep of(WhatIf whatIf, List<Adjustment> steps, IntFunction<Result> solve) {
        List<Point> points = IntStream.range(0, steps.size())
                .mapToObj(i -> point(steps.get(i).amount(), solve.apply(i)))
                .toList();
        Adjustment first = steps.get(0);
        boolean factor = first.mode() == Adjustment.Mode.FACTOR;
        boolean target = first.field() == Field.MIN_FILL_RATE && !factor && !whatIf.holdsStock();
        return new Sweep(
                whatIf.given().heading(),
                first.field(),
                factor,
                whatIf.given().baseNames(),
                points,
                target ? freeFillRate(whatIf, first) : OptionalDouble.empty());
    }

    private static OptionalDouble freeFillRate(WhatIf whatIf, Adjustment target) {
        Point free = point(0, whatIf.with(List.of(target.withAmount(0)), Progress.NONE));
        return target.base().map(free::at).orElse(free.totals()).stream()
                .mapToDouble(Totals::lowestFillRate)
                .findFirst();
    }

    private static Point point(double value, Result result) {
        Optional<Totals> totals = Totals.ofWhole(result);
        Map<String, Totals> byBase = totals.isEmpty()
                ? Map.of()
                : result.items().stream()
                        .flatMap(Site::bases)
                        .collect(Collectors.groupingBy(
                                Site::name, Collectors.collectingAndThen(Collectors.toList(), Totals::of)));
        return new Point(value, totals, Map.copyOf(byBase), PlanTables.status(result));
    }

    /** Names the values that were swept. */
    public String label() {
        return field.label() + (factor ? " factor" : "");
    }

    public String unit() {
        return factor ? "" : field.quantity().unit(heading);
    }

    public Style style() {
        return factor ? Style.PLAIN : Style.of(field);
    }

    /** Where the target starts to bind, and how many points have no plan. */
    public String summary() {
        long missing = points.stream().filter(point -> point.totals().isEmpty()).count();
        return ((bindsAbove.isPresent()
                                ? "Up to " + Numbers.percent(bindsAbove.getAsDouble())
                                        + " the target does not bind: cost alone sets the plan. "
                                : "")
                        + (missing > 0 ? "No plan was found at " + Words.count(missing, "point") + "." : ""))
                .strip();
    }

    /** One row for each point, with the price of the step that led to it. */
    public Table table(boolean withBases) {
        String unit = heading.costUnit();
        Table.Builder<Integer> table = Table.of(
                        label() + " sweep",
                        IntStream.range(0, points.size()).boxed().toList())
                .value("value", label(), unit(), i -> Value.of(points.get(i).value(), style()))
                .number("spares", "Spares", Style.COUNT, i -> total(Measure.SPARES, i))
                .money("cost", "Total cost", unit, i -> total(Measure.COST, i))
                .value(
                        "step",
                        "Price of step",
                        unit,
                        i -> Value.of(
                                i == 0 ? Double.NaN : total(Measure.COST, i) - total(Measure.COST, i - 1),
                                Style.MONEY_CHANGE))
                .number("lowestFillRate", "Lowest fill rate", Style.PERCENT, i -> total(Measure.FILL_RATE, i))
                .text(
                        "note",
                        "Note",
                        i -> note(points.get(i)),
                        i -> points.get(i)
                                .totals()
                                .map(totals -> totals.missedTargets() > 0)
                                .orElse(true));
        for (String base : withBases ? bases : List.<String>of()) {
            for (Measure measure : List.of(Measure.SPARES, Measure.FILL_RATE, Measure.COST)) {
                table.value(
                        base + " " + measure.key(),
                        measure.atOneBase(),
                        base,
                        i -> Value.of(measure.of(points.get(i).at(base)), measure.style()));
            }
        }
        return table.build();
    }

    /** One row for each point and base. */
    public Table byBase() {
        record Row(Point point, String base) {}
        return Table.of(
                        "At each base",
                        points.stream()
                                .flatMap(point -> bases.stream().map(base -> new Row(point, base)))
                                .toList())
                .value("value", label(), unit(), row -> Value.of(row.point().value(), style()))
                .text("base", "Base", Row::base)
                .number(
                        "spares",
                        "Spares",
                        Style.COUNT,
                        row -> Measure.SPARES.of(row.point().at(row.base())))
                .number(
                        "fillRate",
                        "Fill rate",
                        Style.PERCENT,
                        row -> Measure.FILL_RATE.of(row.point().at(row.base())))
                .money(
                        "cost",
                        "Cost",
                        heading.costUnit(),
                        row -> Measure.COST.of(row.point().at(row.base())))
                .build();
    }

    private double total(Measure measure, int index) {
        return measure.of(points.get(index).totals());
    }

    private String note(Point point) {
        if (point.totals().isEmpty()) {
            return point.status();
        }
        if (point.totals().get().missedTargets() > 0) {
            return "misses " + Words.count(point.totals().get().missedTargets(), "target");
        }
        return bindsAbove.isEmpty() ? "" : point.value() > bindsAbove.getAsDouble() ? "binds" : "does not bind";
    }
}
