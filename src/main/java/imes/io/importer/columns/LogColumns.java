package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells a removal log from a list that merely has a date, and finds the counts of a history. */
final class LogColumns {
    private static final ColumnRole COUNT = ColumnRole.of(Field.HISTORY_REMOVALS);

    private LogColumns() {}

    /** {@code loose} is whether a column's header is vague, as a bare "Date" is. A log's "Aircraft" is a registration. */
    static boolean isLog(List<ListColumn> columns, Predicate<ListColumn> loose) {
        Optional<ListColumn> date = columns.stream()
                .filter(column -> column.role().equals(ColumnRole.REMOVAL_DATE))
                .min(Comparator.comparing(loose::test));
        List<Field> fields = columns.stream()
                .flatMap(column -> column.role().target().stream())
                .toList();
        return date.isPresent()
                && columns.stream().anyMatch(column -> column.role().equals(ColumnRole.ITEM))
                && (loose.test(date.get())
                        ? fields.stream()
                                .allMatch(field ->
                                        field.isUsage() || field == Field.OPERATING || field == Field.HISTORY_REMOVALS)
                        : !fields.contains(Field.FAILURE_RATE) && !fields.contains(Field.SPARES));
    }

    static ColumnRule inLog(ListColumn column) {
        return column.header().matches("(?i)removals|failures|qty|quantity|qty removed")
                ? ColumnRule.of(COUNT)
                : List.of(ColumnRole.ITEM, ColumnRole.BASE, ColumnRole.REMOVAL_DATE, ColumnRole.SERIAL, COUNT)
                                .contains(column.role())
                        ? column.rule()
                        : ColumnRule.SKIP;
    }

    /** Beside the unit hours, bare "Removals" are their count. */
    static ColumnRule elsewhere(ListColumn column, boolean hasUnitHours) {
        return List.of(ColumnRole.REMOVAL_DATE, ColumnRole.SERIAL).contains(column.role())
                ? ColumnRule.SKIP
                : hasUnitHours && column.header().matches("(?i)(?:unscheduled )?(?:removals|failures)")
                        ? ColumnRule.of(COUNT)
                        : column.rule();
    }
}
