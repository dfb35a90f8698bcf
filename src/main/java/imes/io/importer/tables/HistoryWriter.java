package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.model.CalendarUnit;
import imes.tables.Belief;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives parts a history: the removals counted over some days, against the hours that today's fleets would run in them. */
final class HistoryWriter {
    private static final int MOST_NAMED = 6;

    private final Resolver resolver;
    private final DraftEditor editor;
    private final CalendarUnit unit;
    private final Findings findings;
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();
    private final List<String> lackHours = new ArrayList<>();

    HistoryWriter(Draft draft, Findings findings) {
        this.findings = findings;
        resolver = new Resolver(draft);
        editor = new DraftEditor(draft);
        unit = draft.info().timeUnit();
    }

    /** False if the part runs no hours, and so can have no history. */
    boolean set(ItemDraft item, double removals, double days) {
        // With a history, a part that states no rate runs wherever it is fitted.
        FieldValues values = item.values().with(Field.HISTORY_REMOVALS, removals);
        List<ResolvedRow> running = resolver.running(item.withValues(values));
        if (!running.isEmpty()
                && running.stream().allMatch(row -> Double.isNaN(row.value(Field.HOURS_RUN)))
                && running.stream().allMatch(row -> row.isStated(Field.FAILURE_RATE))) {
            // Its rate is by the calendar, so the hours cancel out of what the history says of it.
            values = values.with(Field.HOURS_RUN, ColumnUnit.of(unit).hours());
            running = resolver.running(item.withValues(values));
            remark("No hours run are stated, so these were taken to run all the time: ", item.name());
        }
        ItemDraft counted = item.withValues(values);
        double hours = Belief.sum(running, Field.HOURS_RUN) * days * CalendarUnit.DAY.in(unit);
        if (!(hours > 0)) {
            if (removals > 0 && Double.isNaN(hours)) {
                lackHours.add(item.name());
            } else {
                remark("No hours run are stated, so these got no history: ", item.name());
            }
            return false;
        }
        editor.change(
                Place.item(item.name()),
                old -> counted.values()
                        .without(Field.HISTORY_MTBUR)
                        .with(Field.HISTORY_HOURS, Numbers.rounded(hours, 6)));
        if (item.values().states(Field.HISTORY_REMOVALS)) {
            remark("These removals replace the earlier history of ", item.name());
        }
        return true;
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
        return editor.build();
    }
}
