package imes.io.importer.tables;

import imes.history.History;
import imes.history.Periods;
import imes.history.Tally;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.model.CalendarUnit;
import imes.tables.Belief;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.NamedRow;
import imes.tables.PeriodHistories;
import imes.tables.Quantity;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Gives parts a history: the removals counted in some periods, against the hours that today's fleets would run in them. */
final class HistoryWriter {
    static final int MOST_NAMED = 6;
    static final int DIGITS = 6;
    /** A column with more unknown sites than this holds something else, such as bins. */
    private static final int MOST_OTHER_SITES = 50;

    private static final String REPLACED = "These removals replace the earlier history of ";

    private final Resolver resolver;
    private final Draft draft;
    private final Map<String, ItemDraft> changed = new HashMap<>();
    private final Map<String, String> sites = new HashMap<>();
    private final Set<String> bases;
    private final CalendarUnit unit;
    private final Findings findings;
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();
    private final List<String> lackHours = new ArrayList<>();

    HistoryWriter(Draft draft, Findings findings) {
        this.findings = findings;
        resolver = new Resolver(draft);
        this.draft = draft;
        bases = Set.copyOf(draft.baseNames());
        Stream.concat(draft.baseNames().stream(), draft.items().stream().flatMap(item -> item.baseNames().stream()))
                .distinct()
                .forEach(base -> sites.putIfAbsent(Words.bare(base), base));
        unit = draft.info().timeUnit();
    }

    /** For removals with no periods. */
    void setTotal(ItemDraft item, double removals, double days) {
        counted(item, removals).ifPresent(counted -> {
            double hours = Belief.sum(resolver.running(counted), Field.HOURS_RUN) * days * CalendarUnit.DAY.in(unit);
            changed.put(
                    item.name(),
                    counted.withValues(counted.values().with(Field.HISTORY_HOURS, Numbers.rounded(hours, DIGITS))));
            if (resolver.depot(item).hasHistory()) {
                remark(REPLACED, item.name());
            }
        });
    }

    /** False if the part runs no hours or was never observed, and so gets no history. */
    boolean set(ItemDraft item, Observed seen) {
        Optional<ItemDraft> counted = counted(
                item, seen.bySite().values().stream().mapToDouble(Tally::total).sum());
        if (counted.isEmpty()) {
            return false;
        }
        List<ResolvedRow> running = resolver.running(counted.get());
        Exposed now = exposed(seen, running);
        if (now.unitHours() == 0) {
            remark("No period is recorded for these, so they got no history: ", item.name());
            return false;
        }
        Exposed whole = extended(item, now, seen.span(), running);
        ItemDraft written =
                PeriodHistories.with(counted.get(), whole.history(), Numbers.rounded(whole.unitHours(), DIGITS));
        if (!whole.history().all().log().isEmpty() && !written.values().states(Field.HISTORY_DATES)) {
            remark(
                    "These have more dates than a cell holds, so only their counts were kept, and the dates of any base that has fewer: ",
                    item.name());
        }
        changed.put(item.name(), withBaseHours(written, whole.baseHours(), resolver.rows(counted.get())));
        return true;
    }

    /** The part with these removals as its whole history. Empty if it is a sub-part or runs no hours. */
    private Optional<ItemDraft> counted(ItemDraft item, double removals) {
        if (resolver.breakdowns().isSubPart(item.name())) {
            if (removals > 0) {
                remark(
                        "A sub-part's removals follow from its parents' repairs, so these got no history: ",
                        item.name());
            }
            return Optional.empty();
        }
        // With a history, a part that states no rate runs wherever it is fitted.
        ItemDraft bare = PeriodHistories.without(item);
        ItemDraft counted = bare.withValues(bare.values().with(Field.HISTORY_REMOVALS, removals));
        List<ResolvedRow> running = resolver.running(counted);
        if (!running.isEmpty()
                && running.stream()
                        .allMatch(row -> Double.isNaN(row.value(Field.HOURS_RUN))
                                && row.term(Field.FAILURE_RATE).quantity() != Quantity.HOURS)) {
            // Its rate is by the calendar, so the hours cancel out of what the history says of it.
            counted = counted.withValues(
                    counted.values().with(Field.HOURS_RUN, ColumnUnit.of(unit).hours()));
            running = resolver.running(counted);
            remark("No hours run are stated, so these were taken to run all the time: ", item.name());
        }
        double hours = Belief.sum(running, Field.HOURS_RUN);
        if (hours > 0) {
            return Optional.of(counted);
        }
        if (removals > 0 && Double.isNaN(hours)) {
            lackHours.add(item.name());
        } else {
            remark("No hours run are stated, so these got no history: ", item.name());
        }
        return Optional.empty();
    }

