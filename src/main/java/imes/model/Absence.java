package imes.model;

import java.util.OptionalDouble;

/**
 * What it means to leave a field out.
 *
 * @param value the value that then applies, if any
 * @param words what an empty cell shows
 */
public record Absence(boolean allowed, OptionalDouble value, String words) {
    static final Absence ERROR = new Absence(false, OptionalDouble.empty(), "");

    static Absence means(int value) {
        return new Absence(true, OptionalDouble.of(value), String.valueOf(value));
    }

    static Absence means(String words) {
        return new Absence(true, OptionalDouble.empty(), words);
    }
}
