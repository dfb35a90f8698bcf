package imes.tables;

import java.util.OptionalDouble;

/**
 * What applies where no table states a field.
 *
 * @param value the value that then applies, if any
 * @param words what an empty cell shows
 * @param canBeStated whether those words can be typed, to override an inherited value
 */
public record FieldDefault(OptionalDouble value, String words, boolean canBeStated) {}
