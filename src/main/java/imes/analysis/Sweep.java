package imes.analysis;

import imes.model.Scenario;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.wording.Labels;
import imes.work.Interim;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
     * @param withoutPlan how many items have none
     * @param givenUp where targets are swept, the stated ones that this point misses
     */
    public record Point(
            double value,
            Optional<Totals> totals,
            Map<String, Totals> byBase,
            String status,
            int withoutPlan,
            MissedTarget.Tally givenUp) {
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

    public static Sweep run(WhatIf asked, List<Adjustment> steps, Progress progress) {
        return partByPart(new WhatIf(asked.given(), asked.options().toCompare(), asked.holdsStock()), steps, progress)
                .orElseGet(() -> run(asked, steps, progress, Interim.none()));
    }

    /** This is faster for a sweep of the target, but has no point until it has them all. */
    private static Optional<Sweep> partByPart(WhatIf whatIf, List<Adjustment> steps, Progress progress) {
        Adjustment first = steps.get(0);
        if (!setsTarget(whatIf, first) || first.mode() != Adjustment.Mode.SET) {
            return Optional.empty();
        }
        Scenario stated = whatIf.scenario(List.of());
        List<Adjustment> andNone =
                Stream.concat(steps.stream(), Stream.of(first.withAmount(0))).toList();
        return TargetPlans.of(whatIf, stated, andNone, progress)
                .map(plans -> new Sweep(
                        first,
                        stated.siteNames(),
                        Parallel.ALL_PROCESSORS.each(steps.size(), i -> point(steps.get(i), plans.get(i), stated)),
                        freeFillRate(first, plans.get(steps.size()))));
    }

    private static boolean setsTarget(WhatIf whatIf, Adjustment step) {
        return step.field() == Field.MIN_FILL_RATE && step.mode() != Adjustment.Mode.FACTOR && !whatIf.holdsStock();
    }

    /** The same, offering the points so far. They have no gap between them, so each step's price is true. */
    public static Sweep run(WhatIf asked, List<Adjustment> steps, Progress progress, Interim<Sweep> interim) {
        // A point shows no bound, and no cost of fixed levels.
        WhatIf whatIf = new WhatIf(asked.given(), asked.options().toCompare(), asked.holdsStock());
        Scenario stated = whatIf.scenario(List.of());
        List<Integer> order = orderOfWork(steps);
        List<Numbered> solved = Parallel.ALL_PROCESSORS.map(
                order,
                (i, part) -> new Numbered(i, point(steps.get(i), whatIf.with(List.of(steps.get(i)), part), stated)),
                progress,
                interim.from(
                        done -> new Sweep(steps.get(0), stated.siteNames(), unbroken(done), OptionalDouble.empty())));
        return of(whatIf, stated, steps, unbroken(solved), progress);
    }

    private record Numbered(int index, Point point) {}

    /** A sweep of factors starts at the inputs as they are, since an end of its range may overload a shop and take far longer. */
    private static List<Integer> orderOfWork(List<Adjustment> steps) {
        int first = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).mode() == Adjustment.Mode.FACTOR)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(steps.get(i).amount() - 1)))
                .orElse(0);
        return IntStream.range(0, steps.size())
                .mapToObj(i -> first + i < steps.size() ? first + i : steps.size() - 1 - i)
                .toList();
    }

    /** The first point and those that adjoin it on either side, in the sweep's order. */
    private static List<Point> unbroken(List<Numbered> done) {
        Map<Integer, Point> points = done.stream().collect(Collectors.toMap(Numbered::index, Numbered::point));
        int from = done.get(0).index;
        while (points.containsKey(from - 1)) {
            from--;
        }
        return Stream.iterate(from, points::containsKey, i -> i + 1)
                .map(points::get)
                .toList();
    }

    /** {@code solve} answers the step at an index. It is asked in order. */
    public static Sweep inOrder(WhatIf whatIf, List<Adjustment> steps, IntFunction<Result> solve) {
        Scenario stated = whatIf.scenario(List.of());
        List<Point> points = IntStream.range(0, steps.size())
                .mapToObj(i -> point(steps.get(i), solve.apply(i), stated))
                .toList();
        return of(whatIf, stated, steps, points, Progress.NONE);
    }

    private static Sweep of(
            WhatIf whatIf, Scenario stated, List<Adjustment> steps, List<Point> points, Progress progress) {
        Adjustment first = steps.get(0);
        return new Sweep(
                first,
                stated.siteNames(),
                points,
                setsTarget(whatIf, first)
                        ? freeFillRate(first, whatIf.with(List.of(first.withAmount(0)), progress.unseen()))
                        : OptionalDouble.empty());
    }

    private static OptionalDouble freeFillRate(Adjustment target, Result cheapest) {
        Point free = point(target.withAmount(0), cheapest, cheapest.scenario());
        return target.base().map(free::at).orElse(free.totals()).stream()
                .mapToDouble(Totals::lowestFillRate)
                .findFirst();
    }

    private static Point point(Adjustment step, Result result, Scenario stated) {
        Optional<Totals> totals = Totals.ofWhole(result);
        Map<String, Totals> byBase = totals.isEmpty()
                ? Map.of()
                : result.items().stream()
                        .flatMap(SiteResult::supplied)
                        .collect(Collectors.groupingBy(
                                SiteResult::name, Collectors.collectingAndThen(Collectors.toList(), Totals::of)));
        return new Point(
                step.amount(),
                totals,
                Map.copyOf(byBase),
                Labels.status(result),
                result.items().size() - result.plans().size(),
                step.field().isTarget() && totals.isPresent()
                        ? MissedTarget.Tally.of(result, stated)
                        : MissedTarget.Tally.NONE);
    }
}
