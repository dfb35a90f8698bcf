package imes.io.sheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import imes.io.file.TextFile;
import imes.model.Limits;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits delimited text into rows: CSV and TSV files, and blocks on the clipboard. */
public final class Delimited {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\s*", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 1 << 16;
    private static final CsvFactory CSV = CsvFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .build())
            .build();

    private Delimited() {}

    /** The separator is the one that the file declares, or else the one under which some row fits best as a header. */
    public static Grid read(Path file, Charset charset, ToIntFunction<SheetRow> headerFit) throws IOException {
        char separator = TextFile.read(file, charset, text -> {
            char[] sample = new char[SAMPLE];
            return separator(
                    new String(sample, 0, Math.max(0, text.read(sample)))
                            .lines()
                            .limit(200)
                            .toList(),
                    headerFit);
        });
        // A first pass keeps nothing, so that a file past the limits is refused before it fills the memory.
        int count = TextFile.read(file, charset, text -> parse(text, separator, (cells, number) -> {}));
        List<SheetRow> rows = new ArrayList<>(count);
        SharedCells shared = new SharedCells();
        TextFile.read(
                file,
                charset,
                text -> parse(text, separator, (cells, number) -> {
                    if (!isEmpty(cells)) {
                        rows.add(new SheetRow(
                                number,
                                cells.stream()
                                        .map(cell -> shared.share(SheetCell.text(FormulaGuard.unguardInFile(cell))))
                                        .toList()));
                    }
                }));
        return new Grid("", rows, Optional.of(separator));
    }

    /** A block that a spreadsheet copied. Its last line break ends the last row, and starts no new one. */
    public static List<List<String>> block(String text) {
        List<List<String>> rows = new ArrayList<>();
        try {
            parse(
                    new StringReader(text),
                    '\t',
                    (cells, number) ->
                            rows.add(cells.stream().map(FormulaGuard::unguard).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private static char separator(List<String> lines, ToIntFunction<SheetRow> headerFit) {
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        ToIntFunction<Character> fit = separator -> lines.stream()
                .map(line -> Stream.of(line.split(Pattern.quote(separator.toString()), Limits.COLUMNS))
                        .map(SheetCell::text)
                        .toList())
                .mapToInt(cells -> headerFit.applyAsInt(new SheetRow(0, cells)))
                .max()
                .orElse(0);
        ToLongFunction<Character> uses = separator -> lines.stream()
                .limit(3)
                .flatMapToInt(String::chars)
                .filter(c -> c == separator)
                .count();
        return Collections.max(SEPARATORS, Comparator.comparingInt(fit).thenComparingLong(uses));
    }

    /** Returns the number of rows that are not empty. */
    private static int parse(Reader text, char separator, ObjIntConsumer<List<String>> row) throws IOException {
        int number = 1;
        int filled = 0;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING && cells.size() < Limits.COLUMNS) {
                    cells.add(parser.getText());
                } else if (token == JsonToken.VALUE_STRING && !parser.getText().isBlank()) {
                    throw Grid.tooWide(number);
                } else if (token == JsonToken.END_ARRAY) {
                    Cancellation.check();
                    if (!isEmpty(cells) && ++filled > Grid.MOST_ROWS) {
                        throw Grid.tooLong();
                    }
                    row.accept(cells, number++);
                    cells.clear();
                }
            }
            return filled;
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "row " + number,
                    "a cell is longer than " + Limits.TEXT_LENGTH
                            + " characters. Look for a quotation mark that is never closed.");
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "row " + number,
                    "a quotation mark is never closed, or text follows it. Put the whole cell in quotes, and double any within it.");
        }
    }

    private static boolean isEmpty(List<String> cells) {
        return cells.stream().allMatch(String::isBlank);
    }
}
