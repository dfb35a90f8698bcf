package imes.io.sheet;

import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.presentation.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Saves a table in the format that a file's name asks for. */
public final class TableFiles {
    private TableFiles() {}

    /** A workbook takes all the tables, and a text file the first. */
    public static void write(List<Table> tables, Path file) {
        write(tables, Table.Column::heading, file, written -> {});
    }

    /** For a person, whose spreadsheet reads a CSV file by the rules of its locale. */
    public static void write(List<Table> tables, Locale locale, Path file) {
        if (FileKind.extension(file).equals("csv")) {
            AtomicFile.write(file, out -> CsvWriter.writeFile(tables.get(0), locale, out));
        } else {
            write(tables, file);
        }
    }

    public static void write(
            List<Table> tables, Function<Table.Column, String> sheetHeader, Path file, AtomicFile.Check check) {
        switch (FileKind.extension(file)) {
            case "csv" -> AtomicFile.write(file, out -> CsvWriter.writeFile(tables.get(0), ',', out), check);
            case "tsv" -> AtomicFile.write(file, out -> CsvWriter.writeFile(tables.get(0), '\t', out), check);
            case "xlsx" -> AtomicFile.write(file, out -> WorkbookWriter.write(tables, sheetHeader, out), check);
            default -> throw FileKind.unknownFormat(file, "csv", "tsv", "xlsx");
        }
    }
}
