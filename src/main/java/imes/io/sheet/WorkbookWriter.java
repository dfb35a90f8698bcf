package imes.io.sheet;

import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.InputException;
import imes.text.Product;
import imes.text.Words;
import imes.wording.FiledWords;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of an xlsx workbook. Numbers are real numbers, and text is never a formula. */
public final class WorkbookWriter {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_575;
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int ROWS_PER_FLUSH = 1_000;
    private static final int ROWS_MEASURED = 200;
    private static final int WIDEST_COLUMN = 110;
    private static final int PICTURE_WIDTH = 720;
    private static final int LINE_HEIGHT = 16;
    private static final int TALLEST_ROW = 400;
    private static final String BAND = "E8EEF5";
    private static final Set<String> NAME_COLUMNS = Set.of("item", "base", "type", "class");

    /** XML has no control characters, so a workbook escapes them, and anything that looks like such an escape. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x{fffe}\\x{ffff}]|_(?=x[0-9A-Fa-f]{4}_)");

    private WorkbookWriter() {}

    public static void write(List<Table> tables, Function<Table.Column, String> header, OutputStream out)
            throws IOException {
        write(tables, header, Map.of(), Map.of(), out);
    }

    /** By the titles of tables, {@code pictures} has PNG images to stand beside them, and {@code totals} rows to stand below. */
    public static void write(
            List<Table> tables,
            Function<Table.Column, String> header,
            Map<String, byte[]> pictures,
            Map<String, List<Value>> totals,
            OutputStream out)
            throws IOException {
        tables.forEach(WorkbookWriter::checkSize);
        Workbook workbook = new Workbook(out, Product.NAME, null);
        for (Table table : tables) {
            // fastexcel does not double an apostrophe where it names the sheet's filter and print titles.
            String name = FiledWords.name(table.title())
                    .replaceAll("[\\\\/?*:\\[\\]]", " ")
                    .replace('\'', '’');
            Worksheet sheet = workbook.newWorksheet(name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME)));
            setUp(sheet, table);
            List<Value> sums = totals.getOrDefault(table.title(), List.of());
            fill(sheet, table, header, sums);
            // An empty row keeps the totals out of what a filter or a sort takes.
            for (int c = 0; c < sums.size(); c++) {
                put(
                        sheet,
                        table.rows() + 2,
                        c,
                        sums.get(c),
                        table.columns().get(c).numeric());
                sheet.style(table.rows() + 2, c).bold().fillColor(BAND).set();
            }
            if (pictures.containsKey(table.title())) {
                sheet.addImage(
                        1,
                        table.columns().size() + 1,
                        pictures.get(table.title()),
                        PICTURE_WIDTH,
                        PICTURE_WIDTH * 9 / 16);
            }
            sheet.finish();
        }
        workbook.finish();
    }

    private static void checkSize(Table table) {
        if (table.columns().size() > MOST_COLUMNS || table.rows() > MOST_ROWS) {
            throw new InputException(
                    "table " + Words.quote(table.title()),
                    "it has " + Words.count(table.rows(), "row") + " and "
                            + Words.count(table.columns().size(), "column")
                            + ", and a sheet holds " + Words.count(MOST_ROWS, "row") + " and "
                            + Words.count(MOST_COLUMNS, "column")
                            + " at most. Save it as CSV, or choose fewer parts or bases.");
        }
    }

    /** The header stays in view, filters, and is printed on every page, with all the columns across one. */
    private static void setUp(Worksheet sheet, Table table) {
        sheet.freezePane(0, 1);
        if (table.rows() > 1) {
            sheet.setAutoFilter(0, 0, table.rows(), table.columns().size() - 1);
        }
        sheet.pageOrientation("landscape");
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
        sheet.header("sheetname", Position.LEFT);
        sheet.footer("page 1 of ?", Position.RIGHT);
        sheet.rowHeight(0, 2 * LINE_HEIGHT);
    }

    private static void fill(Worksheet sheet, Table table, Function<Table.Column, String> header, List<Value> sums)
            throws IOException {
        for (int c = 0; c < table.columns().size(); c++) {
            Table.Column column = table.columns().get(c);
            int widest = IntStream.iterate(0, row -> row < table.rows(), row -> row + table.rows() / ROWS_MEASURED + 1)
                    .map(row -> column.at(row).show().length())
                    .reduce(sums.isEmpty() ? 0 : sums.get(c).show().length(), Math::max);
            sheet.width(
                    c,
                    Math.min(
                            WIDEST_COLUMN,
                            3 + Math.max(widest + 2, column.label().length())));
            sheet.value(0, c, escape(header.apply(column)));
            sheet.style(0, c)
                    .bold()
                    .fillColor(BAND)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .horizontalAlignment(column.numeric() ? "right" : "left")
                    .indent(followsNumber(table, c) ? 1 : 0)
                    .set();
            if (NAME_COLUMNS.contains(column.key())) {
                // In a row that the user adds, a part number such as 004512 must stay as it is typed.
                sheet.style(c).format("@").set();
            }
        }
        for (int row = 0; row < table.rows(); row++) {
            for (int c = 0; c < table.columns().size(); c++) {
                put(
                        sheet,
                        row + 1,
                        c,
                        table.columns().get(c).at(row),
                        table.columns().get(c).numeric());
                if (followsNumber(table, c)) {
                    sheet.style(row + 1, c)
                            .horizontalAlignment("left")
                            .indent(1)
                            .set();
                }
            }
            if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
                Cancellation.check();
                sheet.flush();
            }
        }
    }

    /** Text would touch the number to its left. */
    private static boolean followsNumber(Table table, int column) {
        return column > 0
                && table.columns().get(column - 1).numeric()
                && !table.columns().get(column).numeric();
    }

    private static void put(Worksheet sheet, int row, int column, Value value, boolean amongNumbers) {
        if (value instanceof Value.Amount amount) {
            sheet.value(row, column, amount.number());
            Optional<String> format = format(amount.style());
            if (format.isPresent() || !amongNumbers) {
                sheet.style(row, column)
                        .format(format.orElse("General"))
                        .horizontalAlignment(amongNumbers ? "right" : "left")
                        .set();
            }
        } else if (!value.show().isEmpty()) {
            sheet.value(row, column, escape(value.show()));
            if (value.show().length() > WIDEST_COLUMN || value.show().contains("\n")) {
                sheet.style(row, column).wrapText(true).verticalAlignment("top").set();
                sheet.style(row, 0).verticalAlignment("top").set();
                // A row is not fitted to its text until someone edits it.
                sheet.rowHeight(
                        row,
                        Math.min(
                                TALLEST_ROW,
                                LINE_HEIGHT
                                        * value.show()
                                                .lines()
                                                .mapToInt(line -> line.length() / WIDEST_COLUMN + 1)
                                                .sum()));
            }
        }
    }

    private static Optional<String> format(NumberStyle style) {
        return Optional.ofNullable(
                switch (style) {
                    case COUNT, PLAIN -> null;
                    case COUNT_CHANGE -> "+0;-0;0";
                    case MONEY, ESTIMATE -> "#,##0.00";
                    case MONEY_CHANGE, ESTIMATE_CHANGE -> "+#,##0.00;-#,##0.00;0.00";
                    case ROUND_MONEY, ROUND_ESTIMATE -> "#,##0";
                    case ROUND_MONEY_CHANGE, ROUND_ESTIMATE_CHANGE -> "+#,##0;-#,##0;0";
                    case PERCENT, FINE_PERCENT, TARGET, POINTS -> "0.00%";
                    case PERCENT_CHANGE -> "+0.00%\\ \\p\\o\\i\\n\\t\\s;-0.00%\\ \\p\\o\\i\\n\\t\\s;0.00%";
                    case GROWTH -> "+0.00%;-0.00%;0.00%";
                    case BACKORDERS, ROUGH -> "0.000";
                    case DAYS, TENTHS -> "#,##0.0";
                });
    }

    private static String escape(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
