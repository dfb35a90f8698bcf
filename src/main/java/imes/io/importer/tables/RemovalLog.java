package imes.io.importer.tables;

import imes.analysis.rates.RemovalPattern;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.ListRows;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.tables.Belief;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.Range;
import imes.tables.Resolver;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Turns a log with a row for each removal into each part's history, with the hours at risk from the fleets. */
public final class RemovalLog {
    private static final int MOST_NAMED = 6;

    private final PartsList list;
    private final Mapping mapping;
    private final Findings findings = new Findings();

    private record Removal(String part, LocalDate day, int count) {}

    public RemovalLog(PartsList list, Mapping mapping) {
        this.list = list;
        this.mapping = mapping;
        findings.add(list.findings(), "");
    }

    public Findings findings() {
        return findings;
    }

    /** Adds the log to what the other lists, or the open scenario, gave. */
    public Draft read(Draft draft) {
        if (draft.items().isEmpty()) {
            findings.ask(
                    "",
                    "it is a removal log, which adds to a scenario that has the parts and their fleets. Choose Update the open scenario (--update), or join those lists.");
            return draft;
        }
        List<SheetRow> rows = rows();
        LogDates dates = new LogDates(list, rows, mapping, findings);
        List<Removal> removals = removals(rows, dates, draft);
        Set<String> logged = removals.stream().map(Removal::part).collect(Collectors.toSet());
        if (findings.questions().isEmpty() && draft.items().stream().noneMatch(item -> logged.contains(item.name()))) {
            findings.ask(
                    "",
                    "it has no removal of any planned part, which would make them all look reliable. Check that it is the right log, and its part numbers.");
            return draft;
        }
        return dates.period(removals.stream().map(Removal::day).toList())
                .filter(any -> findings.questions().isEmpty())
                .map(period -> withHistories(draft, removals, period))
                .orElse(draft);
    }

