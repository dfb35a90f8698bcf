package imes.io.importer.layout;

import static java.util.stream.Collectors.joining;

import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.sheet.Merge;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A list's header, which may take several rows: groups above it, as "Depot" over "Stock", and units below it. */
public record HeaderRows(HeaderSpan span, List<SheetRow> rows, List<Title> titles) {
    public static final HeaderRows NONE = new HeaderRows(HeaderSpan.NONE, List.of(), List.of());

    private static final Pattern QUALIFIER = Pattern.compile("(?is)\\(.*\\)|\\[.*]|per .*");

    /**
     * One column's header.
     *
     * @param group what stands above it, which may be empty
     * @param text with its unit
     * @param bare without what the rows below add to it
     */
    public record Title(String group, String text, String bare) {}

    public static HeaderRows of(Sheet sheet, HeaderSpan span) {
        List<SheetRow> rows =
                sheet.top().stream().filter(row -> span.holds(row.number())).toList();
        int named = rows.size() > 1 && isUnits(rows.get(rows.size() - 1), rows.subList(0, rows.size() - 1))
                ? rows.size() - 1
                : rows.size();
        int width = rows.isEmpty()
                ? sheet.top().stream().mapToInt(SheetRow::width).max().orElse(0)
                : Math.max(
                        rows.get(named - 1).width(),
                        rows.stream()
                                .limit(named)
                                .mapToInt(SheetRow::filledWidth)
                                .max()
                                .orElse(0));
        return new HeaderRows(
                span,
                rows,
                IntStream.range(0, width)
                        .mapToObj(column -> title(column, rows, named))
                        .toList());
    }

    public int firstRow() {
        return span.first();
    }

    /** The list starts after this row. */
    public int lastRow() {
        return span.last();
    }

    /** Whether a row says the same in these columns as one of the header's, as at the top of each page of a report. */
    public boolean isRepeatedBy(SheetRow row, List<Integer> columns) {
        for (SheetRow own : rows) {
            if (columns.stream().allMatch(column -> isSame(row.cell(column), own.cell(column)))
                    && (columns.stream().anyMatch(column -> !own.cell(column).isBlank())
                            || row.filledWidth() == own.filledWidth())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(SheetCell cell, SheetCell other) {
        return cell.raw().equals(other.raw()) && Double.compare(cell.number(), other.number()) == 0;
    }

    /** Under "Time unit", a unit is a value. */
    static boolean isUnits(SheetRow row, List<SheetRow> above) {
        return row.cells().stream().allMatch(cell -> new HeaderWords(cell.text()).isUnit())
                && above.stream()
                        .flatMap(each -> each.cells().stream())
                        .noneMatch(cell -> Header.of(cell.text()).rule().role().equals(ColumnRole.TIME_UNIT));
    }

    /** Whether a text only adds to the header above it. */
    static boolean isQualifier(String text) {
        return QUALIFIER.matcher(text).matches();
    }

    private static Title title(int column, List<SheetRow> rows, int named) {
        int lowest = named - 1;
        while (lowest > 0 && !namesColumn(rows, lowest, column)) {
            lowest--;
        }
        if (lowest < 0) {
            return new Title("", "", "");
        }
        String bare = clean(rows.get(lowest).cell(column));
        StringBuilder text = new StringBuilder(bare);
        for (int i = lowest + 1; i < rows.size(); i++) {
            String more = clean(rows.get(i).cell(column));
            if (!more.matches("[-–—]*") && !more.equals(bare)) {
                text.append(i < named ? " " + more : " (" + more + ")");
            }
        }
        String group = rows.stream()
                .limit(lowest)
                .map(above -> group(above, column))
                .filter(name -> !name.isEmpty() && !name.equals(bare))
                .distinct()
                .collect(joining(" "));
        return new Title(group, text.toString(), bare);
    }

    private static boolean namesColumn(List<SheetRow> rows, int row, int column) {
        String text = clean(rows.get(row).cell(column));
        return !text.isEmpty()
                && !(isQualifier(text) && rows.stream().limit(row).anyMatch(above -> isAlone(above, column)));
    }

    /** Whether a cell heads its own column, and no others. */
    private static boolean isAlone(SheetRow row, int column) {
        return !row.cell(column).isBlank()
                && !(column + 1 < row.width()
                        && row.cell(column + 1).isBlank()
                        && !group(row, column + 1).isEmpty());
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
        return Words.name(cell.label()).replaceAll("\\s+", " ");
    }
}
