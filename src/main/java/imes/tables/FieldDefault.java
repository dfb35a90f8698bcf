package imes.tables;

import java.util.OptionalDouble;

/**
 * What it means to leave a field out.
 *
 * @param value the value that then applies, if any
 * @param words what an empty cell shows
 */
public record FieldDefault(boolean allowed, OptionalDouble value, String words) {
    static final FieldDefault ERROR = new FieldDefault(false, OptionalDouble.empty(), "");

    static FieldDefault means(int value) {
        return new FieldDefault(true, OptionalDouble.of(value), String.valueOf(value));
    }

    static FieldDefault means(String words) {
        return new FieldDefault(true, OptionalDouble.empty(), words);
    }
}
