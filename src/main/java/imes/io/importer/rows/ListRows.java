package imes.io.importer.rows;

import static java.util.stream.Collectors.joining;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Level;
import imes.text.Words;
import imes.work.Cancellation;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a list that stand for something, and the names that say what. */
public final class ListRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?:(?:(?:grand|sub)[ -]?)?totals?|sum(?:me)?|gesamt\\w*|합계|총계):?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL_OF_SOMETHING =
            Pattern.compile("(?:sub)?totals? .*|.* total", Pattern.CASE_INSENSITIVE);

    /** A row of an item at a base needs this many values at least. */
    private static final int FEWEST_VALUES = 5;

    private final PartsList list;
    private final Columns columns;
    private final Findings findings;
    private final Level level;
    private final List<ListColumn> numeric;
    private final Map<ColumnRole, ListColumn> keys = new LinkedHashMap<>();
    private final Map<String, String> bare = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<List<String>, Row> rows = new LinkedHashMap<>();

    /** One row, with its names. {@code name} is of its base, class, shop or pool; the last two have their base as {@code type}. A name that the list does not have is empty. */
    public record Row(SheetRow cells, String item, String name, String type) {}

    /** {@code literal} is for our own tables, where any text may be a name. */
    ListRows(PartsList list, Columns columns, Mapping mapping, boolean literal, Findings findings) {
        this.list = list;
        this.columns = columns;
        this.findings = findings;
        level = PartsList.level(columns.roles());
        numeric = columns.all().stream()
                .filter(column -> column.index() >= 0 && column.role().kind() != ColumnRole.Kind.TEXT)
                .toList();
        Stream.of(ColumnRole.ITEM, named())
                .forEach(role -> columns.find(role).ifPresent(column -> keys.put(role, column)));
        list.top().stream()
                .takeWhile(row -> row.number() < list.header().firstRow())
                .forEach(row -> findings.notice("skipped, above the header.", row));
        read(mapping.options().contains(Mapping.Option.SKIP_HIDDEN_ROWS), literal);
    }

    /** In the list's order. */
    public List<Row> rows() {
        return List.copyOf(rows.values());
    }

    public static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    private void read(boolean skipsHidden, boolean literal) {
        ColumnRole named = named();
        Optional<ListColumn> types =
                columns.find(level == Level.SHOP || level == Level.POOL ? ColumnRole.BASE : ColumnRole.TYPE);
        String previousItem = "";
        String previousName = "";
        for (SheetRow row : list.rows()) {
            Cancellation.check();
            String item = name(keys.get(ColumnRole.ITEM), row);
            String name = name(keys.get(named), row);
            String type = name(types.orElse(null), row);
            Optional<String> reason =
                    literal ? Optional.of("a total").filter(any -> addsUp(row)) : reasonToSkip(row, item, name);
            if (reason.isPresent()) {
                findings.notice("skipped, as " + reason.get() + ".", row);
                previousItem = "";
                previousName = "";
                continue;
            }
            if (item.isEmpty() && !previousItem.isEmpty() && !(name + type).isEmpty()) {
                findings.notice("no item is named, so the one above was taken.", row);
                item = previousItem;
            } else if (continues(name, previousName, type)) {
                findings.notice("no " + named.id() + " is named, so the one above was taken.", row);
                name = previousName;
            }
            previousItem = item;
            previousName = name;
            if (isShown(row, skipsHidden) && hasNames(row, item, name)) {
                checkWidth(row);
                add(new Row(row, spelled("item", item), spelled(named.id(), name), spelled("type", type)));
            }
        }
    }

    private boolean continues(String name, String previousName, String type) {
        return List.of(Level.BASE, Level.SHOP, Level.POOL).contains(level)
                && name.isEmpty()
                && !previousName.isEmpty()
                && !type.isEmpty();
    }

    private ColumnRole named() {
        return switch (level) {
            case CLASS -> ColumnRole.CLASS;
            case SHOP -> ColumnRole.SHOP;
            case POOL -> ColumnRole.POOL;
            default -> ColumnRole.BASE;
        };
    }

    private static String name(@Nullable ListColumn column, SheetRow row) {
        return column == null ? "" : Words.name(column.cell(row).shown());
    }

    private boolean isShown(SheetRow row, boolean skipsHidden) {
        if (row.hidden()) {
            findings.offer(Mapping.Option.SKIP_HIDDEN_ROWS);
            findings.notice(
                    skipsHidden
                            ? "skipped, as hidden."
                            : "hidden or filtered out in the sheet, but read all the same. To leave such rows out, choose Skip hidden rows (--skip-hidden-rows).",
                    row);
        }
        return !(row.hidden() && skipsHidden);
    }

    private boolean hasNames(SheetRow row, String item, String name) {
        for (ListColumn column : Stream.concat(
                        keys.values().stream(),
                        Stream.of(ColumnRole.TYPE, ColumnRole.CLASS).flatMap(role -> columns.find(role).stream()))
                .toList()) {
            SheetCell cell = column.cell(row);
            if (cell.kind() == SheetCell.Kind.ERROR || cell.kind() == SheetCell.Kind.DATE) {
                findings.ask(
                        column.place(row),
                        Words.quote(cell.text())
                                + " is not allowed as a name. Mend the formula, or enter the name as text.");
                return false;
            }
            if (keys.containsValue(column) && (column.role().equals(ColumnRole.ITEM) ? item : name).isEmpty()) {
                findings.ask(column.place(row), "the name is missing. Enter it, or remove the row.");
                return false;
            }
        }
        return true;
    }

    /** A user may add a total to our own tables too, where only its sums tell it from a part of that name. */
    private boolean addsUp(SheetRow row) {
        if (rows.size() < 2 || !isTotal(Words.name(row.cell(0).raw()))) {
            return false;
        }
        List<ListColumn> filled =
                numeric.stream().filter(column -> column.cell(row).number() > 0).toList();
        return !filled.isEmpty()
                && filled.stream().allMatch(column -> {
                    double sum = rows.values().stream()
                            .mapToDouble(above -> column.cell(above.cells).number())
                            .filter(Double::isFinite)
                            .sum();
                    return Math.abs(column.cell(row).number() - sum) <= 1e-9 * sum;
                });
    }

    private Optional<String> reasonToSkip(SheetRow row, String item, String name) {
        List<ListColumn> own =
                keys.values().stream().filter(column -> column.index() >= 0).toList();
        if (Stream.concat(own.stream(), numeric.stream())
                .allMatch(column -> column.cell(row)
                        .raw()
                        .equals(list.header().row().cell(column.index()).raw()))) {
            return Optional.of("a repeated header");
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
        return filled == 0 && isNote(row, name, own.size()) ? Optional.of("a note with no values") : Optional.empty();
    }

    private boolean isNote(SheetRow row, String name, int keyColumns) {
        if (level == Level.ROW && keyColumns == 2) {
            return name.isEmpty();
        }
        long texts = columns.all().stream()
                .filter(column -> column.index() >= 0
                        && !column.isSkipped()
                        && !column.cell(row).isBlank())
                .count();
        return texts <= 1 && !numeric.isEmpty() && !(level == Level.POOL && name.isEmpty());
    }

    private void checkWidth(SheetRow row) {
        int width = list.header().titles().size();
        if (row.filledWidth() > width && list.separator().isPresent()) {
            findings.ask(
                    "row " + row.number(),
                    "it has more cells than the header, so its values may have shifted. Put quotes around any cell that holds the separator.");
        } else if (row.filledWidth() > width) {
            findings.notice("skipped what stands to the right of the last header.", row);
        } else if (row.width() < width && list.separator().isPresent()) {
            findings.notice("fewer cells than the header; the rest were taken as empty.", row);
        }
    }

    /** Names are compared exactly, so two that differ only in capitals, or sites that differ only in marks, deserve a word. */
    private String spelled(String kind, String name) {
        String first = spellings.computeIfAbsent(
                kind + (kind.equals("item") ? folded(name) : bare.computeIfAbsent(name, Words::bare)), key -> name);
        if (first.equals(name)) {
            return first;
        }
        findings.notice("Took " + Words.quote(first) + " and " + Words.quote(name) + " as two different "
                + (kind.equals("class") ? "classes." : kind + "s."));
        return name;
    }

    /** Part numbers that differ in a dash are often two parts, so only capitals, letter widths and a last full stop are ignored. */
    private static String folded(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    private void add(Row row) {
        Row earlier = rows.putIfAbsent(List.of(row.item, row.name, row.type), row);
        if (earlier != null) {
            String names = Stream.of(row.item, row.type, row.name)
                    .filter(name -> !name.isEmpty())
                    .map(Words::quote)
                    .collect(joining(" at "));
            findings.ask(
                    "row " + row.cells.number(),
                    names.isEmpty()
                            ? "no column names an item or a base, so only one row can follow the header."
                            : names + " stands in row " + earlier.cells.number() + " too. Keep one of the two"
                                    + (level == Level.ITEM ? ", or say which column names the base." : "."));
        }
    }
}
