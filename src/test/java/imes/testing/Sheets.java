package imes.testing;

import imes.io.sheet.SheetRow;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;

/** Reads small workbooks, and writes them from lines of cells separated by semicolons. */
public final class Sheets {
    private Sheets() {}

    public static List<SheetRow> rows(Path file, String sheet) throws IOException {
        try (imes.io.sheet.Workbook workbook = imes.io.sheet.Workbook.open(file)) {
            return workbook.sheets().stream()
                    .filter(each -> each.name().equals(sheet))
                    .findFirst()
                    .orElseThrow()
                    .top();
        }
    }

    /** A line that starts with # names the next sheet. {@code finish} may format or merge the last one. */
    public static Path write(Path file, Consumer<Worksheet> finish, String... lines) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
            Worksheet sheet = lines[0].startsWith("#") ? null : workbook.newWorksheet("List");
            int row = 0;
            for (String line : lines) {
                if (line.startsWith("#")) {
                    sheet = workbook.newWorksheet(line.substring(1));
                    row = 0;
                } else {
                    put(sheet, row++, line.split(";", -1));
                }
            }
            finish.accept(sheet);
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, String[] cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("0|0?\\.\\d+|[1-9][\\d.]*")) {
                sheet.value(row, column, Double.parseDouble(cells[column]));
            } else if (!cells[column].isEmpty()) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
