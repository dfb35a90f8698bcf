package imes.io.importer.mapping;

/** What a sheet or a text file is for. */
public enum SheetPurpose {
    /** Parts, sites or any other table, as its columns say. */
    VALUES,
    /** A bare quantity is the spares owned. */
    STOCK,
    /** A bare quantity is the units installed. */
    INSTALLED,
    /** A log, or a column for each period. */
    REMOVALS,
    SKIP
}
