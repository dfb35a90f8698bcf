package imes.io.importer.rows;

import imes.io.importer.columns.ColumnMatcher;
import imes.io.importer.columns.ShopAndPoolHeaders;
import imes.io.importer.findings.Example;
import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.Limits;
import imes.tables.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One list within a file: its columns, and its rows as yet unread. The rows hold only the columns that are used.
 *
 * @param name of its sheet, or of its text file
 * @param top the sheet's first rows, with all their cells
 * @param separator what divides a text file's cells; empty for a sheet of a workbook
 * @param findings what matching the columns has to tell
 */
public record PartsList(
        String name,
        HeaderRows header,
        List<ListColumn> columns,
        List<SheetRow> top,
        List<SheetRow> rows,
        Optional<Character> separator,
        Findings findings) {
    /** The header and the columns, with no rows yet. */
    public static PartsList outline(String name, Sheet sheet, Mapping mapping) {
        HeaderRows header = HeaderRows.find(sheet, mapping);
        Findings findings = new Findings();
        return new PartsList(
                name,
                header,
                ColumnMatcher.match(sheet, header, mapping, findings),
                sheet.top(),
                List.of(),
                sheet.separator(),
                findings);
    }

    public PartsList withRows(Sheet sheet) throws IOException {
        // A total is often named in the first column, whatever that holds.
        Set<Integer> used = Stream.concat(
                        Stream.of(0),
                        columns.stream().filter(column -> !column.isSkipped()).map(ListColumn::index))
                .collect(Collectors.toSet());
        if (sheet.size() > Limits.ITEMS) {
            // This pass keeps only names, so that a list past a limit is refused before it fills the memory.
            ListLimits limits = isLog()
                    ? new ListLimits(Optional.empty(), Optional.empty())
                    : new ListLimits(find(ColumnRole.ITEM), find(ColumnRole.BASE));
            sheet.read(header.lastRow() + 1, limits::count);
        }
        List<SheetRow> read = new ArrayList<>();
        var cut = Sheet.keeping(used);
        sheet.read(header.lastRow() + 1, row -> read.add(cut.apply(row)));
        return new PartsList(name, header, columns, top, read, separator, findings);
    }

    /** Whether it has a row for each removal. */
    public boolean isLog() {
        return find(ColumnRole.REMOVAL_DATE).isPresent()
                && find(ColumnRole.ITEM).isPresent();
    }

    public Optional<ListColumn> find(ColumnRole role) {
        return columns.stream().filter(column -> column.role().equals(role)).findFirst();
    }

    public Set<ColumnRole> roles() {
        return columns.stream()
                .filter(column -> !column.isSkipped())
                .map(ListColumn::role)
                .collect(Collectors.toSet());
    }

    /** The table that its rows are of, by the names that they have. */
    public static Level level(Set<ColumnRole> roles) {
        boolean item = roles.contains(ColumnRole.ITEM);
        Optional<Level> sharing = ShopAndPoolHeaders.level(roles);
        if (sharing.isPresent()) {
            return sharing.get();
        }
        if (roles.contains(ColumnRole.BASE)) {
            return item ? Level.ROW : Level.BASE;
        }
        return item
                ? roles.contains(ColumnRole.TYPE) ? Level.FITMENT : Level.ITEM
                : roles.contains(ColumnRole.CLASS) ? Level.CLASS : Level.DEFAULTS;
    }

    /** A column's first cell. */
    public Example example(ListColumn column) {
        for (SheetRow row : top) {
            SheetCell cell = column.cell(row);
            if (row.number() > header.lastRow() && !cell.isBlank()) {
                return new Example(cell.label(), "");
            }
        }
        return new Example(column.given().text(), "");
    }
}
