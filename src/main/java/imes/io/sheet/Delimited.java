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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    public static Sheet read(Path file, Charset charset, ToIntFunction<SheetRow> headerFit) throws IOException {
        char separator = TextFile.read(file, charset, text -> {
            char[] sample = new char[SAMPLE];
            return separator(
                    new String(sample, 0, Math.max(0, text.read(sample)))
                            .lines()
                            .limit(200)
                            .toList(),
                    headerFit);
        });
        Source source = new Source(file, charset, separator);
        Sheet sheet = new Sheet(source);
        if (source.quotesArePadded) {
            source.trims = true;
            sheet = new Sheet(source);
        }
        sheet.checkReadable();
        return sheet;
    }

    private static final class Source implements SheetSource {
        private final Path file;
        private final Charset charset;
        private final char separator;
        private boolean quotesArePadded;

        /** Only where spaces stand before quotes, since elsewhere they may belong to the text. */
        private boolean trims;

        Source(Path file, Charset charset, char separator) {
            this.file = file;
            this.charset = charset;
            this.separator = separator;
        }

        @Override
        public String name() {
            return "";
        }

        @Override
        public Optional<Character> separator() {
            return Optional.of(separator);
        }

        @Override
        public void scan(Visitor visitor) throws IOException {
            List<SheetCell> row = new ArrayList<>();
            TextFile.read(file, charset, text -> {
                parse(text, separator, trims, (cells, number) -> {
                    row.clear();
                    for (String cell : cells) {
                        quotesArePadded |=
                                cell.startsWith(" ") && cell.stripLeading().startsWith("\"");
                        row.add(cell.isEmpty() ? SheetCell.EMPTY : SheetCell.text(FormulaGuard.unguardInFile(cell)));
                    }
                    visitor.row(number, row, false);
                });
                return row;
            });
        }
    }

    /** A block that a spreadsheet copied. Its last line break ends the last row, and starts no new one. */
    public static List<List<String>> block(String text) {
        List<List<String>> rows = new ArrayList<>();
        try {
            parse(
                    new StringReader(text),
                    '\t',
                    false,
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
                .mapToInt(cells -> headerFit.applyAsInt(new SheetRow(0, cells, false)))
                .max()
                .orElse(0);
        ToLongFunction<Character> uses = separator -> lines.stream()
                .limit(3)
                .flatMapToInt(String::chars)
                .filter(c -> c == separator)
                .count();
        // Matching headers is slow, so each separator is tried once.
        Map<Character, Integer> fits = new HashMap<>();
        return Collections.max(
                SEPARATORS,
                Comparator.comparing((Character each) -> fits.computeIfAbsent(each, fit::applyAsInt))
                        .thenComparingLong(uses));
    }

    private static void parse(Reader text, char separator, boolean trims, ObjIntConsumer<List<String>> row)
            throws IOException {
        int number = 1;

        try (CsvParser parser =
                (trims ? CSV.rebuild().enable(CsvParser.Feature.TRIM_SPACES).build() : CSV).createParser(text)) {

            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING && cells.size() < Limits.COLUMNS) {
                    cells.add(parser.getText());
                } else if (token == JsonToken.VALUE_STRING
                        && cells.size() == Limits.COLUMNS
                        && !parser.getText().isBlank()) {
                    // One cell past the limit is enough to have the file refused.
                    cells.add(parser.getText());
                } else if (token == JsonToken.END_ARRAY) {
                    Cancellation.check();

                    row.accept(cells, number++);
                    cells.clear();
                }
            }

        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "row " + number,
                    "a cell is longer than " + Limits.TEXT_LENGTH
                            + " characters. Look for a quotation mark that is never closed.",
                    e);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "row " + number,
                    "a quotation mark is never closed, or text follows it. Put the whole cell in quotes, and double any within it.",
                    e);
        }
    }
}
