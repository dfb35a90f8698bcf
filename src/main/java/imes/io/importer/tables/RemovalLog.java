package imes.io.importer.tables;

import imes.history.History;
import imes.history.Periods;
import imes.history.Removal;
import imes.history.Tally;
import imes.history.Trend;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.rows.LogRows;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a log with a row for each removal into each part's history, with the hours at risk from the fleets. */
public final class RemovalLog {

    private final PartsList list;
    private final Mapping mapping;
    private final Findings findings = new Findings();
    private final RowLedger ledger = new RowLedger();

    private final Map<String, List<SheetRow>> rowsOfPart = new HashMap<>();

    /** {@code serial} is empty if the row has none, or is of several units. */
    private record Entry(SheetRow row, String part, String serial, LocalDate day, int count) {
        Entry less(int units) {
            return new Entry(row, part, serial, day, count - units);
        }
    }

    public RemovalLog(PartsList list) {
        this.list = list;
        mapping = list.outline().mapping();
        findings.add(list.outline().findings(), "");
    }

    public Findings findings() {
        return findings;
    }

    public RowLedger ledger() {
        return ledger;
    }

    /** Adds the log to what the other lists, or the open scenario, gave. */
    public Draft read(Draft draft) {
        Catalogue catalogue = Catalogue.of(Optional.of(draft), List.of(), outline -> List.of());
        LogRows rows = new LogRows(list, catalogue, findings, ledger);
        if (draft.items().isEmpty()) {
            findings.ask(
                    "",
                    "it is a removal log, which adds to a scenario that has the parts and their fleets. Choose Update the open scenario (--update), or join those lists.");
            return draft;
        }
        PeriodRows byPeriod = new PeriodRows(list, rows, findings, ledger);
        if (byPeriod.applies()) {
            return byPeriod.addTo(draft, catalogue);
        }
        LogDates dates = new LogDates(list, rows.all(), mapping, findings);
        List<Entry> removals = removals(rows, dates, catalogue);
        list.find(ColumnRole.BASE)
                .ifPresent(column -> HistoryWriter.tellOfOtherSites(
                        draft,
                        column,
                        removals.stream()
                                .filter(removal -> catalogue.part(removal.part).isPresent())
                                .map(removal -> list.name(ColumnRole.BASE, removal.row)),
                        findings));
        if (findings.questions().isEmpty()
                && draft.items().stream().noneMatch(item -> rowsOfPart.containsKey(item.name()))) {
            findings.ask(
                    "",
                    "it has no removal of any planned part, which would make them all look reliable. Check that it is the right log, its part numbers, and which rows are kept.");
            return draft;
        }
        Optional<LogDates.Period> period =
                dates.period(removals.stream().map(Entry::day).toList());
        return period.isPresent() && findings.questions().isEmpty()
                ? withHistories(draft, removals, period.get())
                : draft;
    }

    /** A part that the scenario lacks keeps its rows, since their dates tell of the period too. */
    private List<Entry> removals(LogRows rows, LogDates dates, Catalogue catalogue) {
        Map<SheetRow, Integer> counts = rows.counts(catalogue);
        Map<String, List<Entry>> byPart = new LinkedHashMap<>();
        for (SheetRow row : rows.all()) {
            String name = list.name(ColumnRole.ITEM, row);
            String part = catalogue.part(name).orElse(name);
            if (catalogue.isAlternate(name)) {
                findings.notice("counted as the part that its number is an alternate of.", row);
            }
            dates.of(row)
                    .ifPresent(day -> byPart.computeIfAbsent(part, key -> new ArrayList<>())
                            .add(new Entry(
                                    row,
                                    part,
                                    counts.getOrDefault(row, 1) > 1
                                            ? ""
                                            : Clues.serial(list.name(ColumnRole.SERIAL, row)),
                                    day,
                                    counts.getOrDefault(row, 1))));
        }
        Map<SheetRow, Long> digests = new HashMap<>();
        for (int i = 0;
                i < list.rows().size() && mapping.sheetRule().repeatedRows().isPresent();
                i++) {
            digests.put(list.rows().get(i), list.digests().applyAsLong(i));
        }
        List<Entry> removals = new ArrayList<>();
        byPart.forEach((part, own) -> {
            rowsOfPart.put(part, own.stream().map(Entry::row).toList());
            removals.addAll(withoutRepeats(lessReversals(own, rows.reversals()), digests));
        });
        return removals;
    }

