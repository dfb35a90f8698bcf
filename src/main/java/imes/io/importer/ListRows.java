package imes.io.importer;

import imes.io.sheet.SheetRow;
import imes.model.Limits;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows of a list that stand for an item at a base, and groups them by item. */
final class ListRows {
    private static final Pattern TOTAL = Pattern.compile(
            "(?:(?:(?:grand|sub)[ -]?)?totals?|sum(?:me)?|gesamt\\w*|합계|총계):?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL_OF_SOMETHING =
            Pattern.compile("(?:sub)?totals? .*|.* total", Pattern.CASE_INSENSITIVE);

    /** A new row needs this many values at least. */
    private static final int FEWEST_VALUES = 5;

    private final PartsList list;
    private final Findings findings;
    private final List<ListColumn> numeric;
    private final Map<String, Map<String, SheetRow>> byItem = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    ListRows(PartsList list, Columns columns, Findings findings) {
        this.list = list;
        this.findings = findings;
        numeric = columns.all().stream()
                .filter(column -> column.index() >= 0 && column.role().kind() != ColumnRole.Kind.TEXT)
                .toList();
        Optional<ListColumn> items = required(columns, ColumnRole.ITEM, "Part number");
        Optional<ListColumn> bases = required(columns, ColumnRole.BASE, "Site");
        if (items.isPresent() && bases.isPresent()) {
            group(items.get(), bases.get());
        }
    }

    /** For each item, its rows by base. Both are in the list's order. */
    Map<String, Map<String, SheetRow>> byItem() {
        return byItem;
    }

    private Optional<ListColumn> required(Columns columns, ColumnRole role, String example) {
        Optional<ListColumn> column = columns.find(role);
        if (column.isEmpty()) {
            findings.ask(
                    role.id(),
                    "row " + list.header().number(),
                    "no column names the " + role.id() + ". Head one \"" + role.id() + "\" or \"" + example
                            + "\", say which column it is, or give one value for it.");
        }
        return column;
    }

    private void group(ListColumn items, ListColumn bases) {
        list.grid().rows().stream()
                .takeWhile(row -> row.number() < list.header().number())
                .forEach(row -> findings.notice("skipped, above the header.", row));
        String previous = "";
        for (SheetRow row : list.rows()) {
            Cancellation.check();
            String item = Words.name(items.cell(row).text());
            String base = Words.name(bases.cell(row).text());
            Optional<String> reason = reasonToSkip(row, item, bases.index() < 0 ? "" : base, bases.index() >= 0);
            if (reason.isPresent()) {
                findings.notice("skipped, as " + reason.get() + ".", row);
                previous = "";
                continue;
            }
            if (item.isEmpty() && !previous.isEmpty() && !base.isEmpty()) {
                findings.notice("no item is named, so the one above was taken.", row);
                item = previous;
            }
            previous = item;
            checkWidth(row);
            if (item.isEmpty() || base.isEmpty()) {
                findings.ask(
                        (item.isEmpty() ? items : bases).place(row),
                        "the name is missing. Enter it, or remove the row.");
            } else {
                add(spelled("item", item), spelled("base", base), row);
            }
        }
        if (byItem.isEmpty() && findings.questions().isEmpty()) {
            findings.ask("row " + list.header().number(), "no rows follow the header. Add one for each item and base.");
        }
    }

    private Optional<String> reasonToSkip(SheetRow row, String item, String base, boolean hasBaseColumn) {
        if (row.cells().equals(list.header().cells())) {
            return Optional.of("a repeated header");
        }
        // A part may well be a "Total air temperature probe", and a base "Total"; a real row has both names and its
        // values.
        long filled =
                numeric.stream().filter(column -> !column.cell(row).isBlank()).count();
        boolean lacksName = item.isEmpty() || (hasBaseColumn && base.isEmpty());
        boolean sparse = base.isEmpty() || item.isEmpty() || filled < FEWEST_VALUES;
        if (Stream.of(item, base, Words.name(row.cell(0).raw()))
                .anyMatch(text -> (sparse && TOTAL.matcher(text).matches())
                        || (lacksName && TOTAL_OF_SOMETHING.matcher(text).matches()))) {
            return Optional.of("a total");
        }
        return filled == 0 && base.isEmpty() ? Optional.of("a note with no values") : Optional.empty();
    }

    private void checkWidth(SheetRow row) {
        int width = list.header().cells().size();
        if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
            if (list.grid().separator().isPresent()) {
                findings.ask(
                        "row " + row.number(),
                        "it has more cells than the header, so its values may have shifted. Put quotes around any cell that holds the separator.");
            } else {
                findings.notice("skipped what stands to the right of the last header.", row);
            }
        } else if (row.cells().size() < width && list.grid().separator().isPresent()) {
            findings.notice("fewer cells than the header; the rest were taken as empty.", row);
        }
    }

    /** Names are compared exactly, so two that differ only in capitals deserve a word. */
    private String spelled(String kind, String name) {
        String first = spellings.computeIfAbsent(kind + name.toLowerCase(Locale.ROOT), key -> name);
        if (first.equals(name)) {
            return first;
        }
        findings.notice(
                "Took " + Words.quote(first) + " and " + Words.quote(name) + " as two different " + kind + "s.");
        return name;
    }

    private void add(String item, String base, SheetRow row) {
        Map<String, SheetRow> bases = byItem.computeIfAbsent(item, key -> new LinkedHashMap<>());
        SheetRow earlier = bases.putIfAbsent(base, row);
        if (earlier != null) {
            findings.ask(
                    "row " + row.number(),
                    Words.quote(item) + " at " + Words.quote(base) + " stands in row " + earlier.number()
                            + " too. Keep one of the two.");
        }
        if (byItem.size() > Limits.ITEMS || bases.size() > Limits.BASES) {
            throw new InputException(
                    "row " + row.number(),
                    "the limits are " + Limits.ITEMS + " items, and " + Limits.BASES
                            + " bases for each. Split the list.");
        }
    }
}
