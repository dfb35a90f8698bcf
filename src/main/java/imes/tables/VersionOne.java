package imes.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What version 1 of the scenario format can hold: worked-out values, on each item's own rows. It never changes. */
public final class VersionOne {
    public static final List<Field> ITEM = fieldsOf(Field.Owner.ITEM);
    public static final List<Field> DEPOT = fieldsOf(Field.Owner.DEPOT);
    public static final List<Field> BASE = fieldsOf(Field.Owner.BASE);

    /** The fields whose absence is an error in version 1. */
    public static final List<Field> REQUIRED = List.of(
            Field.DEPOT_REPAIR_RATE,
            Field.OPERATING,
            Field.FAILURE_RATE,
            Field.BASE_REPAIR_SHARE,
            Field.HOLDING_COST,
            Field.SHORTAGE_COST);

    private VersionOne() {}

    private static List<Field> fieldsOf(Field.Owner owner) {
        return Field.ALL.stream()
                .filter(field -> has(field) && field.owner() == owner)
                .toList();
    }

    /** Of Stock, or of Parts. */
    public static List<Field> fieldsAt(Level level) {
        return level == Level.ROW
                ? BASE
                : Stream.concat(ITEM.stream(), DEPOT.stream()).toList();
    }

    public static boolean has(Field field) {
        return field.since() == 1;
    }

    public static boolean canHold(Draft draft) {
        return draft.tables().isEmpty()
                && (draft.items().isEmpty() || draft.statesWhatToPlanFor())
                && draft.items().stream().allMatch(VersionOne::canHold);
    }

    /** Version 1 writes out every default, so such a value says no more than a blank. */
    public static boolean isImplied(Field field, double value) {
        return field.whenAbsent().value().orElse(Double.NaN) == value && !REQUIRED.contains(field);
    }

    /** An item as a file of version 1 means it: what is required and absent is marked, and what is implied is blank. */
    public static ItemDraft asRead(ItemDraft item) {
        return withoutImplied(item.withValues(marked(item.values(), false))
                .withBases(NamedRow.mapValues(item.bases(), values -> marked(values, true))));
    }

    /** With nothing to inherit, a default or a word such as "ample" says no more than a blank. */
    public static ItemDraft withoutImplied(ItemDraft item) {
        ItemDraft plain = item.mapValues(values -> values.without((field, cell) ->
                cell instanceof Cell.None || (cell instanceof Cell.Amount amount && isImplied(field, amount.value()))));
        return plain.equals(item) ? item : plain;
    }

    private static FieldValues marked(FieldValues values, boolean perBase) {
        FieldValues marked = values;
        for (Field field : REQUIRED) {
            marked = field.perBase() == perBase && !values.states(field) ? marked.with(field, Cell.MISSING) : marked;
        }
        return marked;
    }

    private static boolean canHold(ItemDraft item) {
        boolean idleDepotStock = item.values().get(Field.DEPOT_HOLDING_COST).equals(Optional.of(new Cell.None()))
                && item.values().states(Field.DEPOT_SPARES);
        return item.className().isEmpty()
                && item.alternates().isEmpty()
                && item.fittedTo().isEmpty()
                && item.subParts().isEmpty()
                && !idleDepotStock
                && canHold(item.values(), false)
                && item.bases().stream()
                        .allMatch(row -> canHold(row.values(), true)
                                && !row.values().get(Field.OPERATING).equals(Optional.of(new Cell.Amount(0))));
    }

    private static boolean canHold(FieldValues values, boolean perBase) {
        return values.fields().stream()
                        .allMatch(field -> has(field)
                                && field.perBase() == perBase
                                && !(values.get(field).orElseThrow() instanceof Cell.Time))
                && REQUIRED.stream()
                        .allMatch(field -> field.perBase() != perBase
                                || values.states(field)
                                || field.whenAbsent().value().isPresent());
    }
}
