package imes.io.importer.rows;

import imes.io.importer.columns.Outline;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.Limits;
import imes.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * One list with its rows loaded. They hold only the columns that are used.
 *
 * @param digests for each row, a digest of all its cells, by which identical rows are known
 * @param skipsNumber by a row's number, whether it has few cells that are read, and a number in a skipped column
 * @param shown the sheet's first rows, with all their cells
 * @param values for each column that has few different values, how many rows have each
 * @param size how many rows of the sheet are not empty
 * @param separator what divides a text file's cells; empty for a sheet of a workbook
 * @param isOwnTable whether it is a sheet of our own workbook, where any text may be a name and none is misspelt
 */
public record PartsList(
        Outline outline,
        List<SheetRow> rows,
        IntToLongFunction digests,
        IntPredicate skipsNumber,
        List<SheetRow> shown,
        Map<Integer, Map<String, Integer>> values,
        int size,
        Optional<Character> separator,
        boolean isOwnTable) {
    private static final int MOST_SHOWN = 1_000;
    private static final int MOST_VALUES = 60;

    /** A part's name and its description. */
    private static final int FEW_CELLS = 2;

    /** One row with no cells, to carry the user's values. */
    static PartsList blank(Mapping mapping) {
        return new PartsList(
                Outline.blank(mapping),
                List.of(new SheetRow(0, List.of(), false)),
                row -> 0,
                row -> false,
                List.of(),
                Map.of(),
                1,
                Optional.empty(),
                false);
    }

    public static PartsList load(Outline outline, Sheet sheet, boolean isOwnTable) throws IOException {
        int first = outline.header().lastRow() + 1;
        if (sheet.size() > Limits.ITEMS) {
            // This pass keeps only names, so that a list past a limit is refused before it fills the memory.
            ListLimits limits = outline.isLog()
                    ? new ListLimits(Optional.empty(), Optional.empty())
                    : new ListLimits(outline.find(ColumnRole.ITEM), outline.find(ColumnRole.BASE));
            sheet.read(first, limits::count);
        }
        // A total is often named in the first column, whatever that holds.
        Set<Integer> used = new HashSet<>(Set.of(0));
        Set<ListColumn> telling = new HashSet<>(outline.filters().keySet());
        telling.addAll(outline.breakdowns().keySet());
        Map<Integer, Map<SheetCell, Integer>> tallies = new HashMap<>();
        for (ListColumn column : outline.columns()) {
            if (column.index() >= 0) {
                tallies.put(column.index(), new LinkedHashMap<>());
            }
            if (column.index() >= 0
                    && (!column.isSkipped() || telling.contains(column) || Clues.namesOwnership(column.header()))) {
                used.add(column.index());
            }
        }
        UnaryOperator<SheetRow> cut = Sheet.keeping(used);
        List<SheetRow> rows = new ArrayList<>();
        LongStream.Builder digests = LongStream.builder();
        BitSet skipsNumber = new BitSet();
        List<SheetRow> shown = new ArrayList<>();
        sheet.read(1, row -> {
            if (shown.size() < MOST_SHOWN) {
                shown.add(row);
            }
            if (row.number() >= first) {
                rows.add(cut.apply(row));
                digests.add(digest(row));
                skipsNumber.set(row.number(), skipsNumber(outline, row));
                tallies.forEach((column, tally) -> tally.merge(row.cell(column), 1, Integer::sum));
                tallies.values().removeIf(tally -> tally.size() > MOST_VALUES);
            }
        });
        long[] byRow = digests.build().toArray();
        return new PartsList(
                outline,
                rows,
                row -> byRow[row],
                skipsNumber::get,
                shown,
                byText(tallies),
                sheet.size(),
                sheet.separator(),
                isOwnTable);
    }

    private static Map<Integer, Map<String, Integer>> byText(Map<Integer, Map<SheetCell, Integer>> tallies) {
        Map<Integer, Map<String, Integer>> values = new HashMap<>();
        tallies.forEach((column, tally) -> {
            Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            tally.forEach((cell, count) -> counts.merge(Words.name(cell.label()), count, Integer::sum));
            values.put(column, counts);
        });
        return values;
    }

    private static boolean skipsNumber(Outline outline, SheetRow row) {
        int read = 0;
        for (ListColumn column : outline.columns()) {
            read += column.index() >= 0
                            && !column.isSkipped()
                            && !column.cell(row).isBlank()
                    ? 1
                    : 0;
        }
        return read <= FEW_CELLS
                && outline.columns().stream()
                        .anyMatch(column -> column.index() >= 0
                                && column.isSkipped()
                                && column.cell(row).spellsNumber());
    }

    /** FNV-1a, in 64 bits. */
    private static long digest(SheetRow row) {
        long prime = 0x100000001b3L;
        long digest = 0xcbf29ce484222325L;
        for (int column = 0; column < row.filledWidth(); column++) {
            SheetCell cell = row.cell(column);
            String text = cell.isNumeric()
                    ? Double.toString(cell.number())
                    : cell.raw().strip();
            for (int i = 0; i < text.length(); i++) {
                digest = (digest ^ text.charAt(i)) * prime;
            }
            digest = (digest ^ 0x10000) * prime;
        }
        return digest;
    }

    public String name() {
        return outline.name();
    }

    public HeaderRows header() {
        return outline.header();
    }

    public List<ListColumn> columns() {
        return outline.columns();
    }

    public Optional<ListColumn> find(ColumnRole role) {
        return outline.find(role);
    }

    /** A row's name in the column of a role; empty if there is none. */
    public String name(ColumnRole role, SheetRow row) {
        return find(role).map(column -> Words.name(column.cell(row).shown())).orElse("");
    }

    /** The different values under a column's header; none if they are many. */
    public List<String> valuesOf(ListColumn column) {
        return values.getOrDefault(column.index(), Map.of()).keySet().stream()
                .filter(value -> !value.equalsIgnoreCase(column.header()))
                .toList();
    }
}
