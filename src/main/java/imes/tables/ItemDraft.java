package imes.tables;

import imes.model.CalendarUnit;
import imes.model.Depot;
import imes.model.Item;
import imes.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * An item as it is being edited or read, which may hold bad cells.
 *
 * @param entries the fields of the item itself and of its depot
 */
public record ItemDraft(String name, String description, FieldValues entries, List<BaseDraft> bases) {
    public ItemDraft {
        bases = List.copyOf(bases);
    }

    public static ItemDraft of(Item item) {
        Depot depot = item.depot();
        FieldValues entries = FieldValues.BLANK
                .edit()
                .set(Field.UNIT_PRICE, item.unitPrice())
                .set(Field.PER_SYSTEM, item.perSystem())
                .set(Field.DEPOT_REPAIR_RATE, depot.repairRate())
                .set(Field.DEPOT_CHANNELS, depot.channels())
                .set(Field.DEPOT_HOLDING_COST, depot.holdingCost())
                .set(Field.DEPOT_SPARES, depot.spares())
                .set(Field.DEPOT_CHANNEL_COST, depot.channelCost())
                .build();
        return new ItemDraft(
                item.name(),
                item.description(),
                entries,
                item.bases().stream().map(BaseDraft::of).toList());
    }

    /** The valid item. Throws {@link InputException} with every problem if there is none. */
    public Item toItem() {
        InputException.throwIfAny(Validation.faults(this));
        return toCheckedItem();
    }

    Item toCheckedItem() {
        Depot depot = new Depot(
                entries.number(Field.DEPOT_REPAIR_RATE),
                entries.count(Field.DEPOT_CHANNELS),
                entries.value(Field.DEPOT_HOLDING_COST),
                (int) entries.number(Field.DEPOT_SPARES),
                entries.value(Field.DEPOT_CHANNEL_COST));
        return new Item(
                name,
                description,
                entries.value(Field.UNIT_PRICE),
                (int) entries.number(Field.PER_SYSTEM),
                depot,
                bases.stream().map(BaseDraft::toBase).toList());
    }

    public ItemDraft withName(String replacement) {
        return new ItemDraft(replacement, description, entries, bases);
    }

    public ItemDraft withDescription(String replacement) {
        return new ItemDraft(name, replacement, entries, bases);
    }

    public ItemDraft withEntries(FieldValues replacement) {
        return new ItemDraft(name, description, replacement, bases);
    }

    public ItemDraft withBases(List<BaseDraft> replacement) {
        return new ItemDraft(name, description, entries, replacement);
    }

    public ItemDraft withBase(int index, BaseDraft replacement) {
        List<BaseDraft> changed = new ArrayList<>(bases);
        changed.set(index, replacement);
        return withBases(changed);
    }

    /** Whether the name or the description holds a text, which is given in lower case. */
    public boolean mentions(String text) {
        return text.isEmpty()
                || (name + "\n" + description).toLowerCase(Locale.ROOT).contains(text);
    }

    /** A field's values at one base, or at all. */
    public DoubleStream values(Field field, Optional<String> onlyBase) {
        return field.perBase()
                ? bases.stream()
                        .filter(base -> onlyBase.orElse(base.name()).equals(base.name()))
                        .flatMapToDouble(base -> base.entries().value(field).stream())
                : entries.value(field).stream();
    }

    public List<String> baseNames() {
        return bases.stream().map(BaseDraft::name).toList();
    }

    /**
     * Changes the row or rows that hold a field: the item's own, or those of the bases that pass the test. Where
     * nothing changes, the result is this very object, so that it need not be solved again.
     */
    public ItemDraft change(Field field, Predicate<String> atBase, UnaryOperator<FieldValues> change) {
        ItemDraft changed = field.perBase()
                ? withBases(bases.stream()
                        .map(base -> atBase.test(base.name()) ? base.withEntries(change.apply(base.entries())) : base)
                        .toList())
                : withEntries(change.apply(entries));
        return changed.equals(this) ? this : changed;
    }

    /** Sets a field wherever it stands. */
    public ItemDraft with(Field field, double value) {
        return change(field, base -> true, row -> row.with(field, value));
    }

    /** The same item with its rates, times and running costs stated in another time unit. */
    public ItemDraft convert(CalendarUnit from, CalendarUnit to) {
        UnaryOperator<FieldValues> convert = row -> {
            FieldValues.Builder converted = row.edit();
            for (Field field : Field.ALL) {
                if (row.rejected(field).isEmpty()) {
                    row.value(field)
                            .ifPresent(value ->
                                    converted.set(field, field.quantity().convert(value, from, to)));
                }
            }
            return converted.build();
        };
        return withEntries(convert.apply(entries))
                .withBases(bases.stream()
                        .map(base -> base.withEntries(convert.apply(base.entries())))
                        .toList());
    }
}
