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

/** The inputs, ranked by how much a like change in each moves one measure. */
public record Tornado(Measure measure, double swing, double baseline, List<Bar> bars) {
    public static final double DEFAULT_SWING = 0.2;

    public Tornado {
        bars = List.copyOf(bars);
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
        double baseline = measure.of(Totals.of(start));
        Variations variations = new Variations(planned, start);
        BiFunction<Adjustment, Progress, Variations.Effect> effect =
                (change, part) -> moved(planned.given(), change, start)
                        .map(scenario -> variations.of(scenario, part))
                        .orElseGet(variations::none);
        Function<List<Bar>, Tornado> ranking = bars -> new Tornado(measure, swing, baseline, ranked(bars, baseline));
        return ranking.apply(Parallel.ALL_PROCESSORS.map(
                Drivers.of(planned.given()),
                (field, part) -> {
                    Variations.Effect lower = effect.apply(move(field, -swing), part.part(0, 2));
                    Variations.Effect higher = effect.apply(move(field, swing), part.part(1, 2));
                    return new Bar(
                            field,
                            measure.of(lower.totals()),
                            measure.of(higher.totals()),
                            lower.classes(),
                            higher.classes());
                },
                progress,
                interim.from(ranking)));
    }

    /** Losing the plan altogether ranks first. An input that moves nothing is left out. */
    private static List<Bar> ranked(List<Bar> bars, double baseline) {
        return bars.stream()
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