    /** The scenario's spelling of a site, or else the list's first. */
    private String site(String written) {
        return written.isEmpty() || bases.contains(written)
                ? written
                : sites.computeIfAbsent(Words.bare(written), key -> written);
    }

    private Exposed exposed(Observed seen, List<ResolvedRow> running) {
        Periods periods = seen.span().periods();
        Map<String, List<Tally>> grouped = new LinkedHashMap<>();
        seen.bySite()
                .forEach((site, tally) -> grouped.computeIfAbsent(site(site), key -> new ArrayList<>())
                        .add(tally));
        boolean tooMany =
                grouped.keySet().stream().filter(site -> !bases.contains(site)).count() > MOST_OTHER_SITES;
        Map<String, Tally> byBase = new HashMap<>();
        grouped.forEach((site, tallies) -> {
            Tally tally = Observed.sum(periods, tallies);
            boolean runs = running.stream().anyMatch(row -> row.base().equals(site));
            if (!site.isEmpty() && (runs || (tally.total() > 0 && (bases.contains(site) || !tooMany)))) {
                byBase.put(site, tally);
            }
        });
        Tally all = Observed.sum(periods, seen.bySite().values());
        double time = seen.span().days() * CalendarUnit.DAY.in(unit);
        double[] hours = new double[periods.size()];
        Map<String, Double> baseHours = new LinkedHashMap<>();
        boolean gaps = false;
        for (ResolvedRow row : running) {
            BitSet unrecorded = unrecorded(seen, row.base(), periods.size());
            gaps |= !unrecorded.isEmpty();
            double perPeriod =
                    row.value(Field.OPERATING) * row.value(Field.HOURS_RUN) * time / periods.position(periods.end());
            double own = 0;
            for (int i = unrecorded.nextClearBit(0); i < hours.length; i = unrecorded.nextClearBit(i + 1)) {
                double run = perPeriod * (i == hours.length - 1 ? periods.observed(i) : 1);
                hours[i] += run;
                own += run;
            }
            baseHours.put(row.base(), own);
        }
        List<Double> byPeriod = gaps
                ? DoubleStream.of(hours)
                        .mapToObj(each -> Numbers.rounded(each, DIGITS))
                        .toList()
                : List.of();
        double total = gaps
                ? DoubleStream.of(hours).sum()
                : Belief.sum(running, Field.HOURS_RUN) * seen.span().days() * CalendarUnit.DAY.in(unit);
        return new Exposed(
                new History(periods, all, byBase, byPeriod),
                total,
                grouped.keySet().stream().allMatch(String::isEmpty) ? Map.of() : baseHours);
    }

    /** The periods that none of a base's rows records. A base with no row of its own is recorded whenever any site is. */
    private BitSet unrecorded(Observed seen, String base, int size) {
        List<BitSet> own = seen.unrecorded().entrySet().stream()
                .filter(site -> site(site.getKey()).equals(base))
                .map(Map.Entry::getValue)
                .toList();
        BitSet gaps = new BitSet();
        if (!seen.unrecorded().isEmpty()) {
            gaps.set(0, size);
            (own.isEmpty() ? seen.unrecorded().values() : own).forEach(gaps::and);
        }
        return gaps;
    }

