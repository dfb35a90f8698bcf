package imes.tables;

import imes.model.CalendarUnit;
import imes.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what is dated and has no effect, and what today's plan leaves out. */
final class TimeNotices {
    private static final int MOST_NAMED = 5;

    /** Why a season or a fleet change does not reach a part. */
    private enum Gap {
        UNITS(
                "The units running that are stated for %s stay the same when the fleet changes. To have them follow it, clear them."),
        RATE(
                "The failure rate that is stated for %s is by the calendar, so it follows no season and no change in hours or cycles. To have it follow them, state an MTBUR or an MCBUR in its place."),
        USAGE(
                "The hours or cycles that are stated for %s, or for the class, come before the fleet's, so a dated change in the fleet's does not reach them. To have it count, clear them."),
        CYCLES(
                "The removals of %s go by cycles, so they stay the same when a fleet change states only hours. State the cycles in that row too.");

        private final String sentence;

        Gap(String sentence) {
            this.sentence = sentence;
        }
    }

    private final SharedTables tables;
    private final Map<String, List<TableRow>> changes;

    private TimeNotices(SharedTables tables) {
        this.tables = tables;
        changes = tables.fleetChanges().stream().collect(Collectors.groupingBy(TableRow::base));
    }

    static List<String> of(Inputs inputs, Resolver today) {
        Draft draft = inputs.draft();
        if (!Horizons.isDated(draft)) {
            return List.of();
        }
        List<String> notices = new ArrayList<>();
        List<String> later = inputs.items().stream()
                .map(ItemDraft::name)
                .filter(today::runsOnlyLater)
                .toList();
        if (!later.isEmpty()) {
            notices.add("No fleet is fitted with " + Words.list(later, MOST_NAMED) + " yet, so today's plan leaves "
                    + (later.size() == 1 ? "it" : "them") + " out. The schedule includes "
                    + (later.size() == 1 ? "it." : "them."));
        }
        FieldValues defaults = draft.tables().defaults();
        if (!defaults.states(Field.HORIZON_FROM) && !defaults.states(Field.HORIZON_TO)) {
            notices.add("There is no horizon, so " + Words.list(Horizons.datedThings(draft), MOST_NAMED)
                    + " have no effect. To plan over time, state the horizon's first and last month.");
            return notices;
        }
        LaterMonths months = new LaterMonths(today);
        Stream.concat(
                        Horizons.faults(draft).stream(),
                        inputs.items().stream()
                                .flatMap(item -> months.faults(item).stream()
                                        .filter(fault ->
                                                !today.resolve(item).faults().contains(fault))))
                .distinct()
                .limit(MOST_NAMED)
                .forEach(fault -> notices.add(
                        "No schedule can be made yet. " + fault.toFault().inWords()));
        TimeNotices finder = new TimeNotices(draft.tables());
        notices.addAll(finder.unlistedBases());
        notices.addAll(finder.roundTheClock(draft));
        notices.addAll(finder.gaps(inputs.items(), today.overTime()));
        return notices;
    }

    private List<String> unlistedBases() {
        List<String> unlisted = tables.baseNames().stream()
                .filter(base -> !tables.bases().isEmpty()
                        && tables.row(Place.base(base)).isEmpty())
                .toList();
        return unlisted.isEmpty()
                ? List.of()
                : List.of(
                        "A fleet change names " + Words.list(unlisted, MOST_NAMED)
                                + ", which the Bases table does not list. It counts as a new base with the default values. If the name is a slip, correct it.");
    }

    private List<String> roundTheClock(Draft draft) {
        CalendarUnit unit = draft.info().timeUnit();
        FleetPlan plan = new FleetPlan(tables);
        List<String> fleets = tables.baseNames().stream()
                .flatMap(base -> Stream.concat(Stream.of(plan.today(base)), plan.later(base).stream()))
                .flatMap(state -> state.rows().stream())
                .filter(fleet -> peakHours(fleet, unit) > unit.in(CalendarUnit.HOUR) * Validation.LONGEST_PERIOD)
                .map(fleet -> Place.fleet(fleet.base(), fleet.type()).label())
                .distinct()
                .toList();
        return fleets.isEmpty()
                ? List.of()
                : List.of(
                        "At its peak, the season of " + Words.list(fleets, MOST_NAMED)
                                + " gives a system more hours than the month has. The factors are taken as they are, so check them.");
    }

    private double peakHours(TableRow fleet, CalendarUnit unit) {
        double hours = Stream.of(fleet.values(), tables.values(Place.base(fleet.base())), tables.defaults())
                .filter(values -> values.states(Field.HOURS_RUN))
                .mapToDouble(values -> values.number(Field.HOURS_RUN, unit))
                .findFirst()
                .orElse(0);
        return hours * factors(fleet.values()).stream().reduce(0.0, Math::max);
    }

    private List<Double> factors(FieldValues fleet) {
        return (fleet.states(Field.SEASON) ? fleet : tables.defaults())
                                .get(Field.SEASON)
                                .orElse(Cell.MISSING)
                        instanceof Cell.Season season
                ? season.factors()
                : List.of(1.0);
    }

    private List<String> gaps(List<ItemDraft> items, Resolver resolver) {
        Map<Gap, Set<String>> parts = new EnumMap<>(Gap.class);
        for (ItemDraft item : items) {
            resolver.running(item).stream()
                    .flatMap(row -> gaps(row).stream())
                    .forEach(gap -> parts.computeIfAbsent(gap, key -> new LinkedHashSet<>())
                            .add(item.name()));
        }
        return parts.entrySet().stream()
                .map(each -> each.getKey().sentence.replace("%s", Words.list(List.copyOf(each.getValue()), MOST_NAMED)))
                .toList();
    }

    private List<Gap> gaps(ResolvedRow row) {
        List<FieldValues> dated = changes.getOrDefault(row.base(), List.of()).stream()
                .filter(change -> row.fitted(change) > 0)
                .map(TableRow::values)
                .toList();
        Set<Field> changed = FieldValues.fieldsOf(dated.stream());
        List<Gap> gaps = new ArrayList<>(0);
        if (changed.contains(Field.SYSTEMS) && row.own().states(Field.OPERATING)) {
            gaps.add(Gap.UNITS);
        }
        Field term = row.term(Field.FAILURE_RATE);
        Field usage = term == Field.MCBUR ? Field.CYCLES_RUN : Field.HOURS_RUN;
        if (term == Field.FAILURE_RATE && row.isStated(term)) {
            if (changed.stream().anyMatch(field -> field != Field.SYSTEMS) || hasSeason(row)) {
                gaps.add(Gap.RATE);
            }
        } else if (changed.contains(usage) && row.overridesFleets(usage)) {
            gaps.add(Gap.USAGE);
        } else if (term == Field.MCBUR
                && dated.stream().anyMatch(values -> values.states(Field.HOURS_RUN) && !values.states(usage))) {
            gaps.add(Gap.CYCLES);
        }
        return gaps;
    }

    private boolean hasSeason(ResolvedRow row) {
        Stream<FieldValues> fleets =
                row.hasFleets() ? row.usageFleets().stream().map(TableRow::values) : Stream.of(FieldValues.BLANK);
        return fleets.flatMap(fleet -> factors(fleet).stream()).anyMatch(factor -> factor != 1);
    }
}
