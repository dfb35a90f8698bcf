package imes.io.importer.rows;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.Merge;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Asks about merged cells that could mean "each" or "in all". A merged rate, time or target can only be each row's. */
public final class MergeCheck {
    private MergeCheck() {}

    public static void check(ListReading list, Mapping mapping) {
        for (ListColumn column : list.columns().all()) {
            Map<Merge, ListRows.Row> first = new HashMap<>();
            for (ListRows.Row row : column.role().term().isPresent() ? list.rows() : List.<ListRows.Row>of()) {
                column.cell(row.cells())
                        .merge()
                        .filter(merge -> merge.spansColumns()
                                || isShared(column.role(), first.computeIfAbsent(merge, key -> row), row))
                        .ifPresent(merge -> ask(list, column, merge, mapping));
            }
        }
    }

    /** Whether two rows have each their own count, so that one number for both could be their sum. */
    private static boolean isShared(ColumnRole role, ListRows.Row first, ListRows.Row row) {
        if (role.is(Field.DEPOT_SPARES)) {
            return !first.item().equals(row.item());
        }
        if (role.equals(ColumnRole.FLEET_SIZE)) {
            return !first.name().equals(row.name()) || !first.type().equals(row.type());
        }
        return (role.isOfOneSite() || role.equals(ColumnRole.SITE_REMOVALS)) && !first.equals(row);
    }

    private static void ask(ListReading list, ListColumn column, Merge merge, Mapping mapping) {
        list.findings().offer(Mapping.Option.MERGED_MEANS_EACH);
        if (!mapping.options().contains(Mapping.Option.MERGED_MEANS_EACH)) {
            String range = SheetRow.letters(merge.firstColumn()) + merge.firstRow() + ":"
                    + SheetRow.letters(merge.lastColumn()) + merge.lastRow();
            list.findings()
                    .ask(
                            "merge " + column.index(),
                            "cells " + range + ", " + column.place(),
                            "they are merged, so their number could be that of each or of all together. "
                                    + "Unmerge them and give each its own, or say that a merged number is each one's (--merged-means-each).");
        }
    }
}