    private Exposed extended(ItemDraft item, Exposed now, Observed.Span span, List<ResolvedRow> running) {
        Optional<History> earlier = PeriodHistories.of(item);
        if (earlier.isEmpty() || HistoryExtension.covers(span, earlier.get().periods())) {
            if (resolver.depot(item).hasHistory()) {
                remark(REPLACED, item.name());
            }
            return now;
        }
        if (!HistoryExtension.adjoins(span, earlier.get().periods())) {
            remark(
                    "The list neither adjoins nor overlaps the earlier history. If no time is missing between them, import it again with its first and last day (--value logFrom=DAY --value logTo=DAY). As it stands, its removals replace the history of ",
                    item.name());
            return now;
        }
        Optional<Exposed> joined = HistoryExtension.of(stated(item, earlier.get(), running), now, span);
        remark(
                joined.map(whole -> "The list extends the earlier history, and counts where the two overlap. From "
                                + whole.history().periods().from() + " to "
                                + whole.history().periods().lastDay() + " is now the history of ")
                        .orElse(
                                "The list's periods do not line up with the earlier ones, so its removals replace the history of "),
                item.name());
        return joined.orElse(now);
    }

    private Exposed stated(ItemDraft item, History history, List<ResolvedRow> running) {
        double hours = history.hours().isEmpty()
                ? item.values().number(Field.HISTORY_HOURS, unit)
                : history.hours().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Double> baseHours = new LinkedHashMap<>();
        item.bases().forEach(row -> baseHours.put(row.name(), row.values().number(Field.BASE_HISTORY_HOURS, unit)));
        baseHours.values().removeIf(each -> each.isNaN());
        return new Exposed(
                history,
                Double.isNaN(hours)
                        ? Belief.sum(running, Field.HOURS_RUN)
                                * history.periods().span(unit)
                        : hours,
                baseHours);
    }

    /** The rows keep the order of the part's results. */
    private static ItemDraft withBaseHours(ItemDraft item, Map<String, Double> hours, List<ResolvedRow> order) {
        if (hours.isEmpty()) {
            return item;
        }
        return item.withBases(Stream.of(
                        order.stream().map(ResolvedRow::base), item.baseNames().stream(), hours.keySet().stream())
                .flatMap(names -> names)
                .distinct()
                .map(base -> new NamedRow(
                        base,
                        hours.containsKey(base)
                                ? item.at(base)
                                        .with(
                                                Field.BASE_HISTORY_HOURS,
                                                Numbers.rounded(hours.getOrDefault(base, 0.0), DIGITS))
                                : item.at(base)))
                .toList());
    }

    /** Removals at a site where nothing runs raise the rate of the others. */
    static void tellOfOtherSites(Draft draft, ListColumn column, Stream<String> sites, Findings findings) {
        Resolver resolver = new Resolver(draft);
        List<String> known = draft.baseNames().stream()
                .filter(base -> !draft.tables().fleetsAt(base).isEmpty()
                        || draft.items().stream()
                                .anyMatch(item -> resolver.row(item, base).value(Field.OPERATING) > 0))
                .map(Words::bare)
                .toList();
        List<String> others = sites.distinct()
                .filter(site -> !site.isEmpty() && !known.contains(Words.bare(site)))
                .toList();
        if (!others.isEmpty()) {
            findings.notice("Counted the removals at " + Words.list(others, MOST_NAMED)
                    + " too, where the scenario runs no units. If they are another fleet's, leave them out (--leave-out \""
                    + column.header() + "=" + others.get(0) + "\").");
        }
    }

    /** One notice names all the parts with the same remark. */
    void remark(String text, String part) {
        remarks.computeIfAbsent(text, key -> new ArrayList<>()).add(part);
    }

    Draft finish() {
        remarks.forEach((text, parts) -> findings.notice(text + Words.list(parts, MOST_NAMED) + "."));
        if (!lackHours.isEmpty()) {
            findings.ask(
                    "hours",
                    "",
                    "the removals of " + Words.list(lackHours, MOST_NAMED)
                            + " must be set against the hours that their units run, and none are stated. Add that column, or give its value (--value hoursRun:year=8760 if they always run).");
        }
        return draft.map(item -> changed.getOrDefault(item.name(), item));
    }
}