    /** A reversal cancels the part's latest removal up to its own day, or failing that the next. */
    private List<Entry> lessReversals(List<Entry> rows, Set<SheetRow> reversals) {
        List<Entry> left = new ArrayList<>();
        for (Entry removal : rows) {
            boolean reverses = reversals.contains(removal.row);
            ledger.enter(removal.row, reverses ? RowFate.SUBTRACTED : RowFate.READ);
            if (!reverses) {
                left.add(removal);
            }
        }
        for (Entry reversal :
                rows.stream().filter(each -> reversals.contains(each.row)).toList()) {
            Comparator<Entry> nearest = Comparator.comparing((Entry each) -> !each.serial.equals(reversal.serial))
                    .thenComparing(each -> each.day.isAfter(reversal.day))
                    .thenComparingLong(each -> Math.abs(ChronoUnit.DAYS.between(each.day, reversal.day)));
            int units = reversal.count;
            while (units > 0 && !left.isEmpty()) {
                Entry cancelled = Collections.min(left, nearest);
                left.remove(cancelled);
                if (cancelled.count > units) {
                    left.add(cancelled.less(units));
                }
                units -= cancelled.count;
            }
            if (units > 0 && units == reversal.count) {
                ledger.enter(reversal.row, RowFate.leftOut("having no removal to reverse"));
            }
            if (units > 0) {
                findings.notice(
                        "reverses more units than the log has removals of its part, which were taken as 0.",
                        reversal.row);
            }
        }
        return left;
    }

    private List<Entry> withoutRepeats(List<Entry> removals, Map<SheetRow, Long> digests) {
        Optional<RepeatedRows> said = mapping.sheetRule().repeatedRows();
        Set<Object> seen = new HashSet<>();
        List<Entry> kept = new ArrayList<>();
        for (Entry removal : removals) {
            SheetRow row = removal.row;
            Object key = said.equals(Optional.of(RepeatedRows.ONCE))
                    ? digests.getOrDefault(row, 0L)
                    : List.of(
                            removal.day,
                            removal.serial,
                            removal.serial.isEmpty() ? list.name(ColumnRole.BASE, row) : "");
            if (seen.add(key) || said.equals(Optional.of(RepeatedRows.ADD))) {
                kept.add(removal);
            } else if (said.equals(Optional.of(RepeatedRows.ASK))) {
                findings.ask(
                        "row " + row.number(),
                        "it has the same part and day as an earlier row. Remove it, or say whether repeated rows add up (--repeated-rows).");
            } else if (said.isEmpty() && removal.serial.isEmpty()) {
                findings.notice(
                        "the same part and day as an earlier row. With no serial number to tell, both were counted.",
                        row);
                kept.add(removal);
            } else {
                findings.notice(
                        said.isEmpty()
                                ? "skipped, as the same unit was removed that day in an earlier row."
                                : "skipped, as a repeat of an earlier row.",
                        row);
                ledger.enter(row, RowFate.leftOut("a repeat of an earlier row"));
            }
        }
        return kept;
    }

    private Draft withHistories(Draft draft, List<Entry> all, LogDates.Period period) {
        Map<String, List<Entry>> byPart = new LinkedHashMap<>();
        for (Entry removal : all) {
            if (period.holds(removal.day)) {
                byPart.computeIfAbsent(removal.part, key -> new ArrayList<>()).add(removal);
            } else {
                ledger.enter(removal.row, RowFate.leftOut("outside the period"));
            }
        }
        long outside =
                all.stream().filter(removal -> !period.holds(removal.day)).count();
        findings.notice("Set the removals against " + Words.count(Math.round(period.days()), "day")
                + " of today's fleets and hours."
                + (outside == 0 ? "" : " Left out " + Words.count(outside, "row") + " from outside that period."));
        Observed.Span span = period.span();
        HistoryWriter histories = new HistoryWriter(draft, findings);
        for (ItemDraft item : draft.items()) {
            List<Entry> own = Objects.requireNonNullElse(byPart.remove(item.name()), List.of());
            if (histories.set(item, observed(own, span))) {
                pattern(own, span.periods()).ifPresent(text -> histories.remark(text, item.name()));
            } else {
                leaveOut(item.name(), "belonging to a part that runs no hours");
            }
        }
        for (String part : byPart.keySet()) {
            histories.remark("Skipped the removals of parts that are not planned: ", part);
            leaveOut(part, "belonging to a part that is not planned");
        }
        return histories.finish();
    }

    private Observed observed(List<Entry> entries, Observed.Span span) {
        Map<String, Tally> bySite = entries.stream()
                .filter(entry -> entry.count > 0)
                .collect(Collectors.groupingBy(
                        entry -> list.name(ColumnRole.BASE, entry.row),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.mapping(entry -> new Removal(entry.day, entry.count), Collectors.toList()),
                                log -> Tally.of(span.periods(), log))));
        return new Observed(span, bySite, Map.of());
    }

    private void leaveOut(String part, String reason) {
        rowsOfPart.getOrDefault(part, List.of()).forEach(row -> ledger.enter(row, RowFate.leftOut(reason)));
    }

    private static Optional<String> pattern(List<Entry> removals, Periods periods) {
        if (removals.isEmpty()) {
            return Optional.of("The log has no removal of these, which counts in their favour: ");
        }
        List<Removal> log = removals.stream()
                .map(entry -> new Removal(entry.day, entry.count))
                .toList();
        return switch (Trend.of(new History(periods, Tally.of(periods, log), Map.of(), List.of()))) {
            case NONE -> Optional.empty();
            case RISING ->
                Optional.of(
                        "Removals rise through the log, as with wear or a growing fleet, so the latest count most for ");
            case FALLING -> Optional.of("Removals fall through the log, so the latest count most for ");
        };
    }
}
