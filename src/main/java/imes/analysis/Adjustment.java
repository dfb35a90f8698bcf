package imes.analysis;

import imes.model.Item;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Validation;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One change to an input, as a slider, a sweep or a flag makes it.
 *
 * @param base the one base that it applies to; empty for all. The item's and the depot's fields ignore it
 */
public record Adjustment(Field field, Optional<String> base, Mode mode, double amount) {

    /** Fewer than a double has, so that 3.57 × 1.5 is 5.355 in the table. */
    private static final int DIGITS = 14;

    /** How the amount meets the value that is there. */
    public enum Mode {
        SET,
        FACTOR,
        ADD
    }

    public Adjustment {
        if (mode == Mode.SET && !field.range().allows(amount)) {
            throw new InputException(field.id(), Validation.notAllowed(field, NumberText.plain(amount)));
        }
        if (!Double.isFinite(amount) || (mode == Mode.FACTOR && amount < 0)) {
            throw new InputException(
                    field.id(),
                    Words.quote(NumberText.plain(amount)) + " is not allowed. Enter a factor of 0 or more.");
        }
    }

    public Adjustment withAmount(double replacement) {
        return new Adjustment(field, base, mode, replacement);
    }

    public ItemDraft applyTo(ItemDraft item) {
        return item.change(field, name -> base.orElse(name).equals(name), this::applyTo);
    }

    /** A relative change stops at the ends of the field's range, and leaves a blank blank. */
    private FieldValues applyTo(FieldValues row) {
        OptionalDouble old = row.value(field);
        boolean noShop = field == Field.BASE_REPAIR_SHARE && row.isBlank(Field.REPAIR_RATE);
        if (noShop || (mode != Mode.SET && (old.isEmpty() || row.rejected(field).isPresent()))) {
            return row;
        }
        double value = switch (mode) {
            case SET -> amount;
            case FACTOR -> Numbers.rounded(old.getAsDouble() * amount, DIGITS);
            case ADD -> Numbers.rounded(old.getAsDouble() + amount, DIGITS);
        };
        // A target scaled past 1 would ask for endless stock.
        boolean pastOne = field == Field.MIN_FILL_RATE && value >= 1;
        return row.with(
                field, pastOne ? Math.max(old.orElse(0), 0.999) : field.range().clamp(value));
    }

    public static ItemDraft applyAll(List<Adjustment> adjustments, ItemDraft item) {
        ItemDraft changed = item;
        for (Adjustment adjustment : adjustments) {
            changed = adjustment.applyTo(changed);
        }
        return changed;
    }

    public static Item applyAll(List<Adjustment> adjustments, Item item) {
        return adjustments.isEmpty()
                ? item
                : applyAll(adjustments, ItemDraft.of(item)).toItem();
    }
}
