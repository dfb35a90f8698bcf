package imes.tables;

import java.util.OptionalDouble;

/**
 * What applies where no table states a field.
 *
 * @param value the value that then applies, if any
 * @param words what an empty cell shows
 */
public record FieldDefault(OptionalDouble value, String words) {
    static final FieldDefault UNSTATED = means("");

    static FieldDefault means(int value) {
        return new FieldDefault(OptionalDouble.of(value), String.valueOf(value));
    }

    static FieldDefault means(String words) {
        return new FieldDefault(OptionalDouble.empty(), words);
    }
}
