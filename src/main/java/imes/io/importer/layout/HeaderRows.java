package imes.io.importer.layout;

import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.sheet.Merge;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A list's header, which may take up to three rows: groups above it, as "Depot" over "Stock", and units below it.
 *
 * @param firstRow the number of its top row
 * @param lastRow the number of its bottom row, after which the list starts
 */
public record HeaderRows(SheetRow row, int firstRow, int lastRow, List<Title> titles) {
    /** Fewer known headers than this could be chance. */
    static final int CONVINCING = 3;

    /** One column's header with its unit, and the group above it, which may be empty. */
    public record Title(String group, String text) {}

    /** The sheet must have a row. */
    public static HeaderRows find(Sheet sheet, Mapping mapping) {
        List<SheetRow> top = sheet.top();
        int index = top.indexOf(best(top, mapping));
        if (index + 1 < top.size() && continues(top.get(index), top.get(index + 1), mapping)) {
            index++;
        }
        SheetRow row = top.get(index);
        Optional<SheetRow> groups = top.stream()
                .limit(index)
                .filter(above -> above.number() == row.number() - 1 && isGroups(above))
                .findFirst();
        Optional<SheetRow> units = top.stream()
                .skip(index + 1)
                .findFirst()
                .filter(below -> below.cells().stream().allMatch(cell -> new HeaderWords(cell.text()).isUnit()))
                // Under "Time unit", a unit is a value.
                .filter(below -> row.cells().stream()
                        .noneMatch(cell -> Header.of(cell.text()).rule().role().equals(ColumnRole.TIME_UNIT)));
        List<Title> titles = IntStream.range(
                        0,
                        Math.max(row.width(), groups.map(SheetRow::filledWidth).orElse(0)))
                .mapToObj(column -> title(column, row, groups, units))
                .toList();
        return new HeaderRows(
                row, groups.orElse(row).number(), units.orElse(row).number(), titles);
    }

    public static int fit(SheetRow row, Mapping mapping) {
        return Header.fit(row)
                + (int) row.cells().stream()
                        .filter(cell -> mapping.ruleFor(Words.name(cell.raw())).isPresent())
                        .count();
    }

    /** The row with the most known headers or, in a list of unknown ones, the first of the widest rows. */
    private static SheetRow best(List<SheetRow> top, Mapping mapping) {
        SheetRow known = Collections.max(top, Comparator.comparingInt(row -> fit(row, mapping)));
        SheetRow widest = Collections.max(top, Comparator.comparingLong(HeaderRows::filled));
        return fit(known, mapping) >= Math.min(CONVINCING, filled(widest)) ? known : widest;
    }

    /** Whether the next row is the header's lower half: merged with it, or with headers under its gaps and no values. */
    private static boolean continues(SheetRow row, SheetRow next, Mapping mapping) {
        if (next.number() != row.number() + 1
                || next.cells().stream()
                        .allMatch(cell -> cell.merge().isPresent() || new HeaderWords(cell.text()).isUnit())) {
            return row.cells().stream()
                    .anyMatch(cell -> cell.merge().filter(Merge::spansRows).isPresent());
        }
        return row.cells().stream()
                        .anyMatch(cell -> cell.merge().filter(Merge::spansRows).isPresent())
                || (next.cells().stream().noneMatch(cell -> cell.text().matches("[\\d.,%\\h]*\\d[\\d.,%\\h]*"))
                        && IntStream.range(0, next.width())
                                .anyMatch(column -> row.cell(column).isBlank()
                                        && !next.cell(column).isBlank())
                        && (fit(next, mapping) > 0 || next.cell(0).isBlank()));
    }

    /** One text at the left is the list's title. */
    private static boolean isGroups(SheetRow row) {
        return filled(row) > 1 || row.cell(0).isBlank();
    }

    private static Title title(int column, SheetRow row, Optional<SheetRow> groups, Optional<SheetRow> units) {
        String own = clean(row.cell(column));
        String group = groups.map(above -> group(above, column)).orElse("");
        String text =
                own.isEmpty() ? groups.map(above -> clean(above.cell(column))).orElse("") : own;
        String unit = units.map(below -> clean(below.cell(column)))
                .filter(name -> !name.matches("[-–—]*"))
                .map(name -> " (" + name + ")")
                .orElse("");
        return new Title(own.isEmpty() || own.equals(group) ? "" : group, text + unit);
    }

    /** A group reaches as far as it is merged or, where nothing is merged, as in a CSV file, up to the next one. */
    private static String group(SheetRow groups, int column) {
        int start = column;
        while (start > 0 && groups.cell(start).isBlank()) {
            start--;
        }
        boolean merges = groups.cells().stream().anyMatch(cell -> cell.merge().isPresent());
        int end = groups.cell(start).merge().map(Merge::lastColumn).orElse(merges ? start : column);
        return column <= end ? clean(groups.cell(start)) : "";
    }

    private static String clean(SheetCell cell) {
        return Words.name(cell.shown()).replaceAll("\\s+", " ");
    }

    private static long filled(SheetRow row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).count();
    }
}
