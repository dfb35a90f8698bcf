package imes.io.importer.columns;

import imes.io.importer.findings.Example;
import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderGuess;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetRow;
import imes.tables.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A sheet with its header found and its columns matched, and its rows as yet unread.
 *
 * @param name of the sheet, or of its text file
 * @param mapping what the user has said of this sheet
 * @param top the sheet's first rows, with all their cells
 * @param doubts the skipped columns that may hold a field after all
 * @param unknown the skipped columns of numbers that nobody has explained
 * @param explained the columns whose meaning the user has given
 * @param findings what matching the columns has to tell
 */
public record Outline(
        String name,
        Mapping mapping,
        List<SheetRow> top,
        HeaderRows header,
        SheetPurpose purpose,
        List<ListColumn> columns,
        Map<ListColumn, ColumnRole> doubts,
        List<ListColumn> unknown,
        Set<Integer> explained,
        Findings findings) {
    /**
     * What is known of a sheet beside its cells.
     *
     * @param titles its name and, if it is a file's only sheet, the file's
     * @param sites those that other sheets or the open scenario name
     */
    public record Context(String name, List<String> titles, Set<String> sites) {}

    /** For the user's values, which have no sheet. */
    public static Outline blank(Mapping mapping) {
        return new Outline(
                "",
                mapping,
                List.of(),
                HeaderRows.NONE,
                SheetPurpose.VALUES,
                List.of(),
                Map.of(),
                List.of(),
                Set.of(),
                new Findings());
    }

    public static Outline of(Sheet sheet, Context context, Mapping mapping) {
        Findings findings = new Findings();
        Optional<HeaderSpan> said = mapping.sheetRule().header();
        if (said.filter(span -> !span.equals(HeaderSpan.NONE)
                        && sheet.top().stream().noneMatch(row -> span.holds(row.number())))
                .isPresent()) {
            findings.ask(
                    "header " + said.get().format(),
                    "those rows are empty, or not among the first 100 that hold anything. Name other rows.");
            said = Optional.empty();
        }
        HeaderRows header = HeaderRows.of(sheet, said.orElseGet(() -> HeaderGuess.of(sheet, mapping)));
        return ColumnMatcher.match(new ColumnGuesses(sheet, header, context, mapping, findings));
    }

    /** Whether it has a row for each removal. */
    public boolean isLog() {
        return find(ColumnRole.REMOVAL_DATE).isPresent()
                && find(ColumnRole.ITEM).isPresent();
    }

    public Optional<ListColumn> find(ColumnRole role) {
        return columns.stream().filter(column -> column.role().equals(role)).findFirst();
    }

    public boolean has(Predicate<ColumnRole> role) {
        return columns.stream().map(ListColumn::role).anyMatch(role);
    }

    public Set<ColumnRole> roles() {
        return columns.stream()
                .filter(column -> !column.isSkipped())
                .map(ListColumn::role)
                .collect(Collectors.toSet());
    }

    public Level level() {
        return level(roles());
    }

    /** The columns by whose values the user keeps or subtracts rows. */
    public Map<ListColumn, RowFilter> filters() {
        Map<ListColumn, RowFilter> filters = new LinkedHashMap<>();
        for (ListColumn column : columns) {
            RowFilter filter = mapping.sheetRule().filter(column.header());
            if (column.index() >= 0 && !filter.equals(RowFilter.NONE)) {
                filters.put(column, filter);
            }
        }
        return filters;
    }

    /** The columns that tell the rows of one part and site apart, as a batch or a position does. */
    public Map<ListColumn, Clues.Breakdown> breakdowns() {
        Map<ListColumn, Clues.Breakdown> found = new LinkedHashMap<>();
        for (ListColumn column : columns) {
            if (column.role().equals(ColumnRole.SPARE_SERIAL) || column.role().equals(ColumnRole.DUE_DATE)) {
                found.put(column, Clues.Breakdown.STOCK);
            } else if (column.isSkipped()) {
                Clues.breakdown(column.header()).ifPresent(kind -> found.put(column, kind));
            }
        }
        return found;
    }

    /** A column's first cell. */
    public Example example(ListColumn column) {
        for (SheetRow row : top) {
            if (row.number() > header.lastRow() && !column.cell(row).isBlank()) {
                return new Example(column.cell(row).label(), "");
            }
        }
        return new Example(column.given().text(), "");
    }

    /** The table that its rows are of, by the names that they have. */
    public static Level level(Set<ColumnRole> roles) {
        boolean item = roles.contains(ColumnRole.ITEM);
        Optional<Level> sharing = ShopAndPoolHeaders.level(roles);
        if (sharing.isPresent()) {
            return sharing.get();
        }
        if (!item && (roles.contains(ColumnRole.FLEET_FROM) || roles.contains(ColumnRole.FLEET_IN_PERIOD))) {
            return Level.FLEET_CHANGE;
        }
        if (roles.contains(ColumnRole.BASE)) {
            return item ? Level.ROW : Level.BASE;
        }
        return item
                ? roles.contains(ColumnRole.TYPE) ? Level.FITMENT : Level.ITEM
                : roles.contains(ColumnRole.CLASS) ? Level.CLASS : Level.DEFAULTS;
    }
}
