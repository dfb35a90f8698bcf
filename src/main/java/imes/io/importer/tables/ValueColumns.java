package imes.io.importer.tables;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.vocabulary.ColumnRole;
import imes.tables.Field;
import java.util.Comparator;
import java.util.List;

/** The columns that give values of a row's own part, base or class, in the order in which they are written. */
final class ValueColumns {
    private ValueColumns() {}

    static List<ListColumn> of(ListReading list) {
        return list.columns().all().stream()
                .filter(column -> column.role().term().isPresent() && !hasOwnWriter(column.role()))
                .sorted(Comparator.comparingInt(column -> rank(column.role())))
                .toList();
    }

    private static boolean hasOwnWriter(ColumnRole role) {
        return role.isOfPool() || role.is(Field.SUPPLIER) || role.is(Field.SUB_PART_SHARE);
    }

    /** Prices and units per system come first, and then the units running, since other columns are worked out from them. */
    private static int rank(ColumnRole role) {
        if (role.term().orElseThrow().owner() == Field.Owner.ITEM) {
            return 0;
        }
        return role.fills(Field.OPERATING) ? 1 : 2;
    }
}
