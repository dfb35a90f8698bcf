package imes.cli;

/** The forms in which results are printed. */
enum Format {
    TABLE,
    CSV,
    JSON
}
