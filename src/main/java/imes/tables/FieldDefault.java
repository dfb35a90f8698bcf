package imes.tables;

import java.util.OptionalDouble;

/**
 * What applies where no table states a field.
 *
 * @param value the value that then applies, if any
 * @param words what an empty cell shows
 * @param canBeStated whether those words can be typed, to override an inherited value
 * @param keyword what stands for those words in files, JSON and CSV
 */
public record FieldDefault(OptionalDouble value, String words, boolean canBeStated, String keyword) {
    FieldDefault(OptionalDouble value, String words, boolean canBeStated) {
        this(value, words, canBeStated, words);
    }

    /** Whether a text says, in either form, that the field has no value. */
    public boolean isSaidBy(String text) {
        return value.isEmpty() && (words.equalsIgnoreCase(text) || keyword.equalsIgnoreCase(text));
    }
}
