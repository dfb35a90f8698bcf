package imes.io.sheet;

import imes.model.Limits;
import imes.text.NumberText;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Lays the rows of one table of a web page out in columns, as a browser does. */
final class HtmlTable {
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");

    /** For each column, how many more rows a cell above still covers. */
    private final int[] covered = new int[Limits.COLUMNS + 1];

    /** Its merges count their rows from 0, which is this row. */
    record Row(List<SheetCell> cells, List<Merge> merges, boolean hidden) {
        List<String> texts() {
            return cells.stream().map(SheetCell::text).toList();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isBlank()).count();
        }
    }

    Row row(Element row) {
        List<SheetCell> cells = new ArrayList<>();
        List<Merge> merges = new ArrayList<>();
        int column = 0;
        for (Element cell : row.children()) {
            if (!cell.nameIs("td") && !cell.nameIs("th")) {
                continue;
            }
            while (column < Limits.COLUMNS && covered[column] > 0) {
                column++;
            }
            // One cell past the limit is enough to have the table refused.
            SheetSource.put(cells, column, cell(cell));
            int end = Math.min(Limits.COLUMNS, column + span(cell, "colspan"));
            int down = span(cell, "rowspan");
            if (down > 1 || end > column + 1) {
                merges.add(new Merge(0, down - 1, column, end - 1));
            }
            Arrays.fill(covered, column, end, down);
            column = end;
        }
        Arrays.setAll(covered, i -> Math.max(0, covered[i] - 1));
        return new Row(
                cells,
                merges,
                row.hasAttr("hidden") || HIDDEN.matcher(row.attr("style")).find());
    }

    private static int span(Element cell, String attribute) {
        String text = cell.attr(attribute).strip();
        return !text.isEmpty() && text.matches("\\d{1,6}") ? Math.max(1, Integer.parseInt(text)) : 1;
    }

    /** Excel and LibreOffice keep a number's every digit beside the text that shows it. */
    private static SheetCell cell(Element cell) {
        String shown = Words.wellFormed(cell.text());
        String stated = cell.hasAttr("sdval") ? cell.attr("sdval") : cell.attr("x:num");
        if (stated.isEmpty()) {
            return SheetCell.text(shown);
        }
        OptionalDouble number = NumberText.parse(stated, '.');
        if (number.isEmpty()
                || (NumberText.parse(shown, '.').isEmpty()
                        && NumberText.parse(shown, ',').isEmpty())) {
            return SheetCell.text(shown);
        }
        if (!shown.endsWith("%")) {
            return SheetCell.number(number.getAsDouble(), CellFormat.showing(shown, number.getAsDouble()));
        }
        // The sign may be mere text in the format, and the stated number then no fraction.
        double share = NumberText.parse(shown.replace(',', '.'), '.').orElse(Double.NaN);
        boolean fraction = Math.abs(number.getAsDouble() - share) <= Math.abs(number.getAsDouble() - 100 * share);
        return SheetCell.number(number.getAsDouble(), fraction ? CellFormat.PERCENT : CellFormat.of("0\\%"));
    }
}
