package imes.io.importer.rows;

import imes.io.importer.columns.SiteColumns;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds up the columns of stock by condition, since a spare is owned wherever it is in its repair loop. */
final class StockConditions {
    private final CellReader cells;
    private final Findings findings;
    private final List<List<ListColumn>> sums = new ArrayList<>();
    private final List<ListColumn> repeated = new ArrayList<>();

    StockConditions(Columns columns, List<SheetRow> rows, CellReader cells, Findings findings) {
        this.cells = cells;
        this.findings = findings;
        Map<String, List<ListColumn>> bySite = new LinkedHashMap<>();
        for (ListColumn column : columns.all()) {
            if (column.index() >= 0 && column.role().isStock()) {
                boolean ofDepot = column.role().is(Field.DEPOT_SPARES)
                        || column.rule().site().filter(SiteColumns::namesDepot).isPresent();
                bySite.computeIfAbsent(ofDepot ? "Depot" : column.rule().site().orElse(""), site -> new ArrayList<>())
                        .add(column);
            }
        }
        for (List<ListColumn> ofSite : bySite.values()) {
            if (ofSite.size() > 1 && ofSite.stream().anyMatch(StockConditions::isCondition)) {
                settle(ofSite, rows);
            } else if (isCondition(ofSite.get(0)) && !ofSite.get(0).role().equals(ColumnRole.SERVICEABLE)) {
                findings.notice("Counted " + ofSite.get(0).place() + " among the spares owned.");
            }
        }
    }

    /** Skips a column such as "Blocked" that holds only 0 and 1, unless the list clearly counts its stock by condition. */
    static void skipFlags(PartsList list, Columns columns, Findings findings) {
        List<ListColumn> conditions =
                columns.all().stream().filter(StockConditions::isCondition).toList();
        if (!conditions.stream().allMatch(column -> Clues.isVagueCondition(column.header()))) {
            return;
        }
        for (ListColumn column : conditions) {
            List<String> values = list.valuesOf(column);
            if (!list.outline().explained().contains(column.index())
                    && values.contains("1")
                    && values.stream().allMatch(value -> value.matches("[01]?"))) {
                columns.change(column, ColumnRule.SKIP);
                findings.notice("Skipped " + column.place()
                        + ", which holds only 0 and 1 and so may be a flag. If it counts more spares that you own, say so (--column \""
                        + column.header() + "=otherStock\").");
            }
        }
    }

    private static boolean isCondition(ListColumn column) {
        return ColumnRole.CONDITIONS.contains(column.role());
    }

    /** A plain column of stock beside those of conditions may be their total, or one more of them. */
    private void settle(List<ListColumn> all, List<SheetRow> rows) {
        List<ListColumn> conditions =
                all.stream().filter(StockConditions::isCondition).toList();
        Optional<ListColumn> plain =
                all.stream().filter(column -> !isCondition(column)).findFirst();
        if (plain.isEmpty()) {
            add(conditions);
            return;
        }
        List<ListColumn> onShelf = having(conditions, ColumnRole.SERVICEABLE);
        List<ListColumn> inStore = having(conditions, ColumnRole.SERVICEABLE, ColumnRole.UNSERVICEABLE);
        List<ListColumn> delivered = conditions.stream()
                .filter(column -> !column.role().equals(ColumnRole.ON_ORDER))
                .toList();
        if (!onShelf.isEmpty()
                && Stream.of(conditions, delivered, inStore, onShelf)
                        .anyMatch(parts -> isSum(plain.get(), parts, rows))) {
            findings.notice(
                    "Did not add " + plain.get().place() + ", since the columns of conditions hold the same spares.");
            repeated.add(plain.get());
            add(conditions);
        } else if (Clues.isAllOwned(plain.get().header())) {
            findings.notice(Phrase.of("Took " + plain.get().place() + " as all the spares owned, and so did not add "
                            + places(conditions) + ". If it counts only those on the shelf, say that it means ")
                    .then(ColumnRole.SERVICEABLE)
                    .then("."));
            repeated.addAll(conditions);
        } else if (onShelf.isEmpty()) {
            add(all);
        } else if (conditions.size() == 1 && isWithin(plain.get(), onShelf.get(0), rows)) {
            findings.notice(Phrase.of("Took " + plain.get().place() + " to include " + places(onShelf)
                            + ", and so did not add the two. If they count different spares, say that the first means ")
                    .then(ColumnRole.OTHER_STOCK)
                    .then("."));
            repeated.addAll(conditions);
        } else {
            findings.ask(
                    plain.get().place(),
                    Phrase.of(
                                    "it is not the sum of " + places(conditions)
                                            + ", so it is unclear which spares it counts. Skip it or them, or say that it means ")
                            .then(ColumnRole.OTHER_STOCK)
                            .then(" to add it to them."));
            repeated.addAll(conditions);
        }
    }

    private static List<ListColumn> having(List<ListColumn> columns, ColumnRole... roles) {
        return columns.stream()
                .filter(column -> List.of(roles).contains(column.role()))
                .toList();
    }

    private boolean isSum(ListColumn total, List<ListColumn> parts, List<SheetRow> rows) {
        return rows.stream()
                .allMatch(row -> total.cell(row).isBlank()
                        || Counts.number(total, row, cells)
                                == parts.stream()
                                        .mapToDouble(part -> Counts.number(part, row, cells))
                                        .sum());
    }

    /** A 1 may be a flag, even where there is no stock. */
    private boolean isWithin(ListColumn total, ListColumn part, List<SheetRow> rows) {
        return rows.stream()
                .allMatch(row -> Counts.number(part, row, cells) <= Math.max(1, Counts.number(total, row, cells)));
    }

    private void add(List<ListColumn> columns) {
        sums.add(columns);
        if (columns.size() > 1) {
            findings.notice("Added up " + places(columns) + " as the spares owned.");
        }
    }

    private static String places(List<ListColumn> columns) {
        return Words.list(columns.stream().map(ListColumn::place).toList(), 8);
    }

    /** The row with each site's spares in the first of its columns, and the others blank. */
    SheetRow addUp(SheetRow row) {
        SheetRow added = row;
        for (List<ListColumn> columns : sums) {
            SheetCell sum = Counts.sum(
                    columns.stream()
                            .map(column -> new Counts.Term(column, row, false))
                            .toList(),
                    cells);
            for (ListColumn column : columns) {
                added = added.with(column.index(), column.equals(columns.get(0)) ? sum : SheetCell.EMPTY);
            }
        }
        for (ListColumn column : repeated) {
            added = added.with(column.index(), SheetCell.EMPTY);
        }
        return added;
    }
}
