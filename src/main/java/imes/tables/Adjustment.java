package imes.tables;

import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import java.util.List;
import java.util.Optional;

/**
 * One change to an input, as a slider, a sweep or a flag makes it.
 *
 * @param base the one base that it applies to; empty for all. The item's and the depot's fields ignore it
 * @param type the one type of system that it applies to; or, for channels, the one shared shop; empty for all
 * @param unit of an amount that sets a time; empty for the scenario's
 */
public record Adjustment(
        Field field,
        Optional<String> base,
        Optional<String> type,
        Mode mode,
        double amount,
        Optional<CalendarUnit> unit) {
    /** How the amount meets the value that is there. */
    public enum Mode {
        SET,
        FACTOR,
        ADD,
        /** Closes this share of the gap to 1, as suits a target. */
        GAP
    }

    public Adjustment {
        checkChangeable(field);
        if (mode == Mode.SET && !field.range().allows(amount)) {
            throw new InputException(field.id(), Validation.notAllowed(field, NumberText.plain(amount)));
        }
        if (!Double.isFinite(amount) || (mode == Mode.FACTOR && amount < 0)) {
            throw new InputException(
                    field.id(),
                    Words.quote(NumberText.plain(amount)) + " is not allowed. Enter a factor of 0 or more.");
        }
    }

    public Adjustment(Field field, Optional<String> base, Mode mode, double amount) {
        this(field, base, Optional.empty(), mode, amount, Optional.empty());
    }

    /** Refuses the fields of a history by period, and those that hold months. */
    public static void checkChangeable(Field field) {
        if (field.isOfTime()) {
            throw new InputException(
                    field.id(),
                    "it holds months and no single number, so a what-if cannot change it. Edit it in the scenario.");
        }
        if (field.isOfPeriods()) {
            throw new InputException(
                    field.id(),
                    "it is part of a history by period, which a what-if cannot change. Edit it in the scenario, or import the removals again.");
        }
    }

    /** Sets a field wherever it applies. */
    public static Adjustment set(Field field, double value) {
        return new Adjustment(field, Optional.empty(), Mode.SET, value);
    }

    /** Whether it names a base, though its field is not stated by base. */
    public boolean ignoresBase() {
        return base.isPresent() && !field.perBase() && field != Field.SYSTEMS && field.owner() != Field.Owner.POOL;
    }

    public Adjustment withAmount(double replacement) {
        return new Adjustment(field, base, type, mode, replacement, unit);
    }

    /** The same change at each of some amounts. Throws before any work is done if one is not allowed. */
    public List<Adjustment> over(List<Double> amounts) {
        return amounts.stream().map(this::withAmount).toList();
    }
}
