package imes.io.importer;

import imes.io.file.FileFaults;
import imes.io.file.FileKind;
import imes.io.file.TextFile;
import imes.io.sheet.Delimited;
import imes.io.sheet.Grid;
import imes.io.sheet.SheetRow;
import imes.io.sheet.WorkbookReader;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The list within a file: its header and the rows below it, as yet unread.
 *
 * @param sheets every sheet that could be chosen instead; empty for a text file
 * @param encoding of a text file
 * @param questions what the user must settle before the right rows are known
 */
public record PartsList(
        Grid grid,
        SheetRow header,
        List<String> sheets,
        Optional<Charset> encoding,
        List<String> notices,
        List<Fault> questions) {
    private static final int ROWS_SEARCHED = 100;

    /** Fewer known headers than this could be chance. */
    private static final int CONVINCING = 3;

    public static PartsList open(Path file, Mapping mapping) {
        return FileFaults.reading(
                file, () -> FileKind.of(file) == FileKind.WORKBOOK ? inWorkbook(file, mapping) : inText(file, mapping));
    }

    public List<SheetRow> rows() {
        return grid.rows()
                .subList(
                        grid.rows().indexOf(header) + (units().isPresent() ? 2 : 1),
                        grid.rows().size());
    }

    /** A column's header, with its unit if a row of units stands beneath. */
    String title(int column) {
        String unit = units().map(row -> Words.name(row.cell(column).text()))
                .filter(text -> !text.matches("[-–—]*"))
                .map(text -> " (" + text + ")")
                .orElse("");
        return (Words.name(header.cell(column).text()) + unit).replaceAll("\\s+", " ");
    }

    private Optional<SheetRow> units() {
        return grid.rows().stream()
                .skip(grid.rows().indexOf(header) + 1)
                .findFirst()
                .filter(row -> row.cells().stream().allMatch(cell -> new HeaderWords(cell.text()).isUnit()));
    }

    private static PartsList inText(Path file, Mapping mapping) throws IOException {
        Optional<Charset> known = mapping.encoding().isPresent() ? mapping.encoding() : TextFile.unicode(file);
        Charset charset = known.isPresent() ? known.get() : TextFile.guessCodePage(file);
        Grid grid = Delimited.read(file, charset, row -> fit(row, mapping));
        List<String> notices = known.isPresent()
                ? List.of()
                : List.of("The file is not Unicode; it was read as " + charset.name()
                        + ". If names look wrong, choose another encoding.");
        return new PartsList(grid, header(grid, mapping), List.of(), Optional.of(charset), notices, List.of());
    }

    private static PartsList inWorkbook(Path file, Mapping mapping) throws IOException {
        List<Grid> sheets = WorkbookReader.peek(file, ROWS_SEARCHED).stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
        List<String> names = sheets.stream().map(Grid::name).toList();
        if (sheets.isEmpty()) {
            throw empty();
        }
        ToIntFunction<Grid> fit = sheet -> fit(header(sheet, mapping), mapping);
        Grid best = Collections.max(sheets, Comparator.comparingInt(fit));
        String name = mapping.sheet()
                .map(wanted -> names.stream()
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "sheet " + Words.quote(wanted),
                                "there is no such sheet. Choose one of: " + String.join(", ", names) + ".")))
                .orElse(best.name());
        // A report's other sheets share a few headers with a list; a rival list shares nearly all.
        List<String> rivals = sheets.stream()
                .filter(sheet -> fit.applyAsInt(sheet) >= Math.max(CONVINCING, 0.8 * fit.applyAsInt(best)))
                .map(Grid::name)
                .toList();
        List<Fault> questions = mapping.sheet().isEmpty() && rivals.size() > 1
                ? List.of(new Fault(
                        "",
                        "several sheets hold a parts list (" + String.join(", ", rivals)
                                + "). Choose the sheet to read."))
                : List.of();
        Grid grid = WorkbookReader.read(file, name);
        return new PartsList(
                grid,
                header(grid, mapping),
                names,
                Optional.empty(),
                names.size() > 1 ? List.of("Read the sheet " + Words.quote(name) + ", and no other.") : List.of(),
                questions);
    }

    /** The row with the most known headers or, in a list of unknown ones, the first of the widest rows. */
    private static SheetRow header(Grid grid, Mapping mapping) {
        List<SheetRow> top =
                grid.rows().subList(0, Math.min(ROWS_SEARCHED, grid.rows().size()));
        if (top.isEmpty()) {
            throw empty();
        }
        SheetRow best = Collections.max(top, Comparator.comparingInt(row -> fit(row, mapping)));
        return fit(best, mapping) >= CONVINCING
                ? best
                : Collections.max(
                        top,
                        Comparator.comparingLong(row -> row.cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .count()));
    }

    private static int fit(SheetRow row, Mapping mapping) {
        return Header.fit(row)
                + (int) row.cells().stream()
                        .filter(cell -> mapping.ruleFor(Words.name(cell.raw())).isPresent())
                        .count();
    }

    private static InputException empty() {
        return new InputException(
                "", "it is empty. A parts list has a row of headers, and a row for each item and base.");
    }
}
