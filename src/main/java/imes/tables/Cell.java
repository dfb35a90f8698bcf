package imes.tables;

import imes.model.CalendarUnit;
import imes.text.NumberText;

/** What one cell of a table states. */
public sealed interface Cell {
    /** A value that its file's version requires, and that is not there. */
    Cell MISSING = new Rejected("");

    /** In the scenario's time unit; NaN for a cell that holds no number. */
    double in(CalendarUnit unit);

    /** A number in the field's own unit. */
    record Amount(double value) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return value;
        }
    }

    /** A time with a unit of its own, such as "30 days", which is kept as it was typed. */
    record Time(String text, double amount, CalendarUnit unit) implements Cell {
        public static Time of(double amount, CalendarUnit unit) {
            return new Time(
                    NumberText.unmistakable(amount) + " " + unit.key() + (amount == 1 ? "" : "s"), amount, unit);
        }

        @Override
        public double in(CalendarUnit target) {
            return unit == target ? amount : amount * unit.in(CalendarUnit.HOUR) / target.in(CalendarUnit.HOUR);
        }
    }

    /** The name of a shop. */
    record Name(String text) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }
    /** Says in words that there is no value, as "ample" does of channels. Unlike a blank, it inherits nothing. */
    record None() implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** Text that is no allowed value, kept so that it can be mended. */
    record Rejected(String text) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** The number, or its text if the field does not allow it. */
    static Cell of(Field field, double value) {
        return field.range().allows(value) ? new Amount(value + 0.0) : new Rejected(NumberText.plain(value));
    }
}
