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

    /** The name in files and on screen. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
