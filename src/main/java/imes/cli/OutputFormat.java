package imes.cli;

/** The forms in which results are printed. */
enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
