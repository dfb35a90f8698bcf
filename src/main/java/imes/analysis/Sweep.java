package imes.analysis;

import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.wording.Labels;
import imes.work.Parallel;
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
 * @param change the first of the changes, which differ only in their amounts
 * @param bindsAbove for a sweep of the target: up to this fill rate, cost alone sets the plan
 */
public record Sweep(Adjustment change, List<String> bases, List<Point> points, OptionalDouble bindsAbove) {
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
        return new Adjustment(field, base, factor ? Adjustment.Mode.FACTOR : Adjustment.Mode.SET, values.get(0))
                .over(values);
    }

    public Field field() {
        return change.field();
    }

    public boolean factor() {
        return change.mode() == Adjustment.Mode.FACTOR;
    }

    public static Sweep run(WhatIf whatIf, List<Adjustment> steps, Progress progress) {
        List<Point> points = Parallel.ALL_PROCESSORS.map(
                steps, (step, part) -> point(step.amount(), whatIf.with(List.of(step), part)), progress);
        return of(whatIf, steps, points, progress);
    }

    /** {@code solve} answers the step at an index. It is asked in order. */
    public static Sweep inOrder(WhatIf whatIf, List<Adjustment> steps, IntFunction<Result> solve) {
        List<Point> points = IntStream.range(0, steps.size())
                .mapToObj(i -> point(steps.get(i).amount(), solve.apply(i)))
                .toList();
        return of(whatIf, steps, points, Progress.NONE);
    }

    private static Sweep of(WhatIf whatIf, List<Adjustment> steps, List<Point> points, Progress progress) {
        Adjustment first = steps.get(0);
        boolean factor = first.mode() == Adjustment.Mode.FACTOR;
        boolean target = first.field() == Field.MIN_FILL_RATE && !factor && !whatIf.holdsStock();
        return new Sweep(
                first,
                whatIf.given().toScenario().baseNames(),
                points,
                target ? freeFillRate(whatIf, first, progress.unseen()) : OptionalDouble.empty());
    }

    private static OptionalDouble freeFillRate(WhatIf whatIf, Adjustment target, Progress progress) {
        Point free = point(0, whatIf.with(List.of(target.withAmount(0)), progress));
        return target.base().map(free::at).orElse(free.totals()).stream()
                .mapToDouble(Totals::lowestFillRate)
                .findFirst();
    }

    private static Point point(double value, Result result) {
        Optional<Totals> totals = Totals.ofWhole(result);
        Map<String, Totals> byBase = totals.isEmpty()
                ? Map.of()
                : result.items().stream()
                        .flatMap(SiteResult::bases)
                        .collect(Collectors.groupingBy(
                                SiteResult::name, Collectors.collectingAndThen(Collectors.toList(), Totals::of)));
        return new Point(value, totals, Map.copyOf(byBase), Labels.status(result));
    }
}
