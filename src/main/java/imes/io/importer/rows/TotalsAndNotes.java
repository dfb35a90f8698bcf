package imes.io.importer.rows;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.tables.Level;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the rows that a report adds to its data: totals, notes and repeated headers.
 *
 * @param keys the columns that name a row
 * @param numeric the columns that are read as numbers
 */
public record TotalsAndNotes(
        PartsList list,
        Columns columns,
        Catalogue catalogue,
        Map<ColumnRole, ListColumn> keys,
        List<ListColumn> numeric,
        Set<ListColumn> breakdowns,
        Level level) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?:(?:(?:grand|sub)[ -]?)?totals?|sum(?:me)?|gesamt\\w*|합계|총계):?|\\*{1,4}", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL_OF_SOMETHING =
            Pattern.compile("(?:sub)?totals? .*|.* total", Pattern.CASE_INSENSITIVE);
    private static final Pattern ALL_FLEETS =
            Pattern.compile("all (?:types|bases|sites|fleets|aircraft)|.* sub-?total", Pattern.CASE_INSENSITIVE);

    static final String NOTHING_READ = "a row whose numbers are all in skipped columns";

    /** A row of an item at a base needs this many values at least. */
    private static final int FEWEST_VALUES = 5;

    public static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** A user may add a total to our own tables too, where only its sums tell it from a part of that name. */
    boolean addsUp(SheetRow row, List<ListRows.Row> rows) {
        if (rows.size() < 2 || !isTotal(Words.name(row.cell(0).raw()))) {
            return false;
        }
        List<ListColumn> filled =
                numeric.stream().filter(column -> column.cell(row).number() > 0).toList();
        return !filled.isEmpty()
                && filled.stream().allMatch(column -> {
                    double sum = rows.stream()
                            .mapToDouble(above -> column.cell(above.cells()).number())
                            .filter(Double::isFinite)
                            .sum();
                    return Math.abs(column.cell(row).number() - sum) <= 1e-9 * sum;
                });
    }

    Optional<String> reasonToSkip(SheetRow row, String item, String name) {
        List<ListColumn> own =
                keys.values().stream().filter(column -> column.index() >= 0).toList();
        List<Integer> read = Stream.concat(own.stream(), numeric.stream())
                .map(ListColumn::index)
                .toList();
        if (list.header().isRepeatedBy(row, read)) {
            return Optional.of("a repeated header");
        }
        if (breakdowns.stream()
                .anyMatch(column -> isTotal(Words.name(column.cell(row).raw())))) {
            return Optional.of("a total");
        }
        if (level == Level.FLEET_CHANGE && sumsFleets(row)) {
            return Optional.of("a total");
        }
        // A part may well be a "Total air temperature probe", and a base "Total"; a real row has all its names and
        // values.
        long filled =
                numeric.stream().filter(column -> !column.cell(row).isBlank()).count();
        boolean lacksName = own.stream().anyMatch(column -> column.cell(row).isBlank());
        boolean sparse = lacksName || own.size() < 2 || filled < FEWEST_VALUES;
        if (Stream.of(item, name, Words.name(row.cell(0).raw()))
                .anyMatch(text -> (sparse && isTotal(text))
                        || (lacksName && TOTAL_OF_SOMETHING.matcher(text).matches()))) {
            return Optional.of("a total");
        }
        if (filled > 0 || !isNote(row, name, own.size())) {
            return Optional.empty();
        }
        return Optional.of(list.skipsNumber().test(row.number()) ? NOTHING_READ : "a note with no values");
    }

    /** Any name in a fleet plan may start a new fleet, so a subtotal that passed for one would count its systems twice. */
    private boolean sumsFleets(SheetRow row) {
        return Stream.of(ColumnRole.BASE, ColumnRole.TYPE)
                .map(role -> ListRows.name(columns.find(role).orElse(null), row))
                .anyMatch(text -> isTotal(text)
                        || TOTAL_OF_SOMETHING.matcher(text).matches()
                        || ALL_FLEETS.matcher(text).matches());
    }

    private boolean isNote(SheetRow row, String name, int keyColumns) {
        if (level == Level.ROW && keyColumns == 2) {
            return name.isEmpty();
        }
        if (!numeric.isEmpty()
                && numeric.stream().allMatch(column -> column.role().equals(ColumnRole.PERIOD_REMOVALS))
                && catalogue.part(ListRows.name(keys.get(ColumnRole.ITEM), row)).isPresent()) {
            // A part with every period blank had no removal.
            return false;
        }
        long texts = columns.all().stream()
                .filter(column -> column.index() >= 0
                        && !column.isSkipped()
                        && !column.cell(row).isBlank())
                .count();
        return texts <= 1 && !numeric.isEmpty() && !(level == Level.POOL && name.isEmpty());
    }
}
