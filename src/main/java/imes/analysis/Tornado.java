package imes.analysis;

import imes.model.Part;
import imes.model.Scenario;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Range;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import imes.wording.Warnings;
import imes.work.Interim;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The inputs, ranked by how much a like change in each moves one measure.
 *
 * @param others the same changes ranked by each other measure, which takes no further solving
 */
public record Tornado(Measure measure, double swing, double baseline, List<Bar> bars, List<Tornado> others) {
    public static final double DEFAULT_SWING = 0.2;

    public Tornado {
        bars = List.copyOf(bars);
        others = List.copyOf(others);
    }

    public Tornado(Measure measure, double swing, double baseline, List<Bar> bars) {
        this(measure, swing, baseline, bars, List.of());
    }

    private record Tried(Field field, Variations.Effect lower, Variations.Effect higher) {
        Bar by(Measure measure) {
            return new Bar(
                    field, measure.of(lower.totals()), measure.of(higher.totals()), lower.classes(), higher.classes());
        }
    }

    /** The measure with one input lowered and raised; NaN where there is then no plan. */
    public record Bar(Field field, double lowered, double raised, ClassShift ifLower, ClassShift ifHigher) {}

    /** Each input moves by the share {@code swing}; channels move by one, and a target's shortfall from 1 by that share. */
    public static Tornado of(WhatIf whatIf, Measure measure, double swing, Progress progress) {
        return of(whatIf, measure, swing, progress, Interim.none());
    }

    /** The same, offering the inputs that have been tried so far. */
    public static Tornado of(
            WhatIf whatIf, Measure measure, double swing, Progress progress, Interim<Tornado> interim) {
        if (!(swing > 0 && swing < 1)) {
            throw new InputException(
                    "swing",
                    Words.quote(NumberText.plain(swing))
                            + " is not allowed. Enter a share above 0 and below 1, such as 0.2.");
        }
        Result start = Warnings.requirePlan(whatIf.with(List.of(), Progress.NONE));
        WhatIf planned = new WhatIf(
                WhatIf.planned(whatIf.given(), start), whatIf.options().toCompare(), whatIf.holdsStock());
        Totals totals = Totals.of(start);
        Variations variations = new Variations(planned, start);
        BiFunction<Adjustment, Progress, Variations.Effect> effect =
                (change, part) -> moved(planned.given(), change, start)
                        .map(scenario -> variations.of(scenario, part))
                        .orElseGet(variations::none);
        Function<List<Tried>, Tornado> ranking = tried -> new Tornado(
                measure,
                swing,
                measure.of(totals),
                ranked(tried, measure, totals),
                Stream.of(Measure.values())
                        .filter(other -> other != measure)
                        .map(other -> new Tornado(other, swing, other.of(totals), ranked(tried, other, totals)))
                        .toList());
        return ranking.apply(Parallel.ALL_PROCESSORS.map(
                Drivers.of(planned.given()),
                (field, part) -> new Tried(
                        field,
                        effect.apply(move(field, -swing), part.part(0, 2)),
                        effect.apply(move(field, swing), part.part(1, 2))),
                progress,
                interim.from(ranking)));
    }

    /** Losing the plan altogether ranks first. An input that moves nothing is left out. */
    private static List<Bar> ranked(List<Tried> tried, Measure measure, Totals start) {
        double baseline = measure.of(start);
        return tried.stream()
                .map(each -> each.by(measure))
                .filter(bar -> bar.lowered != baseline || bar.raised != baseline)
                .sorted(Comparator.comparing((Bar bar) -> Double.isNaN(bar.lowered() + bar.raised()))
                        .thenComparingDouble(bar -> effect(bar, baseline))
                        .reversed())
                .toList();
    }

    /** Empty if the change applies to no part. */
    private static Optional<Scenario> moved(Inputs given, Adjustment change, Result start) {
        List<String> movable = start.items().stream()
                .map(ItemResult::part)
                .filter(part -> change.field() != Field.SCRAP_RATE || !isNeverRepaired(part))
                .map(Part::name)
                .filter(name ->
                        given.names().map(chosen -> chosen.contains(name)).orElse(true))
                .toList();
        if (movable.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                given.withDraft(given.only(movable).adjusted(List.of(change)).draft())
                        .toScenario()
                        .withFamilies());
    }

    /** A consumable that states no repair time cannot scrap fewer units. */
    private static boolean isNeverRepaired(Part part) {
        return part.point(0).scrap().share() == 1 && part.depot().repairRate().isEmpty();
    }

    private static Adjustment move(Field field, double share) {
        if (field.range() == Range.CHANNELS) {
            return new Adjustment(field, Optional.empty(), Adjustment.Mode.ADD, Math.signum(share));
        }
        return field.isTarget()
                ? new Adjustment(field, Optional.empty(), Adjustment.Mode.GAP, share)
                : new Adjustment(field, Optional.empty(), Adjustment.Mode.FACTOR, 1 + share);
    }

    private static double effect(Bar bar, double baseline) {
        DoubleSummaryStatistics ends = DoubleStream.of(baseline, bar.lowered(), bar.raised())
                .filter(Double::isFinite)
                .summaryStatistics();
        return ends.getMax() - ends.getMin();
    }
}
