package imes.model;

import java.util.Locale;

/** What a base's minimum fill rate constrains. */
public enum TargetMeasure {
    /** The share of time with a spare on the shelf. */
    SHELF,
    /** The share of removed units that are replaced at once. */
    REMOVALS,
    /** The chance that no position stands empty. */
    PROTECTION;

    /** Where none is stated. A shelf that has one spare does not meet a batch, so batches are counted by their units. */
    public static TargetMeasure usual(double varianceRatio) {
        return varianceRatio > 1 ? REMOVALS : SHELF;
    }

    /** The name in files and on screen. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
