package imes.tables;

import imes.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The fields that a sub-part lacks, since no system runs it and only its parents' repairs ask for it. */
public final class SubPartFields {
    private static final Set<Field> OF_SERVICE = EnumSet.of(
            Field.MIN_FILL_RATE,
            Field.TARGET_MEASURE,
            Field.GROUP_FILL_RATE,
            Field.SHORTAGE_COST,
            Field.GROUNDS_SYSTEM,
            Field.POOL_TIME,
            Field.LOAN_COST);

    private static final Set<Field> OF_DEMAND = EnumSet.of(
            Field.PER_SYSTEM,
            Field.UNITS_FITTED,
            Field.OPERATING,
            Field.HOURS_RUN,
            Field.CYCLES_RUN,
            Field.NO_FAULT_FOUND,
            Field.VARIANCE_RATIO,
            Field.LIFE_LIMIT,
            Field.CALENDAR_LIMIT,
            Field.RATE_FACTOR,
            Field.RATE_SPREAD);

    private SubPartFields() {}

    public static boolean applies(Field field) {
        return !isRate(field) && !OF_SERVICE.contains(field) && !OF_DEMAND.contains(field);
    }

    /** Whether it would give a sub-part removals of its own. */
    public static boolean isRate(Field field) {
        return field.workedOut() == Field.FAILURE_RATE || field.isOfHistory();
    }

    /** Why a field that does not apply has no effect. */
    public static String whyNot(Field field) {
        return OF_SERVICE.contains(field)
                ? "A sub-part is stocked only as far as that helps its parents, so state this for them."
                : "A sub-part's removals follow from its parents' repairs and from its share in the Sub-parts table.";
    }

    /** One fault for each row of a sub-part that states a rate or a history. */
    static List<CellFault> faults(ItemDraft item, List<ItemDraft> parents) {
        List<TableRow> rows = new ArrayList<>(item.rows(Level.ITEM).toList());
        rows.addAll(item.rows(Level.ROW).toList());
        List<CellFault> faults = new ArrayList<>();
        for (TableRow row : rows) {
            row.values().fields().stream()
                    .filter(SubPartFields::isRate)
                    .findFirst()
                    .ifPresent(field -> faults.add(CellFault.of(row.place(), field, advice(field, parents))));
        }
        return faults;
    }

    private static String advice(Field field, List<ItemDraft> parents) {
        List<String> names =
                parents.stream().map(parent -> Words.quote(parent.name())).toList();
        return "this part is a sub-part of " + Words.list(names, 3)
                + ", so its removals follow from those repairs and it can have no "
                + (field.isOfHistory() ? "history" : "rate") + " of its own. Clear "
                + (field.isOfHistory() ? "its history" : "this value")
                + ", or take the part out of the Sub-parts table. If it is also fitted directly, list that use as a part with another name.";
    }
}
