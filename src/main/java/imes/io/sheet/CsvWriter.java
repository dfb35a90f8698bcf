package imes.io.sheet;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.NumberText;
import imes.work.Cancellation;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;

/** Writes tables as delimited text: columns under their keys, numbers with every digit and, unless a locale is given, a point. */
public final class CsvWriter implements Closeable {
    private static final CsvFactory CSV = CsvFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();

    private final CsvGenerator csv;
    private char decimalMark = '.';
    private boolean started;

    public CsvWriter(Writer out, char separator, String lineEnd) throws IOException {
        csv = CSV.createGenerator(out);
        csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator).withLineSeparator(lineEnd));
    }

    /** A file for a spreadsheet, which needs the byte-order mark to read it as UTF-8. */
    public static void writeFile(Table table, char separator, OutputStream out) throws IOException {
        writeFile(table, separator, '.', out);
    }

    /** As a spreadsheet in this locale saves it: where a comma marks the decimals, semicolons part the cells. */
    public static void writeFile(Table table, Locale locale, OutputStream out) throws IOException {
        boolean comma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        writeFile(table, comma ? ';' : ',', comma ? ',' : '.', out);
    }

    private static void writeFile(Table table, char separator, char decimalMark, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write('\ufeff');
        try (CsvWriter csv = new CsvWriter(text, separator, "\r\n")) {
            csv.decimalMark = decimalMark;
            csv.append(table);
        }
        text.flush();
    }

    /** Cells for the clipboard. They must be guarded already where they are text. */
    public static String block(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = new CsvWriter(text, '\t', "\n")) {
            for (List<String> row : rows) {
                csv.row(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Only the first table's header is written, so later ones must have the same columns. */
    public void append(Table table) throws IOException {
        if (!started) {
            row(table.columns().stream()
                    .map(column -> FormulaGuard.guardInFile(column.key()))
                    .toList());
            started = true;
        }
        for (int i = 0; i < table.rows(); i++) {
            Cancellation.check();
            int row = i;
            row(table.columns().stream().map(column -> text(column.at(row))).toList());
        }
    }

    private String text(Value value) {
        return value instanceof Value.Amount amount
                ? NumberText.plain(amount.number()).replace('.', decimalMark)
                : FormulaGuard.guardInFile(Value.filed(value));
    }

    private void row(List<String> cells) throws IOException {
        csv.writeStartArray();
        for (String cell : cells) {
            csv.writeString(cell);
        }
        csv.writeEndArray();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
