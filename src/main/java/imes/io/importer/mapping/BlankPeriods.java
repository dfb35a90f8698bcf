package imes.io.importer.mapping;

/** What a blank means among the counts by period. */
public enum BlankPeriods {
    /** Nothing was removed. */
    ZERO,
    /** Nobody counted, so the period is left out of the hours at risk. */
    NOT_RECORDED
}
