package imes.io.importer.rows;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Level;
import imes.text.Words;
import imes.work.Cancellation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a list that stand for something, and the names that say what. */
public final class ListRows {
    private final PartsList list;
    private final Columns columns;
    private final Findings findings;
    private final Level level;
    private final List<ListColumn> numeric;
    private final Map<ColumnRole, ListColumn> keys = new LinkedHashMap<>();
    private final Map<String, String> bare = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Set<ListColumn> breakdowns;
    private final Catalogue catalogue;
    private final RowLedger ledger;
    private final TotalsAndNotes totals;

    /**
     * One row, with its names. A name that the list does not have is empty.
     *
     * @param name of its base, class, shop or pool; the last two have their base as {@code type}
     * @param parent the part that its part is inside, in a breakdown
     * @param written the part's name as the row has it
     */
    public record Row(
            SheetRow cells,
            String item,
            String name,
            String type,
            String parent,
            String written,
            long digest,
            boolean subtracts) {
        Row with(SheetRow replacement) {
            return new Row(replacement, item, name, type, parent, written, digest, subtracts);
        }

        List<String> key() {
            return List.of(item, name, type, parent);
        }

        String inWords() {
            return Stream.of(item, type, name)
                    .filter(each -> !each.isEmpty())
                    .map(Words::quote)
                    .collect(joining(" at "));
        }
    }

    ListRows(PartsList list, Columns columns, Catalogue catalogue, Findings findings, RowLedger ledger) {
        this.list = list;
        this.columns = columns;
        this.catalogue = catalogue;
        this.findings = findings;
        this.ledger = ledger;
        level = Outline.level(columns.roles());
        breakdowns = list.outline().breakdowns().keySet();
        numeric = columns.all().stream()
                .filter(column -> column.index() >= 0 && column.role().kind() != ColumnRole.Kind.TEXT)
                .toList();
        Stream.of(ColumnRole.ITEM, named())
                .forEach(role -> columns.find(role).ifPresent(column -> keys.put(role, column)));
        totals = new TotalsAndNotes(list, columns, catalogue, keys, numeric, breakdowns, level);
        list.outline().top().stream()
                .takeWhile(row -> row.number() < list.header().firstRow())
                .forEach(this::skipAbove);
        read();
    }

    /** In the list's order. Several may have the same names. */
    public List<Row> rows() {
        return rows;
    }

    private void skipAbove(SheetRow row) {
        findings.notice("skipped, above the header.", row);
        String item = name(keys.get(ColumnRole.ITEM), row);
        boolean guessed = list.outline().mapping().sheetRule().header().isEmpty();
        if (guessed
                && catalogue.part(item).isPresent()
                && numeric.stream().anyMatch(column -> column.cell(row).spellsNumber())) {
            findings.ask(
                    "header",
                    "row " + row.number(),
                    "it names the part " + Words.quote(item)
                            + " and holds numbers, but stands above the header. Move it down, or say which rows are the header (--header "
                            + list.header().span().format() + " leaves it out).");
        }
    }

    private void read() {
        ColumnRole named = named();
        Optional<ListColumn> types = columns.find(typed());
        RowChoice choice = new RowChoice(list, findings, ledger);
        ParentRows parents = new ParentRows(list, columns, findings);
        boolean refers = !list.isOwnTable() && !Catalogue.describesParts(list.outline());

        Map<String, SheetRow> unread = new LinkedHashMap<>();
        String previousItem = "";
        String previousName = "";
        for (int i = 0; i < list.rows().size(); i++) {
            Cancellation.check();
            SheetRow row = list.rows().get(i);
            String item = parents.item(row, name(keys.get(ColumnRole.ITEM), row));
            String name = name(keys.get(named), row);
            String type = name(types.orElse(null), row);
            Optional<String> reason = reasonToSkip(row, item, name);
            if (reason.isPresent()) {
                findings.notice("skipped, as " + reason.get() + ".", row);
                ledger.enter(row, RowFate.leftOut(reason.get()));
                if (reason.get().equals(TotalsAndNotes.NOTHING_READ)) {
                    catalogue.part(item).ifPresent(part -> unread.putIfAbsent(part, row));
                }
                // A report may give a part a line of its own, above its rows.
                previousItem = row.filledWidth() <= 2 && catalogue.part(item).isPresent() ? item : "";
                previousName = "";
                continue;
            }
            if (item.isEmpty() && !previousItem.isEmpty() && (hasBreakdown(row) || !(name + type).isEmpty())) {
                findings.notice("no part is named, so the one above was taken.", row);
                item = previousItem;
                name = name.isEmpty() && hasBreakdown(row) ? previousName : name;
            } else if (continues(name, previousName, type)) {
                findings.notice("no " + named.id() + " is named, so the one above was taken.", row);
                name = previousName;
            }
            previousItem = item;
            previousName = name;
            RowFilter.Action action = choice.of(row, Map.of(ColumnRole.ITEM, item, named, name));
            Optional<String> parent = parents.parent(row, item);
            if (parent.isEmpty()) {
                ledger.enter(row, RowFate.leftOut("a repeat of an earlier row"));
            } else if (action != RowFilter.Action.LEAVE_OUT) {
                add(
                        new Row(
                                row,
                                item,
                                name,
                                type,
                                parent.get(),
                                item,
                                list.digests().applyAsLong(i),
                                action == RowFilter.Action.SUBTRACT),
                        refers);
            }
        }
        askWhichRowsCount(choice, refers);
        askAboutUnread(unread);
    }