    private List<SheetRow> rows() {
        List<SheetRow> rows = new ArrayList<>();
        for (SheetRow row : list.rows()) {
            String part = text(ColumnRole.ITEM, row);
            boolean dated = !text(ColumnRole.REMOVAL_DATE, row).isEmpty();
            if (row.hidden()) {
                findings.offer(Mapping.Option.SKIP_HIDDEN_ROWS);
                findings.notice(
                        "hidden or filtered out in the sheet. Such rows count unless you choose Skip hidden rows (--skip-hidden-rows).",
                        row);
            }
            if (part.isEmpty()
                    || (!dated && ListRows.isTotal(part))
                    || part.equalsIgnoreCase(
                            list.find(ColumnRole.ITEM).orElseThrow().header())) {
                if (dated || !part.isEmpty()) {
                    findings.notice("skipped, as it names no part.", row);
                }
            } else if (!(row.hidden() && mapping.options().contains(Mapping.Option.SKIP_HIDDEN_ROWS))) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A part that the scenario lacks keeps its rows, since their dates tell of the period too. */
    private List<Removal> removals(List<SheetRow> rows, LogDates dates, Draft draft) {
        Set<String> parts = draft.items().stream().map(ItemDraft::name).collect(Collectors.toSet());
        Map<String, List<String>> spellings = parts.stream().collect(Collectors.groupingBy(Words::bare));
        Set<List<Object>> seen = new HashSet<>();
        List<Removal> removals = new ArrayList<>();
        for (SheetRow row : rows) {
            String name = text(ColumnRole.ITEM, row);
            List<String> alike = spellings.getOrDefault(Words.bare(name), List.of());
            String part = parts.contains(name) || alike.size() != 1 ? name : alike.get(0);
            String serial = Words.bare(text(ColumnRole.SERIAL, row));
            dates.of(row).ifPresent(day -> {
                boolean repeated =
                        !seen.add(List.of(part, day, serial, serial.isEmpty() ? text(ColumnRole.BASE, row) : ""));
                if (repeated) {
                    findings.notice(
                            serial.isEmpty()
                                    ? "the same part and day as an earlier row. With no serial number to tell, both were counted."
                                    : "skipped, as the same unit was removed that day in an earlier row.",
                            row);
                }
                if (!repeated || serial.isEmpty()) {
                    removals.add(new Removal(part, day, count(row)));
                }
            });
        }
        return removals;
    }

    private int count(SheetRow row) {
        ColumnRole role = ColumnRole.of(Field.HISTORY_REMOVALS);
        String text = text(role, row);
        double count = text.isEmpty() ? 1 : NumberText.parse(text, Locale.ROOT).orElse(Double.NaN);
        if (!Range.UNITS.allows(count)) {
            findings.ask(
                    list.find(role).orElseThrow().place(row),
                    Words.quote(text) + " is not allowed. Enter " + Range.UNITS.words() + ".");
            return 0;
        }
        return (int) count;
    }

    private Draft withHistories(Draft draft, List<Removal> all, LogDates.Period period) {
        Map<String, List<Removal>> byPart = all.stream()
                .filter(removal -> period.holds(removal.day))
                .collect(Collectors.groupingBy(Removal::part, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<String>> remarks = new LinkedHashMap<>();
        BiConsumer<String, String> remark = (text, part) ->
                remarks.computeIfAbsent(text, key -> new ArrayList<>()).add(part);
        Resolver resolver = new Resolver(draft);
        DraftEditor editor = new DraftEditor(draft);
        for (ItemDraft item : draft.items()) {
            List<Removal> own = Objects.requireNonNullElse(byPart.remove(item.name()), List.of());
            // With a history, a part that states no rate runs wherever it is fitted.
            ItemDraft counted = item.withValues(item.values()
                    .with(
                            Field.HISTORY_REMOVALS,
                            own.stream().mapToDouble(Removal::count).sum()));
            double hours = Belief.sum(resolver.running(counted), Field.HOURS_RUN)
                    * period.days()
                    * CalendarUnit.DAY.in(draft.info().timeUnit());
            if (!(hours > 0)) {
                remark.accept("No hours run are stated, so these got no history: ", item.name());
                continue;
            }
            editor.change(
                    Place.item(item.name()),
                    values -> counted.values()
                            .without(Field.HISTORY_MTBUR)
                            .with(Field.HISTORY_HOURS, Numbers.rounded(hours, 6)));
            if (item.values().states(Field.HISTORY_REMOVALS)) {
                remark.accept("The log replaces the earlier history of ", item.name());
            }
            pattern(own, period).ifPresent(text -> remark.accept(text, item.name()));
        }
        byPart.keySet().forEach(part -> remark.accept("Skipped the removals of parts that are not planned: ", part));
        long outside =
                all.stream().filter(removal -> !period.holds(removal.day)).count();
        findings.notice("Set the removals against " + Words.count(Math.round(period.days()), "day")
                + " of today's fleets and hours, at all bases together."
                + (outside == 0 ? "" : " Left out " + Words.count(outside, "row") + " from outside that period."));
        remarks.forEach((text, parts) -> findings.notice(text + Words.list(parts, MOST_NAMED) + "."));
        return editor.build();
    }

    private static Optional<String> pattern(List<Removal> removals, LogDates.Period period) {
        if (removals.isEmpty()) {
            return Optional.of("The log has no removal of these, which counts in their favour: ");
        }
        return Optional.ofNullable(
                switch (RemovalPattern.of(removals.stream()
                        .flatMapToDouble(removal -> DoubleStream.generate(() -> period.place(removal.day))
                                .limit(removal.count))
                        .toArray())) {
                    case STEADY -> null;
                    case RISING ->
                        "Removals rise through the log, as with wear or a growing fleet, so a steady rate understates those to come for ";
                    case FALLING -> "Removals fall through the log, so a steady rate overstates those to come for ";
                    case CLUSTERED -> "Removals come in clusters, which need more spares than the model gives, for ";
                });
    }

    private String text(ColumnRole role, SheetRow row) {
        return list.find(role)
                .map(column -> Words.name(column.cell(row).shown()))
                .orElse("");
    }
}
