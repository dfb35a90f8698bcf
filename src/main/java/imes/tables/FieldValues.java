package imes.tables;

import imes.text.NumberText;
import imes.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row as the user left them: numbers, blanks, and text that is no allowed value. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // A primitive array indexed by field keeps large catalogues small.
public final class FieldValues {
    public static final FieldValues BLANK = new Builder().build();

    private final double[] numbers;
    private final Map<Field, String> rejected;

    private FieldValues(double[] numbers, Map<Field, String> rejected) {
        this.numbers = numbers;
        this.rejected = rejected;
    }

    /** The cell's number or, where it is blank, the value that then applies. */
    public OptionalDouble value(Field field) {
        double number = numbers[field.ordinal()];
        return Double.isNaN(number) ? field.whenAbsent().value() : OptionalDouble.of(number);
    }

    /** What was typed, if it is no allowed value. */
    public Optional<String> rejected(Field field) {
        return rejected.isEmpty() ? Optional.empty() : Optional.ofNullable(rejected.get(field));
    }

    public boolean isBlank(Field field) {
        return Double.isNaN(numbers[field.ordinal()]) && rejected(field).isEmpty();
    }

    double number(Field field) {
        return value(field).orElseThrow();
    }

    OptionalInt count(Field field) {
        OptionalDouble value = value(field);
        return value.isPresent() ? OptionalInt.of((int) value.getAsDouble()) : OptionalInt.empty();
    }

    public Builder edit() {
        Builder builder = new Builder();
        System.arraycopy(numbers, 0, builder.numbers, 0, numbers.length);
        builder.rejected.putAll(rejected);
        return builder;
    }

    public FieldValues with(Field field, double value) {
        return edit().set(field, value).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValues that
                && Arrays.equals(numbers, that.numbers)
                && rejected.equals(that.rejected);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numbers) + rejected.hashCode();
    }

    /** Collects cells. A number outside its field's range is kept as rejected text. */
    public static final class Builder {
        private final double[] numbers = new double[Field.ALL.size()];
        private final Map<Field, String> rejected = new HashMap<>();

        private Builder() {
            Arrays.fill(numbers, Double.NaN);
        }

        public Builder set(Field field, double value) {
            if (!field.range().allows(value)) {
                return reject(field, NumberText.plain(value));
            }
            clear(field);
            // A default is stored as a blank, so that rows that mean the same are equal.
            if (field.whenAbsent().value().orElse(Double.NaN) != value) {
                numbers[field.ordinal()] = value + 0.0;
            }
            return this;
        }

        public Builder set(Field field, OptionalDouble value) {
            return value.isPresent() ? set(field, value.getAsDouble()) : clear(field);
        }

        Builder set(Field field, OptionalInt value) {
            return value.isPresent() ? set(field, value.getAsInt()) : clear(field);
        }

        /** Takes text from a user: blank clears the cell, and anything but an allowed number is kept as typed. */
        public Builder type(Field field, String text, Locale locale) {
            if (text.isBlank()
                    || text.strip().equalsIgnoreCase(field.whenAbsent().words())) {
                return clear(field);
            }
            OptionalDouble value = NumberText.parse(text, locale);
            boolean strayPercent = Words.keyword(text).contains("%") && field.quantity() != Quantity.SHARE;
            return value.isPresent() && !strayPercent && field.range().allows(value.getAsDouble())
                    ? set(field, value)
                    : reject(field, text.strip());
        }

        public Builder reject(Field field, String text) {
            numbers[field.ordinal()] = Double.NaN;
            rejected.put(field, text);
            return this;
        }

        public Builder clear(Field field) {
            numbers[field.ordinal()] = Double.NaN;
            rejected.remove(field);
            return this;
        }

        public FieldValues build() {
            return new FieldValues(numbers.clone(), rejected.isEmpty() ? Map.of() : Map.copyOf(rejected));
        }
    }
}