    /** Where a part has other rows, such a row is its heading or its subtotal. */
    private void askAboutUnread(Map<String, SheetRow> unread) {
        rows.forEach(row -> unread.remove(row.item));
        unread.forEach(
                (part, row) -> findings.ask(
                        "row " + row.number(),
                        "no other row gives values for " + Words.quote(part)
                                + ", and its numbers are all in skipped columns. Say what they mean, fill in the row, or remove it."));
    }

    private void askWhichRowsCount(RowChoice choice, boolean refers) {
        if (refers && list.outline().has(ColumnRole.PERIOD_REMOVALS::equals)) {
            choice.askAboutMovements();
        }
        if (!list.isOwnTable() && list.outline().has(ColumnRole::isStock)) {
            choice.askAboutOwnership(rows, refers);
        }
    }

    /** A list that only refers to parts and sites may spell them loosely. */
    private void add(Row row, boolean refers) {
        if (startsAnotherList(row) || !hasNames(row.cells, row.item, row.name)) {
            ledger.enter(row.cells, RowFate.ASKED);
            return;
        }
        checkWidth(row.cells);
        ledger.enter(row.cells, RowFate.READ);
        String item = refers ? catalogue.part(row.item).orElse(row.item) : catalogue.countedAs(row.item);
        if (refers && row.parent.isEmpty()) {
            catalogue.askIfLedByPart(row.item, row.cells, findings);
        }
        SheetRow cells = row.cells;
        if (!item.equals(row.item) && catalogue.isAlternate(row.item)) {
            findings.notice("counted as the part that its number is an alternate of.", cells);
            // The part keeps the description of its own number.
            cells = columns.find(ColumnRole.DESCRIPTION)
                    .filter(column -> column.index() >= 0)
                    .map(column -> row.cells.with(column.index(), SheetCell.EMPTY))
                    .orElse(cells);
        } else {
            known(row.item, Optional.of(item));
        }
        String name = refers && level == Level.ROW ? known(row.name, catalogue.site(row.name)) : row.name;
        rows.add(new Row(
                cells,
                spelled("part", item),
                spelled(named().id(), name),
                spelled("type", row.type),
                catalogue.countedAs(row.parent),
                row.written,
                row.digest,
                row.subtracts));
    }

    /** The rows below another header would be read under the wrong one. */
    private boolean startsAnotherList(Row row) {
        boolean starts = !list.isOwnTable()
                && keys.containsKey(ColumnRole.ITEM)
                && row.item.equalsIgnoreCase(
                        requireNonNull(keys.get(ColumnRole.ITEM)).header())
                && !numeric.isEmpty()
                && numeric.stream().noneMatch(column -> column.cell(row.cells).spellsNumber());
        if (starts) {
            findings.ask(
                    "row " + row.cells.number(),
                    "it looks like the header of another list, with other columns. Give that list a sheet or file of its own, or say which rows to leave out.");
        }
        return starts;
    }

    private String known(String name, Optional<String> meant) {
        if (meant.isPresent() && !meant.get().equals(name)) {
            findings.notice("Took " + Words.quote(name) + " to be " + Words.quote(meant.get()) + ".");
        }
        return meant.orElse(name);
    }

    private boolean hasBreakdown(SheetRow row) {
        return breakdowns.stream().anyMatch(column -> !column.cell(row).isBlank());
    }

    /** The row of the user's values has no sheet. */
    private Optional<String> reasonToSkip(SheetRow row, String item, String name) {
        if (list.isOwnTable() || list.name().isEmpty()) {
            return totals.addsUp(row, rows) ? Optional.of("a total") : Optional.empty();
        }
        return totals.reasonToSkip(row, item, name);
    }

    private boolean continues(String name, String previousName, String type) {
        return List.of(Level.BASE, Level.SHOP, Level.POOL, Level.FLEET_CHANGE).contains(level)
                && name.isEmpty()
                && !previousName.isEmpty()
                && (!type.isEmpty() || level == Level.FLEET_CHANGE);
    }

    private ColumnRole typed() {
        return level == Level.SHOP || level == Level.POOL ? ColumnRole.BASE : ColumnRole.TYPE;
    }

    private ColumnRole named() {
        return switch (level) {
            case CLASS -> ColumnRole.CLASS;
            case SHOP -> ColumnRole.SHOP;
            case POOL -> ColumnRole.POOL;
            default -> ColumnRole.BASE;
        };
    }

    static String name(@Nullable ListColumn column, SheetRow row) {
        return column == null ? "" : Words.name(column.cell(row).shown());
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
                kind + (kind.equals("part") ? folded(name) : bare.computeIfAbsent(name, Words::bare)), key -> name);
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
}
