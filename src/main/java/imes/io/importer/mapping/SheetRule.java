package imes.io.importer.mapping;

import imes.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is said about the layout of one sheet, or of all. What is empty here is guessed.
 *
 * @param filters by header
 */
public record SheetRule(
        Optional<SheetPurpose> purpose,
        Optional<HeaderSpan> header,
        Optional<RepeatedRows> repeatedRows,
        Optional<BlankPeriods> blankPeriods,
        Map<String, RowFilter> filters,
        List<ColumnRun> runs) {
    public static final SheetRule AUTOMATIC =
            new SheetRule(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), List.of());

    public SheetRule {
        SortedMap<String, RowFilter> anyCapitals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        filters.forEach((column, filter) -> anyCapitals.merge(Words.name(column), filter, RowFilter::overriddenBy));
        anyCapitals.values().removeIf(RowFilter.NONE::equals);
        filters = Collections.unmodifiableMap(anyCapitals);
        runs = List.copyOf(runs);
    }

    public SheetRule withPurpose(Optional<SheetPurpose> replacement) {
        return new SheetRule(replacement, header, repeatedRows, blankPeriods, filters, runs);
    }

    public SheetRule withHeader(Optional<HeaderSpan> replacement) {
        return new SheetRule(purpose, replacement, repeatedRows, blankPeriods, filters, runs);
    }

    public SheetRule withRepeatedRows(Optional<RepeatedRows> replacement) {
        return new SheetRule(purpose, header, replacement, blankPeriods, filters, runs);
    }

    public SheetRule withBlankPeriods(Optional<BlankPeriods> replacement) {
        return new SheetRule(purpose, header, repeatedRows, replacement, filters, runs);
    }

    public RowFilter filter(String column) {
        return filters.getOrDefault(column, RowFilter.NONE);
    }

    public SheetRule withFilter(String column, RowFilter filter) {
        Map<String, RowFilter> changed = new LinkedHashMap<>(filters);
        changed.keySet().removeIf(column::equalsIgnoreCase);
        changed.put(column, filter);
        return new SheetRule(purpose, header, repeatedRows, blankPeriods, changed, runs);
    }

    /** Where runs overlap, the later one holds. */
    public SheetRule withRun(ColumnRun run) {
        List<ColumnRun> changed = new ArrayList<>(runs);
        changed.removeIf(earlier -> earlier.from().equals(run.from()));
        changed.add(run);
        return new SheetRule(purpose, header, repeatedRows, blankPeriods, filters, changed);
    }

    public SheetRule overriddenBy(SheetRule later) {
        SheetRule rule = new SheetRule(
                later.purpose.or(() -> purpose),
                later.header.or(() -> header),
                later.repeatedRows.or(() -> repeatedRows),
                later.blankPeriods.or(() -> blankPeriods),
                filters,
                runs);
        for (Map.Entry<String, RowFilter> filter : later.filters.entrySet()) {
            rule = rule.withFilter(filter.getKey(), filter(filter.getKey()).overriddenBy(filter.getValue()));
        }
        for (ColumnRun run : later.runs) {
            rule = rule.withRun(run);
        }
        return rule;
    }
}
