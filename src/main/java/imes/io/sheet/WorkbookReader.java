package imes.io.sheet;

import imes.model.Limits;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx workbook. */
public final class WorkbookReader {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|[_*].|(?i:general)");
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);

    private final SharedCells shared = new SharedCells();
    private final Map<String, String> bareFormats = new HashMap<>();

    private WorkbookReader() {}

    /** The first {@code rows} rows of every sheet, which is enough to tell what each holds. */
    public static List<Grid> peek(Path file, int rows) throws IOException {
        checkUnpackedSize(file);
        return read(file, name -> true, rows);
    }

    public static Grid read(Path file, String sheet) throws IOException {
        Grid grid = read(file, sheet::equals, Grid.MOST_ROWS + 1).get(0);
        if (grid.rows().size() > Grid.MOST_ROWS) {
            throw Grid.tooLong();
        }
        return grid;
    }

    private static List<Grid> read(Path file, Predicate<String> wanted, int most) throws IOException {
        WorkbookReader reader = new WorkbookReader();
        List<Grid> grids = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (wanted.test(sheet.getName()) && sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        grids.add(new Grid(
                                sheet.getName(),
                                rows.map(reader::row)
                                        .filter(row -> !row.cells().isEmpty())
                                        .limit(most)
                                        .toList(),
                                Optional.empty()));
                    }
                }
            }
            return grids;
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook in many ways.
            Cancellation.check();
            throw damaged();
        }
    }

    /** Unpacks into nothing, since the sizes that an archive states need not be true. */
    private static void checkUnpackedSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        Cancellation.check();
                        total += count;
                        if (total > Limits.UNPACKED_BYTES) {
                            throw new InputException(
                                    "",
                                    "it unpacks to more than " + Limits.UNPACKED_BYTES / 1_000_000
                                            + " MB, which is the limit. Save the parts list in a workbook of its own, or as CSV.");
                        }
                    }
                }
            }
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
    }

    private static InputException damaged() {
        return new InputException(
                "",
                "it is damaged, or no xlsx workbook. Open it in your spreadsheet program and save it as xlsx or CSV.");
    }

    private SheetRow row(Row row) {
        Cancellation.check();
        List<SheetCell> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            SheetCell cell = row.getOptionalCell(column).map(this::cell).orElse(SheetCell.EMPTY);
            if (!cell.isBlank()) {
                if (column >= Limits.COLUMNS) {
                    throw Grid.tooWide(row.getRowNum());
                }
                cells.addAll(Collections.nCopies(column - cells.size(), SheetCell.EMPTY));
                cells.add(shared.share(cell));
            }
        }
        return new SheetRow(row.getRowNum(), cells);
    }

    private SheetCell cell(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null && raw.isEmpty()) {
            return SheetCell.text("=" + cell.getFormula() + " (never calculated)");
        }
        String text = cell.getType() == CellType.ERROR || cell.getValue() == null
                ? raw
                : cell.getValue().toString();
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new InputException(
                    "cell " + cell.getAddress(),
                    "it is longer than " + Limits.TEXT_LENGTH + " characters, which is the limit. Shorten it.");
        }
        return SheetCell.text(ESCAPED.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private SheetCell number(Cell cell, BigDecimal number) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = bareFormats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                full -> LITERALS.matcher(full).replaceAll("").toLowerCase(Locale.ROOT));
        boolean builtInDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        if (builtInDate || format.chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0)) {
            // A spreadsheet turns 1.5 into a date unasked; its serial number is nobody's value.
            return SheetCell.text("a date or time (serial " + number.toPlainString() + ")");
        }
        boolean percent = PERCENT_FORMATS.contains(id) || format.contains("%");
        String digits = format.startsWith("00") && format.chars().allMatch(c -> c == '0') ? number.toPlainString() : "";
        String padded = digits.isEmpty() ? "" : "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
        return new SheetCell(percent ? SheetCell.Kind.PERCENT : SheetCell.Kind.NUMBER, padded, number.doubleValue());
    }
}
